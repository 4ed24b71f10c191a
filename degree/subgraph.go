package degree

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Subgraph is a choice of edges, some perhaps several times, with the proof
// that it is optimal. It never changes, and is safe for concurrent use.
type Subgraph struct {
	answer  *solve.Answer
	problem Problem
	degrees []int64 // by vertex
	duals   dual.Factor
	bases   []solve.BaseEdge
	barrier dual.Barrier

	anyCapacityFits bool // as in limitReader

	// A refined answer has these in place of the problem and its proof.
	rounded *Subgraph
	layers  dual.Layers
}

func newSubgraph(in *input.Graph, r *limitReader, a *solve.Answer, s *factor.Solution) *Subgraph {
	return &Subgraph{
		answer: a, problem: r.Problem, degrees: degreesOf(in, s.Counts), anyCapacityFits: r.anyCapacityFits,
		duals: s.Duals, bases: solve.BaseEdges(in, s.Duals.Bases), barrier: s.Barrier,
	}
}

func degreesOf(in *input.Graph, counts []int64) []int64 {
	degrees := make([]int64, in.N)
	for e, count := range counts {
		degrees[in.U[e]] += count
		degrees[in.V[e]] += count
	}
	return degrees
}

// orEmpty makes a nil or zero Subgraph an empty one.
func (s *Subgraph) orEmpty() *Subgraph {
	if s == nil || s.answer == nil {
		return &Subgraph{answer: solve.None}
	}
	return s
}

// Edges returns a new slice of the chosen edges, sorted by F, T and Line. An
// edge taken several times appears once, with its Count.
func (s *Subgraph) Edges() []blossom.Edge { return s.orEmpty().answer.Edges() }

// Degree returns the degree of the node with the given ID, or 0 if the graph has no such node.
func (s *Subgraph) Degree(id int64) int64 {
	if v, ok := s.orEmpty().answer.Nodes.Vertex(id); ok {
		return s.degrees[v]
	}
	return 0
}

// Weight returns the total weight of all the copies taken.
func (s *Subgraph) Weight() float64 { return s.orEmpty().answer.Weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the subgraph exactly optimal, unless the weights had to be rounded.
func (s *Subgraph) Gap() float64 { return s.orEmpty().answer.Gap }

// Duals returns a new copy of the duals that prove the subgraph optimal.
//
// Each copy of an edge counts on its own. The freedom in a node's degree counts
// as an edge of weight 0 with that node as its only end, and no share in Size:
// a taken copy for each unit by which the degree could rise, and an untaken one
// for each by which it could fall.
//
// The exact proof of a refined answer is too wide for float64, so its Duals are those of the rounded answer before it.
func (s *Subgraph) Duals() blossom.Duals {
	if s = s.orEmpty(); s.rounded != nil {
		s = s.rounded
	}
	a, d := s.answer, s.duals
	return blossom.Duals{Node: a.NodeDuals(d.Matching), Blossoms: a.Blossoms(d.Matching, d.Bases, s.bases), Size: a.Grid.Half(d.C)}
}

// Verify reads g again, calls the problem's functions again, and checks that s
// is within the limits and that the duals prove it optimal to within Gap. It
// uses exact arithmetic and none of the solver's search, in O((n + m) log n) time.
//
// Any error matches [blossom.ErrNotVerified]. If g or the limits have changed,
// Verify succeeds only if the same proof still holds.
func (s *Subgraph) Verify(g graph.Graph) error {
	if s = s.orEmpty(); s.rounded != nil {
		if err := s.rounded.Verify(g); err != nil {
			return err
		}
		return solve.NotVerified(s.checkExact(g))
	}
	var monitor control.Monitor
	sifting := solve.Sifting{SieveClaim: certify.SieveClaim{Duals: s.duals.Matching, Loops: true}, Density: input.ForDegrees, Bases: s.bases}
	if s.problem.Size == blossom.MaxSize {
		sifting.Barrier = &s.barrier
	}
	if s.problem.Capacity != nil && !s.anyCapacityFits {
		sifting.Capacities = s.problem.capacitiesByBatch(&monitor)
	}
	return s.answer.VerifySifted(g, sifting, func(in *input.Graph, whole certify.Graph, counts []int64) error {
		r, err := s.problem.readLimits(in, &monitor)
		if err != nil {
			return err
		}
		duals := dual.Factor{Matching: s.duals.Matching, Bases: solve.LocateBases(in, s.duals.Bases, s.bases)}
		return certify.Factor(whole, r.Limits, certify.FactorClaim{Size: s.problem.Size, Counts: counts, Duals: duals, Barrier: s.barrier})
	})
}

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID. Then, as gonum does for parallel lines, it sets one edge between each pair
// of nodes, with the total weight taken between them. If s has a loop, it
// changes nothing and returns an error that matches [blossom.ErrInvalidInput].
func (s *Subgraph) CopyTo(dst graph.WeightedBuilder) error { return s.orEmpty().answer.CopyTo(dst) }

// CopyLinesTo adds the nodes as CopyTo does, and a new line for each of Edges that weighs W times Count.
func (s *Subgraph) CopyLinesTo(dst graph.WeightedMultigraphBuilder) {
	s.orEmpty().answer.CopyLinesTo(dst)
}
