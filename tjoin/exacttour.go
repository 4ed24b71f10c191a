package tjoin

import (
	"errors"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// A plan is a restatement of the steps that a tour adds to those that it must take.
type plan struct {
	restatement
	timesWalked func(added []int64) []int64 // by edge of the graph, from the copies of each edge of the restatement
}

// An exactTour is the proof of a tour that has been refined.
type exactTour struct {
	*exactProof
	directed bool
	plan     func(*input.Graph) (plan, error)
}

// refine makes a tour exact if it is too rough. It takes and returns the times that each edge is walked.
func (t *Tour) refine(in *input.Graph, counts []int64, planFor func(*input.Graph) (plan, error), monitor *control.Monitor) ([]int64, error) {
	if !t.answer.NeedsRefining(monitor) {
		return counts, nil
	}
	p, err := planFor(in)
	if err != nil {
		return nil, err
	}
	added, proof, err := p.solve(len(p.w), monitor)
	if err != nil {
		return nil, err
	}
	counts = p.timesWalked(added)
	t.answer, t.variant = solve.NewExactAnswer(in, solve.ChoiceOf(counts), lengthOf(in, counts)), exactTour{proof, in.IsDirected(), planFor}
	return counts, nil
}

func lengthOf(in *input.Graph, counts []int64) float64 {
	taken, costs := solve.ChoiceOf(counts), slices.Clone(in.W)
	for e, count := range counts {
		if count == 0 {
			costs[e] = 0
		}
	}
	_, length := scale.WideOf(costs, true).Total(taken.Edges, taken.Counts)
	return length
}

func (x exactTour) verify(t *Tour, g graph.Graph) error { return solve.NotVerified(x.checkTour(t, g)) }

func (x exactTour) checkTour(t *Tour, g graph.Graph) error {
	read := input.Undirected
	if x.directed {
		read = input.Directed
	}
	in, err := read(g, new(control.Monitor))
	if err != nil {
		return err
	}
	counts, err := t.answer.Locate(in)
	if err == nil {
		err = t.checkWalk(in, counts)
	}
	if err != nil {
		return err
	}
	p, err := x.plan(in)
	if err != nil {
		return errors.New(err.Error()) // a verdict on the proof, and not on the problem
	}
	added := x.counts(len(p.w))
	if err := x.check(p.restatement, added); err != nil {
		return err
	}
	if !slices.Equal(counts, p.timesWalked(added)) || lengthOf(in, counts) != t.answer.Weight {
		return errors.New("the steps are not those that must be taken and those that are proven cheapest")
	}
	return nil
}

func (t *Tour) planEveryEdge(in *input.Graph) (plan, error) {
	odd, free := t.parity(in)
	return plan{joinAsFactor(in.U, in.V, in.W, odd, nil, free), func(added []int64) []int64 {
		return timesWalked(in, solve.ChoiceOf(added[:len(in.W)]).Edges)
	}}, nil
}

func (t *Tour) planRequired(in *input.Graph, isRequired func(blossom.Edge) bool) (plan, error) {
	r, err := newRound(in, isRequired, t.ends, new(control.Monitor))
	if err != nil {
		return plan{}, err
	}
	m, err := r.mending(in.InUnits(make([]int64, len(in.W))))
	costs := make([]float64, 0, len(m.W))
	for _, e := range r.eachEdge {
		costs = append(costs, in.W[e])
	}
	p := plan{joinAsFactor(m.U, m.V, costs[:len(m.W)], m.odd, nil, m.free), func(added []int64) []int64 {
		return r.timesWalked(solve.ChoiceOf(added).Edges)
	}}
	if m.toll != 0 { // a bound on the exit's degree does what the toll did
		p.least[m.N-1], p.most[m.N-1] = 1, 1
	}
	return p, err
}

// planArcs parts each vertex into a way out and a way in. The edge between them takes up what no repeated arc does.
func (t *Tour) planArcs(in *input.Graph) (plan, error) {
	f := t.repeats(in)
	var p plan
	n, total := int32(len(f.supply)), int64(0)
	for i, u := range f.from {
		if p.addEdge(u, n+f.to[i], 0, degree.Unlimited); i < len(f.arcs) {
			p.w[i] = in.W[f.arcs[i]]
		}
	}
	for v, supply := range f.supply {
		p.addEdge(int32(v), n+int32(v), 0, degree.Unlimited)
		total += max(supply, 0)
	}
	for _, sign := range [2]int64{1, -1} {
		for _, supply := range f.supply {
			p.most = append(p.most, total+max(sign*supply, 0))
		}
	}
	p.least, p.timesWalked = p.most, func(added []int64) []int64 { return f.timesWalked(in, added) }
	return p, nil
}
