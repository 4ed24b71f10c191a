package input

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/flat"
	"gonum.org/v1/gonum/graph"
)

// A line is one of the edges between two given nodes.
type line struct {
	id int64
	w  float64
}

// A lineReader appends the edges between two neighbours to a list.
type lineReader func(list []line, uid, vid int64) []line

// walk reads any graph, node by node, and orders its edges by ends and then by line ID.
func walk(nodes Nodes, g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	read := &Graph{Nodes: nodes}
	between, isMultigraph := lineReaderFor(g)
	// A type that does not say that it is undirected has to show it.
	distrusted := !isUndirected(g)
	var neighbours []int32
	var lines, linesBack []line
	for u := range int32(nodes.N) {
		var err error
		if neighbours, err = appendNeighbours(neighbours[:0], nodes, g, u); err != nil {
			return nil, err
		}
		for _, v := range neighbours {
			if err := monitor.Spend(walkCost); err != nil {
				return nil, err
			}
			uid, vid := nodes.ID(u), nodes.ID(v)
			if v < u && !distrusted {
				continue
			}
			lines = sortedLines(between(lines[:0], uid, vid))
			if distrusted {
				linesBack = sortedLines(between(linesBack[:0], vid, uid))
				if g.Edge(vid, uid) == nil || !slices.EqualFunc(lines, linesBack, sameWeight) {
					return nil, fmt.Errorf("%w: the graph is directed: the edge from %d to %d has no equal from %[3]d to %[2]d", blossom.ErrInvalidInput, uid, vid)
				}
			}
			if v >= u {
				read.add(u, v, lines, isMultigraph)
			}
		}
		if len(read.W) > flat.MaxEdges {
			return nil, fmt.Errorf("%w: the graph has more than %d edges", blossom.ErrInvalidInput, flat.MaxEdges)
		}
	}
	return read, nil
}

// walkCost is the work of asking a gonum graph about one edge, beside that of reading an array.
const walkCost = 8

func (g *Graph) add(u, v int32, lines []line, keepIDs bool) {
	for _, l := range lines {
		g.U, g.V, g.W = append(g.U, u), append(g.V, v), append(g.W, l.w)
		if keepIDs {
			g.lines = append(g.lines, l.id)
		}
	}
}

// appendNeighbours appends the neighbours of u, in order and each once.
func appendNeighbours(list []int32, nodes Nodes, g graph.Graph, u int32) ([]int32, error) {
	for it := g.From(nodes.ID(u)); it != nil && it.Next(); {
		node := it.Node()
		if node == nil {
			return nil, fmt.Errorf("%w: node %d has a nil neighbour", blossom.ErrInvalidInput, nodes.ID(u))
		}
		v, ok := nodes.Vertex(node.ID())
		if !ok {
			return nil, fmt.Errorf("%w: node %d has the neighbour %d, which the graph's Nodes method does not list", blossom.ErrInvalidInput, nodes.ID(u), node.ID())
		}
		list = append(list, v)
	}
	slices.Sort(list)
	return slices.Compact(list), nil
}

// lineReaderFor prefers lines to Weight, which on a multigraph sums parallel lines.
func lineReaderFor(g graph.Graph) (_ lineReader, isMultigraph bool) {
	switch g := g.(type) {
	case graph.WeightedMultigraph:
		return func(list []line, uid, vid int64) []line {
			for it := g.WeightedLines(uid, vid); it != nil && it.Next(); {
				l := it.WeightedLine()
				list = append(list, line{l.ID(), l.Weight()})
			}
			return list
		}, true
	case graph.Multigraph:
		return func(list []line, uid, vid int64) []line {
			for it := g.Lines(uid, vid); it != nil && it.Next(); {
				list = append(list, line{it.Line().ID(), 1})
			}
			return list
		}, true
	case weigher:
		return func(list []line, uid, vid int64) []line {
			// Weight(x, x) is a graph's "self" value, not the weight of a loop.
			if weighted, ok := g.(graph.Weighted); ok && uid == vid {
				if loop := weighted.WeightedEdge(uid, vid); loop != nil {
					return append(list, line{w: loop.Weight()})
				}
			} else if w, ok := g.Weight(uid, vid); ok {
				return append(list, line{w: w})
			}
			return list
		}, false
	}
	return func(list []line, _, _ int64) []line { return append(list, line{w: 1}) }, false
}

// weigher is the part of graph.Weighted that an implicit graph may stop at.
type weigher interface {
	Weight(xid, yid int64) (w float64, ok bool)
}

func sortedLines(lines []line) []line {
	slices.SortFunc(lines, func(a, b line) int { return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.w, b.w)) })
	return lines
}

func sameWeight(a, b line) bool { return cmp.Compare(a.w, b.w) == 0 }
