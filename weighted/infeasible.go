package weighted

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// InfeasibleError proves that no matching has the size asked for. It matches
// [blossom.ErrInfeasible].
//
// Removing the Barrier, a Tutte set, leaves OddComponents components with an
// odd number of nodes. Each has a node that can only be matched into the
// Barrier, so no matching has more than (Nodes + len(Barrier) − OddComponents)/2
// edges. That number is Largest, and some matching reaches it.
type InfeasibleError struct {
	Size          blossom.Size // what was asked for
	Largest       int64        // the edges in a largest matching
	Nodes         int          // the nodes in the graph
	Barrier       []graph.Node // sorted by ID; may be empty
	OddComponents int
}

func newInfeasibleError(in *input.Graph, units []int64, size blossom.Size, barrier []int32) error {
	largest, odd, err := certify.SizeBound(solve.ForChecker(in, units), barrier)
	if err != nil {
		return err
	}
	return &InfeasibleError{Size: size, Largest: int64(largest), Nodes: in.N, Barrier: in.List(barrier), OddComponents: odd}
}

func (e *InfeasibleError) Error() string {
	if e == nil {
		return blossom.ErrInfeasible.Error()
	}
	wanted := "no perfect matching exists"
	if k, ok := e.Size.Count(); ok {
		wanted = fmt.Sprintf("no matching has %d edges", k)
	}
	return fmt.Sprintf("%v: %s: %s; a largest matching has size %d, and blossom.MaxSize finds the best such",
		blossom.ErrInfeasible, wanted, e.cause(), e.Largest)
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *InfeasibleError) Unwrap() error { return blossom.ErrInfeasible }

func (e *InfeasibleError) cause() string {
	k, exact := e.Size.Count()
	switch {
	case exact && k > int64(e.Nodes/2):
		return fmt.Sprintf("the graph has only %d nodes", e.Nodes)
	case !exact && e.Nodes%2 == 1:
		return fmt.Sprintf("the graph has an odd number of nodes, %d", e.Nodes)
	case len(e.Barrier) == 0:
		return fmt.Sprintf("%d components of the graph have an odd number of nodes", e.OddComponents)
	}
	return fmt.Sprintf("removing %s leaves %d components with an odd number of nodes", message.Nodes(e.Barrier), e.OddComponents)
}
