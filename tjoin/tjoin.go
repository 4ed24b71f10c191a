package tjoin

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/answer"
	"github.com/blossom/blossom/internal/certify"
	"github.com/blossom/blossom/internal/dual"
	"github.com/blossom/blossom/internal/factor"
	"github.com/blossom/blossom/internal/input"
	"gonum.org/v1/gonum/graph"
)

// TJoin returns a cheapest set of edges of g that has odd degree at the
// terminals and even degree elsewhere. Costs may be negative, and each edge is
// taken at most once. With no terminals it is the cheapest even subgraph.
//
// If a component of g has an odd number of terminals, the error is an
// [*OddComponentError]. A nil or directed graph, a cost that is NaN or -Inf, and
// a nil, unknown or repeated terminal give an error that matches [blossom.ErrInvalidInput].
func TJoin(g graph.Graph, terminals []graph.Node, opts ...blossom.Option) (*Join, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := input.Weighted(g, true, monitor)
	if err != nil {
		return nil, err
	}
	odd, err := markTerminals(in, terminals)
	if err != nil {
		return nil, err
	}
	if err := checkEvenComponents(in, odd); err != nil {
		return nil, err
	}

	engine := func(units []int64) (answer.Choice, dual.Factor, error) {
		s, err := factor.Join(factor.Graph{N: in.N, U: in.U, V: in.V, W: units}, odd, 0, monitor)
		if err != nil {
			return answer.Choice{}, dual.Factor{}, err
		}
		return answer.ChoiceOf(s.Counts), s.Duals, nil
	}
	a, duals, err := answer.Task[dual.Factor]{In: in, Minimize: true, Monitor: monitor, Engine: engine}.Solve()
	if err != nil {
		return nil, err
	}
	return &Join{a, odd, duals, answer.BaseEdges(in, duals.Bases)}, nil
}

func markTerminals(in *input.Graph, terminals []graph.Node) ([]bool, error) {
	odd := make([]bool, in.N)
	for _, terminal := range terminals {
		v, err := in.Find(terminal, "terminal")
		if err != nil {
			return nil, err
		}
		if odd[v] {
			return nil, fmt.Errorf("%w: the terminal %d is listed twice", blossom.ErrInvalidInput, terminal.ID())
		}
		odd[v] = true
	}
	return odd, nil
}

// Join is a T-join, with the proof that it is cheapest. It never changes, and is safe for concurrent use.
type Join struct {
	answer *answer.Answer
	odd    []bool
	duals  dual.Factor
	bases  []answer.BaseEdge
}

// Edges returns a new slice of the join's edges, sorted by F, T and Line.
func (j *Join) Edges() []blossom.Edge { return j.answer.Edges() }

// Weight returns the total cost of the edges.
func (j *Join) Weight() float64 { return j.answer.Weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the join exactly optimal, unless the costs had to be rounded.
func (j *Join) Gap() float64 { return j.answer.Gap }

// Duals returns a new copy of the duals that prove the join cheapest. Twice
// each node's dual, plus the Value of every blossom that holds it, is 0.
func (j *Join) Duals() blossom.Duals {
	return blossom.Duals{Node: j.answer.NodeDuals(j.duals.Matching), Blossoms: j.answer.Blossoms(j.duals.Matching, j.duals.Bases, j.bases)}
}

// Verify reads g again and checks that j is a T-join in it, and that the duals
// prove it cheapest to within Gap. It uses exact arithmetic and none of the
// solver's search, in O((n + m) log n) time. Any error matches [blossom.ErrNotVerified].
func (j *Join) Verify(g graph.Graph) error {
	return j.answer.Verify(g, func(_ *input.Graph, whole certify.Graph, counts []int64) error {
		return certify.Join(whole, certify.JoinClaim{Odd: j.odd, Counts: counts, Duals: j.duals})
	})
}

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID. Then, as gonum does for parallel lines, it sets one edge between each pair
// of nodes, with the total cost taken between them. If j has a loop, it changes
// nothing and returns an error that matches [blossom.ErrInvalidInput].
func (j *Join) CopyTo(dst graph.WeightedBuilder) error { return j.answer.CopyTo(dst) }

// CopyLinesTo adds the nodes as CopyTo does, and a new line for each of Edges.
func (j *Join) CopyLinesTo(dst graph.WeightedMultigraphBuilder) { j.answer.CopyLinesTo(dst) }
