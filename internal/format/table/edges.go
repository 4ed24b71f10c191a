package table

import (
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// csvEdges finds the header and the columns that matter, and makes an edge of each row.
func (t *table) csvEdges(opts network.Options) (*network.Network, error) {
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
	return t.build(columns, opts)
}

func (t *table) build(c columns, opts network.Options) (*network.Network, error) {
	var (
		nodes = network.Names{}
		edges = network.Edges{Directed: opts.Directed}
	)
	secondEnds := &nodes
	if opts.Sides == network.TwoSides {
		secondEnds = new(network.Names)
	}
	for _, r := range t.rows {
		from, to := r.cell(c.from), r.cell(c.to)
		switch {
		case from == "" || to == "":
			return nil, text.ErrorAt(r.line, "an edge needs a node in both %s and %s", t.describe(c.from), t.describe(c.to))
		case t.repeatsHeader(r):
			return nil, text.ErrorAt(r.line, "the header appears again")
		}
		edges.U, edges.V = append(edges.U, nodes.ID(from)), append(edges.V, secondEnds.ID(to))
	}
	if c.weight != noColumn {
		var err error
		if edges.W, err = t.weights(c.weight); err != nil {
			return nil, err
		}
	}
	warnings := append(t.warnings, nodes.WarnOfLookalikes()...)
	if opts.Sides == network.TwoSides {
		n, err := edges.TwoSided(nodes, *secondEnds, t.headings(c))
		if err == nil {
			n.Warnings = append(warnings, secondEnds.WarnOfLookalikes()...)
		}
		return n, err
	}
	if opts.Sides == network.UnsaidSides && !opts.Directed {
		warnings = append(warnings, t.warnOfMergedSides(c, edges, nodes)...)
	}
	n, err := edges.Network(nodes.Len(), t.headings(c))
	if err != nil {
		return nil, err
	}
	n.Names, n.Sources, n.Warnings = nodes, edges.U, warnings
	return n, nil
}
