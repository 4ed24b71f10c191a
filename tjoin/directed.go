package tjoin

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/flow"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// DirectedPostman is [Postman] for one-way streets. It returns a shortest walk
// that takes every arc of g at least once, and each only in its own direction.
// Two opposite arcs are two streets, and the walk takes both.
//
// If the arcs and the given ends are not connected even when directions are
// ignored, the error is a [*DisconnectedError]. If the directions rule out every
// walk, it is a [*DeadEndError]. A negative cost gives a [*NegativeEdgeError]. A
// nil graph, a NaN cost, an unknown end and a walk of more than 2²⁶ repeated
// steps also match [blossom.ErrInvalidInput].
//
// The repeated steps are a min-cost flow, which takes O(n log n (m + n log n)) time at worst.
func DirectedPostman(g graph.Directed, from, to graph.Node, opts ...blossom.Option) (*Tour, error) {
	t, in, monitor, err := newTour(input.Directed, g, from, to, opts)
	if err != nil {
		return nil, err
	}
	if err := checkConnected(in, t.givenEnds()); err != nil {
		return nil, err
	}

	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[circuit](solve.Task{In: in, Minimize: true, Monitor: monitor})
	for whole := range attempts.Scaled {
		found, err := t.balance(in, whole, monitor)
		attempts.Record(solve.ChoiceOf(found.counts), found, err)
	}
	a, found, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	t.answer, t.variant = a, potentials(found.potentials)
	counts, err := t.refine(in, found.counts, t.planArcs, monitor)
	if err == nil {
		t.steps, err = directedWalk(in, counts, t.givenEnds(), monitor)
	}
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	return t, nil
}

// A circuit is how often each arc is walked, and the proof that no fewer will do.
type circuit struct {
	counts     []int64 // by arc
	potentials []int64 // by vertex
}

// A repeatFlow is the network in which a flow is the arcs that are repeated.
type repeatFlow struct {
	from, to []int32
	arcs     []int32 // the graph's own, which come first; the rest cost nothing
	supply   []int64
}

func (t *Tour) repeats(in *input.Graph) repeatFlow {
	f := repeatFlow{supply: make([]int64, in.N)}
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) {
			f.from, f.to, f.arcs = append(f.from, in.U[e]), append(f.to, in.V[e]), append(f.arcs, int32(e))
			f.supply[in.U[e]]--
			f.supply[in.V[e]]++
		}
	}
	// An open end is one more vertex, from or to which every other is free of cost.
	for i, end := range t.ends {
		if end == open {
			end, f.supply = int32(len(f.supply)), append(f.supply, 0)
			for v := range int32(in.N) {
				pair := [2]int32{end, v}
				f.from, f.to = append(f.from, pair[i]), append(f.to, pair[1-i])
			}
		}
		f.supply[end] += int64(1 - 2*i)
	}
	return f
}

func (f repeatFlow) timesWalked(in *input.Graph, repeats []int64) []int64 {
	counts := make([]int64, len(in.W))
	for i, e := range f.arcs {
		counts[e] = 1 + repeats[i]
	}
	return counts
}

// balance repeats arcs, at the least cost, until the walk leaves each vertex as often as it arrives.
func (t *Tour) balance(in *input.Graph, whole dual.Graph, monitor *control.Monitor) (circuit, error) {
	f := t.repeats(in)
	if len(f.from) == 0 {
		return circuit{make([]int64, len(whole.W)), make([]int64, in.N)}, nil
	}
	costs := make([]int64, len(f.from))
	for i, e := range f.arcs {
		costs[i] = -whole.W[e]
	}
	found, err := flow.Uncapacitated(f.supply, f.from, f.to, costs, monitor)
	if err != nil {
		return circuit{}, err
	}
	if !found.Feasible {
		return circuit{}, t.newDeadEndError(in, found.Glut[:in.N])
	}
	return circuit{f.timesWalked(in, found.Flow), found.Potential[:in.N]}, nil
}

// maxRepeats guards memory, since a walk over m arcs can have about m²/4 steps.
const maxRepeats = 1 << 26

// directedWalk is eulerWalk for arcs, which must be in order of their tails.
func directedWalk(in *input.Graph, counts []int64, ends []int32, monitor *control.Monitor) ([]step, error) {
	next, surplus := slices.Repeat([]int32{math.MaxInt32}, in.N), make([]int64, in.N)
	length, start := int64(0), int32(open)
	for e := len(counts) - 1; e >= 0; e-- {
		if next[in.U[e]] = int32(e); counts[e] > 0 {
			surplus[in.U[e]] += counts[e]
			surplus[in.V[e]] -= counts[e]
			length, start = length+counts[e], in.U[e]
		}
	}
	if length > int64(len(counts))+maxRepeats {
		return nil, fmt.Errorf("%w: the shortest walk has %d steps, which are too many to list", blossom.ErrInvalidInput, length)
	}
	if v := slices.Index(surplus, 1); v >= 0 {
		start = int32(v)
	} else if len(ends) > 0 { // the walk is closed
		start = ends[0]
	}

	// The steps are settled from the last to the first, as the trail backs out of them.
	walk, trail := make([]step, length), []int32(nil)
	for at := start; length > 0; {
		switch e := next[at]; {
		case int(e) >= len(counts) || in.U[e] != at:
			last := trail[len(trail)-1]
			length, trail, at = length-1, trail[:len(trail)-1], in.U[last]
			walk[length] = stepAlong(in, last, at)
		case counts[e] == 0:
			next[at]++
		default:
			counts[e]--
			trail, at = append(trail, e), in.V[e]
		}
		if err := monitor.Spend(1); err != nil {
			return nil, err
		}
	}
	return walk, nil
}

// potentials prove a directed tour shortest. They are by vertex.
type potentials []int64

func (p potentials) verify(t *Tour, g graph.Graph) error {
	return t.answer.VerifyDirected(g, func(in *input.Graph, whole certify.Graph, counts []int64) error {
		if err := t.checkWalk(in, counts); err != nil {
			return err
		}
		claim := certify.CircuitClaim{Counts: counts, Potential: p}
		if len(t.steps) > 0 {
			claim.Start, claim.AnyStart = t.steps[0].from, t.ends[0] == open
			claim.End, claim.AnyEnd = t.steps[len(t.steps)-1].to, t.ends[1] == open
		}
		return certify.Circuit(whole, claim)
	})
}
