package input

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/flat"
	"gonum.org/v1/gonum/graph"
)

// walk adds the edges of any graph to read, node by node, in order of ends and then of line ID.
func walk(read *Graph, g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	nodes := read.Nodes
	between, isMultigraph := lineReaderFor(g)
	// A type that does not say that it is undirected, and only that, has to show it.
	distrusted := !read.directed && (!isUndirected(g) || isDirected(g))
	var neighbours []int32
	var lines, linesBack []line
	for u := range int32(nodes.N) {
		err := monitor.Spend(fromCost)
		if err != nil {
			return nil, err
		}
		if neighbours, err = appendNeighbours(neighbours[:0], nodes, g, u); err != nil {
			return nil, err
		}
		for _, v := range neighbours {
			if err := monitor.Spend(edgeCost); err != nil {
				return nil, err
			}
			uid, vid := nodes.ID(u), nodes.ID(v)
			wanted := v >= u || read.directed
			if !wanted && !distrusted {
				continue
			}
			if lines, err = between.sorted(lines, uid, vid); err != nil {
				return nil, err
			}
			if distrusted {
				if linesBack, err = between.sorted(linesBack, vid, uid); err != nil {
					return nil, err
				}
				// Edges are taken from their lesser end, so one that only the other end lists would be lost.
				missed := v < u && len(lines) > 0 && !read.has(v, u)
				if missed || g.Edge(vid, uid) == nil || !slices.EqualFunc(lines, linesBack, sameWeight) {
					return nil, fmt.Errorf("%w: the graph is directed: the edge from %d to %d has no equal from %[3]d to %[2]d", blossom.ErrInvalidInput, uid, vid)
				}
			}
			if wanted {
				read.add(u, v, lines, isMultigraph)
			}
		}
		if len(read.W) > flat.MaxEdges {
			return nil, fmt.Errorf("%w: the graph has more than %d edges", blossom.ErrInvalidInput, flat.MaxEdges)
		}
	}
	return read, nil
}

// The work of a question to a gonum graph, beside that of reading an array.
const (
	edgeCost = 8
	fromCost = 64 // From may be slow even when it finds nothing, as on a matrix
)

func (g *Graph) add(u, v int32, lines []line, keepIDs bool) {
	for _, l := range lines {
		g.U, g.V, g.W = append(g.U, u), append(g.V, v), append(g.W, l.w)
		if keepIDs {
			g.lines = append(g.lines, l.id)
		}
	}
}

// has reports whether the walk has added an edge from u to v.
func (g *Graph) has(u, v int32) bool {
	_, found := sort.Find(len(g.U), func(e int) int { return cmp.Or(cmp.Compare(u, g.U[e]), cmp.Compare(v, g.V[e])) })
	return found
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
