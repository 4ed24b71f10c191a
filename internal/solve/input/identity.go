package input

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
)

// A Key orders edges whatever their places in a graph's arrays. U ≤ V, unless the graph is directed.
type Key struct {
	U, V int32
	Line int64
}

// Key returns the key of edge e.
func (g *Graph) Key(e int32) Key {
	ends := g.orient(g.U[e], g.V[e])
	return Key{ends[0], ends[1], g.Line(e)}
}

// Compare orders keys by U, V and Line.
func (k Key) Compare(other Key) int {
	if k.U != other.U {
		return cmp.Compare(k.U, other.U)
	}
	return cmp.Or(cmp.Compare(k.V, other.V), cmp.Compare(k.Line, other.Line))
}

// SortedEdges returns some edges of an undirected graph in the caller's terms, in order of key.
func (g *Graph) SortedEdges(edges []int32) []blossom.Edge {
	// Plain numbers sort fastest, and the first end settles most of the order.
	order := slices.Grow(make([]int64, 0, 64), len(edges))
	for _, e := range edges {
		order = append(order, int64(min(g.U[e], g.V[e]))<<32|int64(e))
	}
	slices.Sort(order)
	for start, end := 0, 1; start < len(order); start, end = end, end+1 {
		for end < len(order) && order[end]>>32 == order[start]>>32 {
			end++
		}
		if end > start+1 {
			slices.SortFunc(order[start:end], func(a, b int64) int { return g.Key(int32(a)).Compare(g.Key(int32(b))) })
		}
	}
	sorted := make([]blossom.Edge, len(order))
	for i, packed := range order {
		u, e, out := int32(packed>>32), int32(packed), &sorted[i]
		out.F, out.T, out.W, out.Line, out.Count = g.Node(u), g.Node(g.FarEnd(e, u)), g.W[e], g.Line(e), 1
	}
	return sorted
}

// An Identity tells an edge in any reading of its graph. Only a multigraph that repeats a line ID has twins.
type Identity struct {
	Key
	W float64
}

// Identity returns the identity of edge e.
func (g *Graph) Identity(e int32) Identity { return Identity{g.Key(e), g.W[e]} }

// Describe names an edge for a message.
func (t Nodes) Describe(e Identity) string {
	return fmt.Sprintf("edge between %s and %s with line ID %d and weight %v", t.Name(e.U), t.Name(e.V), e.Line, e.W)
}

// CheckSame fails unless the nodes are those that were solved for.
func (t Nodes) CheckSame(solved Nodes) error {
	if !t.Same(solved) {
		return fmt.Errorf("the graph's %d nodes are not the %d that were solved for", t.N, solved.N)
	}
	return nil
}

// FindEdges returns the number of each edge, or -1 where g has no such edge. Twins get different numbers.
func (g *Graph) FindEdges(edges []Identity) []int32 {
	missing := make(map[Identity][]int32, len(edges)) // indices into edges
	for i, edge := range edges {
		missing[edge] = append(missing[edge], int32(i))
	}
	numbers, left := slices.Repeat([]int32{-1}, len(edges)), len(edges)
	for e := int32(0); left > 0 && int(e) < len(g.W); e++ {
		if twins := missing[g.Identity(e)]; len(twins) > 0 {
			numbers[twins[0]], missing[g.Identity(e)] = e, twins[1:]
			left--
		}
	}
	return numbers
}

// Relocate finds some distinct edges of g in another reading of the graph, and
// returns their numbers there, by their numbers in g. It fails unless the other
// has the same nodes and each of those edges, with its weight.
func (g *Graph) Relocate(edges []int32, other *Graph) ([]int32, error) {
	if err := other.CheckSame(g.Nodes); err != nil {
		return nil, err
	}
	wanted := make([]Identity, len(edges))
	for i, e := range edges {
		wanted[i] = g.Identity(e)
	}
	moved := make([]int32, len(g.W))
	for i, number := range other.FindEdges(wanted) {
		if moved[edges[i]] = number; number < 0 {
			return nil, fmt.Errorf("the graph lacks the %s", g.Describe(wanted[i]))
		}
	}
	return moved, nil
}
