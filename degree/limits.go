package degree

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// LimitError reports a bound or capacity that cannot be used. It matches [blossom.ErrInvalidInput].
type LimitError struct {
	Nodes  []graph.Node // the node at fault, or the two ends of the edge
	Reason string       // what is wrong with it, such as "has the negative capacity -1"
}

func (e *LimitError) Error() string {
	if e == nil || len(e.Nodes) == 0 || primitive.IsNil(e.Nodes[0]) || primitive.IsNil(e.Nodes[len(e.Nodes)-1]) {
		return blossom.ErrInvalidInput.Error()
	}
	if len(e.Nodes) == 2 {
		return fmt.Sprintf("%v: the edge between %s and %s %s", blossom.ErrInvalidInput, message.Node(e.Nodes[0]), message.Node(e.Nodes[1]), e.Reason)
	}
	return fmt.Sprintf("%v: node %s %s", blossom.ErrInvalidInput, message.Node(e.Nodes[0]), e.Reason)
}

// Unwrap returns [blossom.ErrInvalidInput].
func (e *LimitError) Unwrap() error { return blossom.ErrInvalidInput }

// A limitReader asks the problem for its limits, and checks them.
type limitReader struct {
	Problem
	certify.Limits
	room int64 // what is left of the total that finite limits may have

	anyCapacityFits bool // the Capacity function is known to return nothing that is refused
}

const overflows = "takes the total of the finite bounds and capacities past 2⁶⁰, where sums would overflow; for no limit, use degree.Unlimited"

// readLimits reads the bounds of every node, and the capacities of the edges that in has so far.
func (p Problem) readLimits(in *input.Graph, monitor *control.Monitor) (*limitReader, error) {
	k, _ := p.Size.Count()
	r := &limitReader{Problem: p, Limits: certify.Limits{Min: make([]int64, in.N), Max: make([]int64, in.N)}, room: factor.MaxTotal - k}
	for v := range int32(in.N) {
		if reason := r.readBounds(v, in.ID(v)); reason != "" {
			return nil, &LimitError{[]graph.Node{in.Node(v)}, reason}
		}
		if err := monitor.Spend(callCost); err != nil {
			return nil, err
		}
	}
	return r, r.readNewCapacities(in, monitor)
}

// readNewCapacities catches up with the edges that in has gained.
func (r *limitReader) readNewCapacities(in *input.Graph, monitor *control.Monitor) error {
	if r.Problem.Capacity == nil {
		return nil
	}
	known := len(r.Limits.Capacity)
	r.Limits.Capacity = slices.Grow(r.Limits.Capacity, len(in.W)-known)[:len(in.W)]
	for e := int32(known); int(e) < len(in.W); e++ {
		edge := in.Edge(e)
		if reason := r.readCapacity(e, edge, in.U[e], in.V[e]); reason != "" {
			return &LimitError{[]graph.Node{edge.F, edge.T}, reason}
		}
		if err := monitor.Spend(callCost); err != nil {
			return err
		}
	}
	return nil
}

// capacitiesOf reads the capacities of a batch, in place of those of the last.
func (r *limitReader) capacitiesOf(batch *input.Graph, monitor *control.Monitor) ([]int64, error) {
	r.Limits.Capacity = r.Limits.Capacity[:0]
	err := r.readNewCapacities(batch, monitor)
	return r.Limits.Capacity, err
}

// callCost is the work of calling one of the problem's functions, beside that of reading an array.
const callCost = 4

// readBounds returns what is wrong with a node's bounds, if anything.
func (r *limitReader) readBounds(v int32, id int64) (reason string) {
	least, most := int64(0), int64(Unlimited)
	if r.Problem.Min != nil {
		least = r.Problem.Min(id)
	}
	if r.Problem.Max != nil {
		most = r.Problem.Max(id)
	}
	switch {
	case min(least, most) < 0:
		return fmt.Sprintf("has the negative bound %d", min(least, most))
	case least > most:
		return fmt.Sprintf("has the lower bound %d, above its upper bound %d", least, most)
	case r.Size == blossom.Perfect:
		least = most
	}
	r.Limits.Min[v], r.Limits.Max[v] = least, most
	if least == Unlimited {
		return "would need an unlimited degree"
	}
	if most == Unlimited {
		most = least
	}
	if r.room -= most; r.room < 0 {
		return overflows
	}
	return ""
}

// readCapacity returns what is wrong with an edge's capacity, if anything.
func (r *limitReader) readCapacity(e int32, edge blossom.Edge, u, v int32) (reason string) {
	capacity := r.Problem.Capacity(edge)
	r.Limits.Capacity[e] = capacity
	_, sized := r.Size.Count()
	switch {
	case capacity < 0:
		return fmt.Sprintf("has the negative capacity %d", capacity)
	case capacity != Unlimited:
		if capacity > r.room/2 {
			return overflows
		}
		r.room -= 2 * capacity
	case r.Limits.Max[u] != Unlimited || r.Limits.Max[v] != Unlimited || math.IsInf(edge.W, 0):
	case r.Size == blossom.MaxSize:
		return "can be taken without end, so the size is unbounded; limit its capacity or the degree of an end"
	case !sized && edge.W != 0 && edge.W < 0 == r.Minimize:
		return fmt.Sprintf("weighs %v and can be taken without end, so the weight is unbounded; limit its capacity or the degree of an end", edge.W)
	}
	return ""
}
