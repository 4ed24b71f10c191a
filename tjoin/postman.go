package tjoin

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Postman returns a shortest walk that takes every edge of g at least once,
// from one node to another. If the two are the same, it is a closed tour. An end
// that is nil is the solver's to choose, so with both nil the walk need not be
// closed. Note that g.Node returns nil for an ID that g lacks. An edge of cost
// +Inf is left out.
//
// If the edges and the given ends are not all in one component, the error is a
// [*DisconnectedError]. A negative cost gives a [*NegativeEdgeError]. A nil or
// directed graph, a NaN cost and an unknown end also match [blossom.ErrInvalidInput].
func Postman(g graph.Graph, from, to graph.Node, opts ...blossom.Option) (*Tour, error) {
	t, in, monitor, err := newTour(input.Undirected, g, from, to, opts)
	if err != nil {
		return nil, err
	}
	if err := checkConnected(in, t.givenEnds()); err != nil {
		return nil, err
	}

	// The edges walked twice are a join that mends the parity of the rest.
	odd, free := t.parity(in)
	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[*dual.Join](solve.Task{In: in, Minimize: true, Monitor: monitor})
	for whole := range attempts.Scaled {
		if twice, err := searchOnce(whole, odd, free, monitor); err != nil {
			attempts.Record(solve.Choice{}, nil, err)
		} else {
			attempts.Record(solve.ChoiceOf(timesWalked(in, twice.Edges)), twice, nil)
		}
	}
	a, twice, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	t.answer, t.twice = a, twice
	counts, err := t.refine(in, timesWalked(in, twice.Edges), t.planEveryEdge, monitor)
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	t.steps = eulerWalk(in, counts, t.ends)
	return t, nil
}

// A reader is input.Undirected or input.Directed.
type reader func(graph.Graph, *control.Monitor) (*input.Graph, error)

// newTour reads and checks a problem, and returns a tour that has only its ends.
func newTour(read reader, g graph.Graph, from, to graph.Node, opts []blossom.Option) (t *Tour, in *input.Graph, monitor *control.Monitor, err error) {
	if monitor, err = input.Options(opts); err == nil {
		in, err = read(g, monitor)
	}
	if err == nil {
		err = checkLengths(in)
	}
	t = &Tour{ends: [2]int32{open, open}}
	for i, end := range [2]graph.Node{from, to} {
		if end != nil && err == nil {
			t.ends[i], err = in.Find(end, [2]string{"start", "end"}[i])
		}
	}
	return t, in, monitor, err
}

func timesWalked(in *input.Graph, twice []int32) []int64 {
	counts := make([]int64, len(in.W))
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) {
			counts[e] = 1
		}
	}
	for _, e := range twice {
		counts[e]++
	}
	return counts
}

// NegativeEdgeError reports a negative cost in the graph of a tour. A postman could
// walk such an edge to and fro for ever, at a profit. It matches [blossom.ErrInvalidInput].
type NegativeEdgeError struct {
	Edge blossom.Edge
}

func (e *NegativeEdgeError) Error() string {
	if e == nil || primitive.IsNil(e.Edge.F) || primitive.IsNil(e.Edge.T) {
		return blossom.ErrInvalidInput.Error()
	}
	return fmt.Sprintf("%v: the edge between %s and %s has the negative cost %v, which no tour allows; TJoin allows negative costs",
		blossom.ErrInvalidInput, message.Node(e.Edge.F), message.Node(e.Edge.T), e.Edge.W)
}

// Unwrap returns [blossom.ErrInvalidInput].
func (e *NegativeEdgeError) Unwrap() error { return blossom.ErrInvalidInput }

func checkLengths(in *input.Graph) error {
	if e := slices.IndexFunc(in.W, func(cost float64) bool { return cost < 0 }); e >= 0 {
		return &NegativeEdgeError{in.Edge(int32(e))}
	}
	return in.CheckWeights(true)
}

// open is an end that the solver may choose.
const open = -1

func (t *Tour) givenEnds() []int32 {
	return slices.DeleteFunc(slices.Clone(t.ends[:]), func(v int32) bool { return v == open })
}

// parity returns the vertices that the edges and the given ends leave odd, and
// how many of them may stay so, as the ends that are open.
func (t *Tour) parity(in *input.Graph) (odd []bool, free int) {
	odd = make([]bool, in.N)
	toggled := t.givenEnds()
	free = len(t.ends) - len(toggled)
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) {
			odd[in.U[e]] = !odd[in.U[e]]
			odd[in.V[e]] = !odd[in.V[e]]
		}
	}
	for _, v := range toggled {
		odd[v] = !odd[v]
	}
	if !slices.Contains(odd, true) {
		free = 0
	}
	return odd, free
}
