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
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// DeadEndError proves that there is no directed tour. Arc leads into Trap, which
// no arc leaves. It matches [blossom.ErrInfeasible].
//
// Exactly one of the last three fields is set, and says why that is fatal.
type DeadEndError struct {
	Arc  blossom.Edge
	Trap []graph.Node // sorted by ID

	From  graph.Node    // the walk's start, which is in Trap, so Arc cannot be reached
	To    graph.Node    // the walk's end, which is not in Trap, so Arc cannot be left
	Other *blossom.Edge // another arc into Trap, so no walk takes both
}

func (e *DeadEndError) Error() string {
	if e == nil || !hasEnds(e.Arc) {
		return blossom.ErrInfeasible.Error()
	}
	arc := fmt.Sprintf("the arc from %s to %s", message.Node(e.Arc.F), message.Node(e.Arc.T))
	switch {
	case !primitive.IsNil(e.From):
		return fmt.Sprintf("%v: %s cannot be reached from the start, node %s", blossom.ErrInfeasible, arc, message.Node(e.From))
	case !primitive.IsNil(e.To):
		return fmt.Sprintf("%v: after %s, no path leads to the end, node %s", blossom.ErrInfeasible, arc, message.Node(e.To))
	case e.Other != nil && hasEnds(*e.Other):
		return fmt.Sprintf("%v: no path leads from %s to the arc from %s to %s, or back", blossom.ErrInfeasible, arc, message.Node(e.Other.F), message.Node(e.Other.T))
	}
	return blossom.ErrInfeasible.Error()
}

func hasEnds(e blossom.Edge) bool { return !primitive.IsNil(e.F) && !primitive.IsNil(e.T) }

// Unwrap returns [blossom.ErrInfeasible].
func (e *DeadEndError) Unwrap() error { return blossom.ErrInfeasible }

// newDeadEndError takes vertices that no arc leaves, and that a walk would have to come to more often than it can end there.
func (t *Tour) newDeadEndError(in *input.Graph, trapped []bool) error {
	var entries []blossom.Edge
	for e := int32(0); int(e) < len(in.W) && len(entries) < 2; e++ {
		if !trapped[in.U[e]] && trapped[in.V[e]] && !math.IsInf(in.W[e], 1) {
			entries = append(entries, in.Edge(e))
		}
	}
	witness := &DeadEndError{Arc: entries[0], Trap: in.List(listed(trapped))}
	switch from, to := t.ends[0], t.ends[1]; {
	case from != open && trapped[from]:
		witness.From = in.Node(from)
	case to != open && !trapped[to]:
		witness.To = in.Node(to)
	default:
		witness.Other = &entries[1]
	}
	return witness
}

// Verify reads g again and checks that no arc leaves Trap, that Arc enters it,
// and what the last field says. It takes linear time. Any error matches [blossom.ErrNotVerified].
//
// Since e does not hold the problem, it is for the caller to see that From or To is the end that was asked for.
func (e *DeadEndError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	return solve.NotVerified(e.check(g))
}

func (e *DeadEndError) check(g graph.Graph) error {
	in, err := input.Directed(g, new(control.Monitor))
	if err != nil {
		return err
	}
	trap, err := solve.ReadingOf(in).Vertices(e.Trap...)
	if err != nil {
		return err
	}
	trapped, missing := marked(in.N, trap), []blossom.Edge{e.Arc}
	if e.Other != nil {
		missing = append(missing, *e.Other)
	}
	for i, cost := range in.W {
		switch u, v := in.U[i], in.V[i]; {
		case math.IsInf(cost, 1) || trapped[u] == trapped[v]:
		case trapped[u]:
			return fmt.Errorf("the arc from %s to %s leaves the trap", in.Name(u), in.Name(v))
		default:
			if at := slices.IndexFunc(missing, func(arc blossom.Edge) bool {
				return hasEnds(arc) && arc.F.ID() == in.ID(u) && arc.T.ID() == in.ID(v) && arc.Line == in.Line(int32(i))
			}); at >= 0 {
				missing = slices.Delete(missing, at, at+1)
			}
		}
	}
	if len(missing) > 0 {
		return errors.New("an arc that is named does not enter the trap")
	}
	from, noFrom := in.Find(e.From, "start")
	to, noTo := in.Find(e.To, "end")
	if noFrom == nil && trapped[from] || noTo == nil && !trapped[to] || e.Other != nil {
		return nil
	}
	return errors.New("a walk could enter the trap once, and end there")
}
