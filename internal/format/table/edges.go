package table

import (
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// ReadCSV reads an edge list: it splits the text into a table, finds the header
// and the columns that matter, and makes an edge of each row.
func ReadCSV(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitTable(file.All(), "two nodes")
	if err != nil {
		return nil, err
	}
	if err := t.takeHeader(opts); err != nil {
		return nil, err
	}
	return t.edges(opts)
}

// edges reads the rows that are left once the header is taken.
func (t *table) edges(opts network.Options) (*network.Network, error) {
	if err := t.checkWidths(); err != nil {
		return nil, err
	}
	columns, err := t.chooseColumns(opts.Weight)
	if err != nil {
		return nil, err
	}
	return t.build(columns, opts.Directed)
}

func (t *table) build(c columns, directed bool) (*network.Network, error) {
	var (
		nodes = network.Names{}
		edges = network.Edges{Directed: directed}
	)
	for _, r := range t.rows {
		from, to := r.cell(c.from), r.cell(c.to)
		switch {
		case from == "" || to == "":
			return nil, text.ErrorAt(r.line, "an edge needs a node in both %s and %s", t.describe(c.from), t.describe(c.to))
		case t.repeatsHeader(r):
			return nil, text.ErrorAt(r.line, "the header appears again")
		}
		edges.U, edges.V = append(edges.U, nodes.ID(from)), append(edges.V, nodes.ID(to))
	}
	if c.weight != noColumn {
		var err error
		if edges.W, err = t.weights(c.weight); err != nil {
			return nil, err
		}
	}
	n, err := edges.Network(nodes.Len(), t.headings(c))
	if err != nil {
		return nil, err
	}
	n.Names, n.Sources, n.Warnings = nodes, edges.U, append(t.warnings, nodes.WarnOfLookalikes()...)
	return n, nil
}
