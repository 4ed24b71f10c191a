package tjoin

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// RequiredPostman is [Postman] for a walk that must take only the edges for which
// required is true, and may take the others. Its ends need not be on required
// edges. The function is called once for each edge of finite cost, and again by Verify.
//
// The required edges must be connected among themselves. Otherwise this is the
// rural postman problem, which is NP-hard, and the error is a [*ScatteredError].
// If no path at all joins two of them, or an end to them, it is a [*DisconnectedError].
// A nil function matches [blossom.ErrInvalidInput], as does whatever Postman refuses.
func RequiredPostman(g graph.Graph, required func(blossom.Edge) bool, from, to graph.Node, opts ...blossom.Option) (*Tour, error) {
	if required == nil {
		return nil, fmt.Errorf("%w: the function that tells the required edges is nil; to require them all, use Postman", blossom.ErrInvalidInput)
	}
	t, in, monitor, err := newTour(input.Undirected, g, from, to, opts)
	if err != nil {
		return nil, err
	}
	r, err := newRound(in, required, t.ends, monitor)
	if err != nil {
		return nil, err
	}

	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[*dual.Join](solve.Task{In: in, Minimize: true, Monitor: monitor})
	for whole := range attempts.Scaled {
		attempts.Record(r.search(whole, monitor))
	}
	a, links, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	t.answer, t.variant = a, requiredProof{required, links}
	counts, err := t.refine(in, r.timesWalked(links.Edges), func(in *input.Graph) (plan, error) { return t.planRequired(in, required) }, monitor)
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	t.steps = eulerWalk(in, counts, t.ends)
	return t, nil
}

// A round is the edges that a walk must take, which are connected, and its ends.
type round struct {
	in       *input.Graph
	required []int32
	passes   []bool // by vertex: whether it is on a required edge, or is the first given end if there is none
	ends     [2]int32
}

func newRound(in *input.Graph, isRequired func(blossom.Edge) bool, ends [2]int32, monitor *control.Monitor) (*round, error) {
	r := &round{in: in, passes: make([]bool, in.N), ends: ends}
	err := monitor.InBatches(len(in.W), func(from, to int) {
		for e := int32(from); int(e) < to; e++ {
			if !math.IsInf(in.W[e], 1) && isRequired(in.Edge(e)) {
				r.required, r.passes[in.U[e]], r.passes[in.V[e]] = append(r.required, e), true, true
			}
		}
	})
	if err != nil {
		return nil, err
	}
	given := (&Tour{ends: ends}).givenEnds()
	if len(r.required) == 0 && len(given) > 0 {
		r.passes[given[0]] = true
	}
	if a, b, apart := twoParts(components(in), append(given, listed(r.passes)...)); apart {
		return nil, &DisconnectedError{in.Node(a), in.Node(b)}
	}
	if a, b, apart := twoParts(r.parts(r.required), listed(r.passes)); apart {
		return nil, &ScatteredError{in.Node(a), in.Node(b)}
	}
	return r, nil
}

func (r *round) parts(edges []int32) primitive.UnionFind {
	sets := primitive.NewUnionFind(r.in.N)
	for _, e := range edges {
		sets.Join(r.in.U[e], r.in.V[e])
	}
	return sets
}

// twoParts returns two of the vertices that are in different sets, if any are.
func twoParts(sets primitive.UnionFind, vertices []int32) (a, b int32, apart bool) {
	for _, v := range vertices {
		if sets.Root(v) != sets.Root(vertices[0]) {
			return vertices[0], v, true
		}
	}
	return 0, 0, false
}

// search finds the links: the cheapest steps to add to the required ones.
func (r *round) search(whole dual.Graph, monitor *control.Monitor) (solve.Choice, *dual.Join, error) {
	m, err := r.mending(whole)
	if err != nil {
		return solve.Choice{}, nil, err
	}
	links, err := searchOnce(m.Graph, m.odd, m.free, monitor)
	if err != nil {
		return solve.Choice{}, nil, err
	}
	return solve.ChoiceOf(r.timesWalked(links.Edges)), links, nil
}

// timesWalked leaves out any cycle of links that the walk never comes to. Such a cycle costs nothing.
func (r *round) timesWalked(links []int32) []int64 {
	edges, counts := slices.Clone(r.required), make([]int64, len(r.in.W))
	var originals []int32
	for _, e := range r.eachEdge {
		originals = append(originals, e)
	}
	for _, link := range links {
		if int(link) < len(originals) {
			edges = append(edges, originals[link])
		}
	}
	sets, home := r.parts(edges), int32(slices.Index(r.passes, true))
	for _, e := range edges {
		if home >= 0 && sets.Root(r.in.U[e]) == sets.Root(home) {
			counts[e]++
		}
	}
	return counts
}

// A requiredProof shows that the steps that are not required cost no more than a cheapest join of the round's mending.
type requiredProof struct {
	isRequired func(blossom.Edge) bool
	links      *dual.Join
}

func (p requiredProof) verify(t *Tour, g graph.Graph) error {
	return t.answer.Verify(g, func(in *input.Graph, whole certify.Graph, counts []int64) error {
		if err := t.checkWalk(in, counts); err != nil {
			return err
		}
		r, err := newRound(in, p.isRequired, t.ends, new(control.Monitor))
		if err != nil {
			return errors.New(err.Error()) // a verdict on the proof, and not on the problem
		}
		for _, e := range r.required {
			if counts[e]--; counts[e] < 0 {
				return fmt.Errorf("the required edge between %s and %s is not walked", in.Name(in.U[e]), in.Name(in.V[e]))
			}
		}
		m, err := r.mending(in.InUnits(whole.W))
		if err != nil {
			return err
		}
		var extra primitive.Int128
		for e, count := range counts {
			if count > 0 {
				extra = extra.PlusProduct(whole.W[e], count)
			}
		}
		return m.checkBound(p.links, extra, in.Nodes)
	})
}

// ScatteredError reports required edges that are not connected among themselves.
// There is a tour, but finding the shortest is NP-hard. It matches [blossom.ErrInvalidInput].
type ScatteredError struct {
	A, B graph.Node // each is on a required edge, and no path of required edges joins them
}

func (e *ScatteredError) Error() string {
	if e == nil || primitive.IsNil(e.A) || primitive.IsNil(e.B) {
		return blossom.ErrInvalidInput.Error()
	}
	return fmt.Sprintf("%v: the required edges at node %s are not connected to those at node %s, which makes the problem NP-hard; require a path between the parts, or solve each on its own",
		blossom.ErrInvalidInput, message.Node(e.A), message.Node(e.B))
}

// Unwrap returns [blossom.ErrInvalidInput].
func (e *ScatteredError) Unwrap() error { return blossom.ErrInvalidInput }
