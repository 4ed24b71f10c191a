// Package dot reads Graphviz's DOT language.
package dot

import (
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// Read reads a Graphviz file: it parses the text, walks the syntax tree for
// nodes and edges, and weighs the edges.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	tree, ids, err := parse(file.All())
	if err != nil {
		return nil, err
	}
	if opts.Directed && !tree.Directed {
		return nil, text.Errorf("%w", network.ErrUndirected("a DOT graph that is no digraph"))
	}
	w := &walker{
		ids: ids, strict: tree.Strict, directed: tree.Directed,
		weights: newWeightReader(ids, strings.TrimSpace(opts.Weight)),
		known:   map[edgeKey]int{},
	}
	if err := w.statements(tree.Stmts, &subgraphScope{}); err != nil {
		return nil, err
	}
	return w.build(opts)
}

func (w *walker) build(opts network.Options) (*network.Network, error) {
	weights, warnings, err := w.weights.parse(w.edges)
	if err != nil {
		return nil, err
	}
	edges, h := network.Edges{Directed: opts.Directed}, network.Unweighted
	var pairs network.ArcPairs
	for i, e := range w.edges {
		a := network.Arc{From: e.from, To: e.to, Weight: 1}
		if weights != nil {
			a.Weight, h.Weight = weights[i], w.weights.name
		}
		if !w.directed || opts.Directed || opts.Sides == network.TwoSides || !pairs.IsWayBack(a) {
			edges.Add(a.From, a.To, a.Weight)
		}
	}
	warnings = slices.Concat(warnings, pairs.WarnOfOneWayArcs(), w.nodes.WarnOfLookalikes())
	if opts.Sides == network.TwoSides {
		return w.twoSided(edges, h, warnings)
	}
	n, err := edges.Network(w.nodes.Len(), h)
	if err != nil {
		return nil, err
	}
	n.Names, n.Sources, n.Positions = w.nodes, edges.U, w.positions
	n.Warnings = warnings
	return n, nil
}

// twoSided takes the first end of every edge as a row.
func (w *walker) twoSided(edges network.Edges, h network.Headings, warnings []string) (*network.Network, error) {
	isRow, err := edges.FirstEnds(w.nodes.Len(), w.nodes.At)
	if err != nil {
		return nil, err
	}
	n, err := edges.SplitSides(w.nodes.Len(), w.nodes.At, isRow, h)
	if err != nil {
		return nil, err
	}
	n.Warnings, n.Positions = warnings, make([]network.Position, n.Order)
	for v, at := range w.positions {
		id, _ := n.Find(w.nodes.At(int32(v)))
		n.Positions[id] = at
	}
	return n, nil
}
