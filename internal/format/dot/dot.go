package graphio

import (
	"slices"
	"strings"
)

// readDOT reads a Graphviz file: it parses the text, walks the syntax tree for
// nodes and edges, and weighs the edges.
func readDOT(text string, opts ReadOptions) (*Network, error) {
	tree, ids, err := parseDOT(text)
	if err != nil {
		return nil, err
	}
	if opts.Directed && !tree.Directed {
		return nil, errorf("%w", errUndirected("a DOT graph that is no digraph"))
	}
	w := &dotWalker{
		ids: ids, strict: tree.Strict, directed: tree.Directed,
		weights: newDOTWeights(ids, strings.TrimSpace(opts.Weight)),
		nodes:   nodeNames{ids: map[string]int32{}},
		known:   map[dotEdgeKey]int{},
	}
	if err := w.statements(tree.Stmts, &dotScope{}); err != nil {
		return nil, err
	}
	return w.network(opts.Directed)
}

func (w *dotWalker) network(keepDirections bool) (*Network, error) {
	weights, warnings, err := w.weights.parse(w.edges)
	if err != nil {
		return nil, err
	}
	edges, h := edgeList{directed: keepDirections}, unweightedHeadings
	var pairs arcPairs
	for i, e := range w.edges {
		a := arc{from: e.from, to: e.to, weight: 1}
		if weights != nil {
			a.weight, h.weight = weights[i], w.weights.name
		}
		if !w.directed || keepDirections || !pairs.isWayBack(a) {
			edges.add(a.from, a.to, a.weight)
		}
	}
	n, err := edges.network(len(w.nodes.names), h)
	if err != nil {
		return nil, err
	}
	n.nodeNames, n.sources, n.positions = w.nodes, edges.u, w.positions
	n.warnings = slices.Concat(warnings, pairs.warnOfOneWayArcs(), w.nodes.warnOfLookalikes())
	return n, nil
}
