package solve

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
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
	// AnyLine has Verify go by ends and weight alone. It is for a matching in an
	// edited graph, whose new edges have no line IDs.
	AnyLine bool
	isExact bool // its Weight is not from the Grid

	// By edge, in order of key.
	keys    []input.Key
	weights []float64
	counts  []int64
}

// None stands in for the answer of a nil or zero result. It is empty, and proves nothing.
var None = new(Answer)

// ErrNone is the error for a nil or zero result.
var ErrNone = fmt.Errorf("%w: the result is nil or zero, and not from a solver", blossom.ErrInvalidInput)

// NewAnswer returns the answer that takes the chosen edges of a graph.
func NewAnswer(in *input.Graph, grid scale.Grid, c Choice) *Answer {
	a := unweighed(in, c)
	a.Grid = grid
	a.Weight, a.Gap = grid.Total(a.weights, a.counts)
	return a
}

func unweighed(in *input.Graph, c Choice) *Answer {
	a := &Answer{Nodes: in.Nodes, keys: make([]input.Key, len(c.Edges)), weights: make([]float64, len(c.Edges))}
	sorted := true
	for i, e := range c.Edges {
		a.keys[i], a.weights[i] = in.Key(e), in.W[e]
		sorted = sorted && (i == 0 || a.keys[i-1].U < a.keys[i].U || a.keys[i-1].Compare(a.keys[i]) <= 0)
	}
	if slices.ContainsFunc(c.Counts, func(count int64) bool { return count != 1 }) {
		a.counts = slices.Clone(c.Counts)
	}
	if !sorted {
		a.sort()
	}
	return a
}

func (a *Answer) sort() {
	type taken struct {
		input.Identity
		count int64
	}
	edges := make([]taken, len(a.keys))
	for i, k := range a.keys {
		edges[i] = taken{input.Identity{Key: k, W: a.weights[i]}, a.count(i)}
	}
	slices.SortFunc(edges, func(e, f taken) int { return e.Compare(f.Key) })
	for i, e := range edges {
		if a.keys[i], a.weights[i] = e.Key, e.W; a.counts != nil {
			a.counts[i] = e.count
		}
	}
}

func (a *Answer) count(i int) int64 {
	if a.counts == nil {
		return 1
	}
	return a.counts[i]
}

// Size returns the number of copies taken.
func (a *Answer) Size() (copies int64) {
	for i := range a.keys {
		copies += a.count(i)
	}
	return copies
}

func (a *Answer) edge(i int) blossom.Edge {
	k := a.keys[i]
	return blossom.Edge{F: a.Nodes.Node(k.U), T: a.Nodes.Node(k.V), W: a.weights[i], Line: k.Line, Count: a.count(i)}
}

// Edges returns a new slice of the edges, sorted by F, T and Line.
func (a *Answer) Edges() []blossom.Edge {
	edges := make([]blossom.Edge, len(a.keys))
	for i := range edges {
		edges[i] = a.edge(i)
	}
	return edges
}
