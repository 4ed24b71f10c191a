package graphio

// readCSV reads an edge list: it splits the text into a table, finds the header
// and the columns that matter, and makes an edge of each row.
func readCSV(text string, opts ReadOptions) (*Network, error) {
	t, err := splitTable(text, "two nodes")
	if err != nil {
		return nil, err
	}
	if err := t.takeHeader(opts); err != nil {
		return nil, err
	}
	return t.edges(opts)
}

// edges reads the rows that are left once the header is taken.
func (t *table) edges(opts ReadOptions) (*Network, error) {
	if err := t.checkWidths(); err != nil {
		return nil, err
	}
	columns, err := t.chooseColumns(opts.Weight)
	if err != nil {
		return nil, err
	}
	return t.network(columns, opts.Directed)
}

func (t *table) network(c columns, directed bool) (*Network, error) {
	var (
		nodes = nodeNames{ids: map[string]int32{}}
		edges = edgeList{directed: directed}
	)
	for _, r := range t.rows {
		from, to := r.cell(c.from), r.cell(c.to)
		switch {
		case from == "" || to == "":
			return nil, errorAt(r.line, "an edge needs a node in both %s and %s", t.describe(c.from), t.describe(c.to))
		case t.repeatsHeader(r):
			return nil, errorAt(r.line, "the header appears again")
		}
		edges.u, edges.v = append(edges.u, nodes.id(from)), append(edges.v, nodes.id(to))
	}
	if c.weight != noColumn {
		var err error
		if edges.w, err = t.weights(c.weight); err != nil {
			return nil, err
		}
	}
	n, err := edges.network(len(nodes.names), t.headings(c))
	if err != nil {
		return nil, err
	}
	n.nodeNames, n.sources, n.warnings = nodes, edges.u, append(t.warnings, nodes.warnOfLookalikes()...)
	return n, nil
}
