package tjoin

import (
	"sync/atomic"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// Join is a T-join, with the proof that it is cheapest. It never changes, and is safe for concurrent use.
type Join struct {
	from      *origin
	terminals []int32
	changes   []int32 // the edges in which it differs from from.negative
	moats     []dual.Moat
	totalled  atomic.Pointer[solve.Answer] // made on demand, since a decoder wants only the edges

	// A refined join has these in place of its terminals, changes and moats.
	rounded *Join
	proof   *exactProof
}

// An origin is what the joins in one graph have in common.
type origin struct {
	in       *input.Graph
	grid     scale.Grid
	boundary []int32
	negative []int32 // sorted edges that each join starts from
	prepared bool    // by a Solver
}

// taken returns the join's edges, in a slice that must not be changed.
func (j *Join) taken() []int32 {
	if len(j.from.negative) == 0 {
		return j.changes
	}
	return inJustOne(j.from.negative, j.changes)
}

// answer returns solve.None for a nil or zero Join.
func (j *Join) answer() *solve.Answer {
	if j == nil || j.from == nil {
		return solve.None
	}
	if j.totalled.Load() == nil {
		j.totalled.Store(solve.NewAnswer(j.from.in, j.from.grid, solve.Choice{Edges: j.taken()}))
	}
	return j.totalled.Load()
}

// Edges returns a new slice of the join's edges, sorted by F, T and Line.
func (j *Join) Edges() []blossom.Edge {
	if j == nil || j.from == nil || j.totalled.Load() != nil {
		return j.answer().Edges()
	}
	return j.from.in.SortedEdges(j.taken())
}

// Weight returns the total cost of the edges.
func (j *Join) Weight() float64 { return j.answer().Weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the join exactly optimal, unless the costs had to be rounded.
func (j *Join) Gap() float64 { return j.answer().Gap }

// Verify reads g again and checks that j is a T-join in it, and that the duals
// prove it cheapest to within Gap. It uses exact arithmetic and none of the
// solver's search, in O((n + m) log n) time. Any error matches [blossom.ErrNotVerified].
func (j *Join) Verify(g graph.Graph) error {
	if j != nil && j.proof != nil {
		return solve.NotVerified(j.checkExact(g))
	}
	return j.answer().Verify(g, func(_ *input.Graph, whole certify.Graph, counts []int64) error {
		return certify.Join(whole, certify.JoinClaim{
			Odd: marked(whole.N, j.terminals), Boundary: j.from.boundary, Counts: counts, Duals: inFull(j.moats, 0, whole.N, counts),
		})
	})
}

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID. Then, as gonum does for parallel lines, it sets one edge between each pair
// of nodes, with the total cost taken between them. If j has a loop, it changes
// nothing and returns an error that matches [blossom.ErrInvalidInput].
func (j *Join) CopyTo(dst graph.WeightedBuilder) error { return j.answer().CopyTo(dst) }

// CopyLinesTo adds the nodes as CopyTo does, and a new line for each of Edges.
func (j *Join) CopyLinesTo(dst graph.WeightedMultigraphBuilder) { j.answer().CopyLinesTo(dst) }
