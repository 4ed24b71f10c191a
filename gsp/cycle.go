package gsp

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// NegativeCycleError holds a simple cycle of negative cost that the source can
// reach. It may be a loop, or two parallel lines. It matches [blossom.ErrNegativeCycle].
type NegativeCycleError struct {
	Cycle  []blossom.Edge // in order from the node of least ID, each running from F to T
	Weight float64
}

func (e *NegativeCycleError) Error() string {
	if e == nil || len(e.Cycle) == 0 {
		return blossom.ErrNegativeCycle.Error()
	}
	nodes := make([]graph.Node, len(e.Cycle))
	for i, edge := range e.Cycle {
		nodes[i] = edge.F
	}
	return fmt.Sprintf("%v: the source can reach a cycle of cost %v through %s", blossom.ErrNegativeCycle, e.Weight, message.Nodes(nodes))
}

// Unwrap returns [blossom.ErrNegativeCycle].
func (e *NegativeCycleError) Unwrap() error { return blossom.ErrNegativeCycle }

func newNegativeCycleError(in *input.Graph, start int32, edges []int32) error {
	cycle, least := travel(in, start, edges), 0
	for i, e := range cycle {
		if e.F.ID() < cycle[least].F.ID() {
			least = i
		}
	}
	cycle = slices.Concat(cycle[least:], cycle[:least])
	return &NegativeCycleError{cycle, weightOf(cycle)}
}

// weightOf adds costs exactly, as scale.WideOf reads them or, if that is not negative, as they print.
func weightOf(cycle []blossom.Edge) float64 {
	if total := sumOf(cycle, scale.WideOf); total < 0 {
		return total
	}
	return sumOf(cycle, scale.WideOfPrinted)
}

// sumOf keeps the sign of a total that is too small for float64.
func sumOf(cycle []blossom.Edge, read reading) float64 {
	costs, all := make([]float64, len(cycle)), make([]int32, len(cycle))
	for i, e := range cycle {
		costs[i], all[i] = e.W, int32(i)
	}
	units, total := read(costs, false).Total(all, nil)
	if units.Sign() < 0 {
		total = min(total, -math.SmallestNonzeroFloat64)
	}
	return total
}

// negativeCycleIn splits edges with even degrees and a negative total cost into
// simple cycles, and returns the first that is negative.
func negativeCycleIn(in *input.Graph, gains []int64, even []int32) (start int32, cycle []int32) {
	untried, taken := make(map[int32][]int32), make(map[int32]bool)
	for _, e := range even {
		untried[in.U[e]] = append(untried[in.U[e]], e)
		untried[in.V[e]] = append(untried[in.V[e]], e)
	}
	var path []int32
	leftAt := make(map[int32]int) // for each vertex on the path but its end: the index of the edge onward
	for _, e := range even {
		// With even degrees, the path can be stuck only when it is empty.
		for at := in.U[e]; len(untried[at]) > 0; {
			next := untried[at][0]
			if untried[at] = untried[at][1:]; taken[next] {
				continue
			}
			taken[next], leftAt[at] = true, len(path)
			path, at = append(path, next), in.FarEnd(next, at)
			i, closed := leftAt[at]
			if !closed {
				continue
			}
			var cost primitive.Int128
			for _, f := range path[i:] {
				delete(leftAt, at)
				cost, at = cost.Plus(-gains[f]), in.FarEnd(f, at)
			}
			if cost.Negative() {
				return at, path[i:]
			}
			path = path[:i]
		}
	}
	panic("gsp: cycles that are not negative have a negative total")
}
