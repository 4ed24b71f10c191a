// Package answer is the one way out for every solver: it runs an engine on the
// finest grid that works, and holds the chosen edges in the caller's terms.
package answer

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/scale"
)

// A Choice is what an engine took.
type Choice struct {
	Edges  []int32
	Counts []int64 // for each of Edges; nil is 1
}

// ChoiceOf returns the edges whose count is not 0.
func ChoiceOf(counts []int64) Choice {
	taken := 0
	for _, count := range counts {
		taken += int(min(count, 1))
	}
	c := Choice{make([]int32, 0, taken), make([]int64, 0, taken)}
	for e, count := range counts {
		if count > 0 {
			c.Edges, c.Counts = append(c.Edges, int32(e)), append(c.Counts, count)
		}
	}
	return c
}

// Answer is a set of edges. It keeps the graph's nodes but not its other edges.
type Answer struct {
	Nodes       input.Nodes
	Grid        scale.Grid
	Weight, Gap float64
	// AnyLine has Locate go by ends and weight alone. It is for a matching in an
	// edited graph, whose new edges have no line IDs.
	AnyLine bool

	// By edge, in order of key.
	keys    []key
	weights []float64
	counts  []int64
}

// A key names an edge whatever its place in a graph's arrays.
type key struct {
	u, v int32 // u ≤ v
	line int64
}

func keyOf(in *input.Graph, e int32) key {
	return key{min(in.U[e], in.V[e]), max(in.U[e], in.V[e]), in.Line(e)}
}

func (k key) compare(other key) int {
	if k.u != other.u {
		return cmp.Compare(k.u, other.u)
	}
	return cmp.Or(cmp.Compare(k.v, other.v), cmp.Compare(k.line, other.line))
}

// New returns the answer that takes the chosen edges of a graph.
func New(in *input.Graph, grid scale.Grid, c Choice) *Answer {
	type numbered struct {
		key
		i int32
	}
	order := make([]numbered, len(c.Edges))
	for i, e := range c.Edges {
		order[i] = numbered{keyOf(in, e), int32(i)}
	}
	slices.SortFunc(order, func(a, b numbered) int { return a.compare(b.key) })

	a := &Answer{Nodes: in.Nodes, Grid: grid, keys: make([]key, len(order)), weights: make([]float64, len(order))}
	if slices.ContainsFunc(c.Counts, func(count int64) bool { return count != 1 }) {
		a.counts = make([]int64, len(order))
	}
	for at, n := range order {
		if a.keys[at], a.weights[at] = n.key, in.W[c.Edges[n.i]]; a.counts != nil {
			a.counts[at] = c.Counts[n.i]
		}
	}
	a.Weight, a.Gap = grid.Total(a.weights, a.counts)
	return a
}

func (a *Answer) count(i int) int64 {
	if a.counts == nil {
		return 1
	}
	return a.counts[i]
}

// size returns the number of copies taken.
func (a *Answer) size() (copies int64) {
	for i := range a.keys {
		copies += a.count(i)
	}
	return copies
}

func (a *Answer) edge(i int) blossom.Edge {
	k := a.keys[i]
	return blossom.Edge{F: a.Nodes.Node(k.u), T: a.Nodes.Node(k.v), W: a.weights[i], Line: k.line, Count: a.count(i)}
}

// Edges returns a new slice of the edges, sorted by F, T and Line.
func (a *Answer) Edges() []blossom.Edge {
	edges := make([]blossom.Edge, len(a.keys))
	for i := range edges {
		edges[i] = a.edge(i)
	}
	return edges
}

// Locate returns the copies taken of each edge of a graph that has been read
// again. It fails unless the graph has the same nodes and every chosen edge,
// with its weight, and the totals are right.
func (a *Answer) Locate(in *input.Graph) (counts []int64, err error) {
	if !in.Same(a.Nodes) {
		return nil, fmt.Errorf("the graph's %d nodes are not the %d that were solved for", in.N, a.Nodes.N)
	}
	// The keys at u are keys[first[u]:first[u+1]].
	first := make([]int32, in.N+1)
	for _, k := range a.keys {
		first[k.u+1]++
	}
	for u := range in.N {
		first[u+1] += first[u]
	}
	counts, found := make([]int64, len(in.W)), make([]bool, len(a.keys))
	for e := range int32(len(in.W)) {
		k := keyOf(in, e)
		if a.AnyLine && first[k.u] < first[k.u+1] {
			k.line = a.keys[first[k.u]].line
		}
		i, _ := slices.BinarySearchFunc(a.keys[first[k.u]:first[k.u+1]], k, key.compare)
		// Only a multigraph that repeats a line ID has equal keys.
		for i += int(first[k.u]); i < len(a.keys) && a.keys[i] == k; i++ {
			if !found[i] && a.weights[i] == in.W[e] {
				counts[e], found[i] = a.count(i), true
				break
			}
		}
	}
	if i := slices.Index(found, false); i >= 0 {
		e := a.edge(i)
		return nil, fmt.Errorf("the graph lacks the chosen edge between %d and %d with line ID %d and weight %v", e.F.ID(), e.T.ID(), e.Line, e.W)
	}
	if weight, gap := a.Grid.Total(a.weights, a.counts); weight != a.Weight || gap != a.Gap {
		return nil, fmt.Errorf("the edges weigh %v with a gap of %v, not %v and %v", weight, gap, a.Weight, a.Gap)
	}
	return counts, nil
}
