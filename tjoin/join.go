package tjoin

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Join is a T-join, with the proof that it is cheapest. It never changes, and is safe for concurrent use.
type Join struct {
	answer *solve.Answer
	odd    []bool
	duals  dual.Factor
	bases  []solve.BaseEdge
}

// orEmpty makes a nil or zero Join an empty one.
func (j *Join) orEmpty() *Join {
	if j == nil || j.answer == nil {
		return &Join{answer: solve.None}
	}
	return j
}

// Edges returns a new slice of the join's edges, sorted by F, T and Line.
func (j *Join) Edges() []blossom.Edge { return j.orEmpty().answer.Edges() }

// Weight returns the total cost of the edges.
func (j *Join) Weight() float64 { return j.orEmpty().answer.Weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the join exactly optimal, unless the costs had to be rounded.
func (j *Join) Gap() float64 { return j.orEmpty().answer.Gap }

// Duals returns a new copy of the duals that prove the join cheapest. Twice
// each node's dual, plus the Value of every blossom that holds it, is 0.
func (j *Join) Duals() blossom.Duals {
	j = j.orEmpty()
	return blossom.Duals{Node: j.answer.NodeDuals(j.duals.Matching), Blossoms: j.answer.Blossoms(j.duals.Matching, j.duals.Bases, j.bases)}
}

// Verify reads g again and checks that j is a T-join in it, and that the duals
// prove it cheapest to within Gap. It uses exact arithmetic and none of the
// solver's search, in O((n + m) log n) time. Any error matches [blossom.ErrNotVerified].
func (j *Join) Verify(g graph.Graph) error {
	return j.orEmpty().answer.Verify(g, func(_ *input.Graph, whole certify.Graph, counts []int64) error {
		return certify.Join(whole, certify.JoinClaim{Odd: j.odd, Counts: counts, Duals: j.duals})
	})
}

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID. Then, as gonum does for parallel lines, it sets one edge between each pair
// of nodes, with the total cost taken between them. If j has a loop, it changes
// nothing and returns an error that matches [blossom.ErrInvalidInput].
func (j *Join) CopyTo(dst graph.WeightedBuilder) error { return j.orEmpty().answer.CopyTo(dst) }

// CopyLinesTo adds the nodes as CopyTo does, and a new line for each of Edges.
func (j *Join) CopyLinesTo(dst graph.WeightedMultigraphBuilder) { j.orEmpty().answer.CopyLinesTo(dst) }
