package solve

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// A Check tests a certificate, given the graph as read again, the same in
// whole weights, and the copies that the answer takes of each of its edges.
type Check func(in *input.Graph, whole certify.Graph, counts []int64) error

// Verify reads g again, finds the answer in it, and runs the check. Any error matches blossom.ErrNotVerified.
func (a *Answer) Verify(g graph.Graph, check Check) error {
	if a == None {
		return NotVerified(ErrNone)
	}
	in, err := input.Weighted(g, a.Grid.Minimizes(), new(control.Monitor))
	if err == nil {
		err = a.check(in, check)
	}
	return NotVerified(err)
}

// VerifyDirected is Verify for an answer in a directed graph.
func (a *Answer) VerifyDirected(g graph.Graph, check Check) error {
	in, err := input.Directed(g, new(control.Monitor))
	if err == nil {
		err = in.CheckWeights(a.Grid.Minimizes())
	}
	if err == nil {
		err = a.check(in, check)
	}
	return NotVerified(err)
}

// NotVerified makes any error match blossom.ErrNotVerified.
func NotVerified(err error) error {
	if err != nil && !errors.Is(err, blossom.ErrNotVerified) {
		return fmt.Errorf("%w: %w", blossom.ErrNotVerified, err)
	}
	return err
}

func (a *Answer) check(in *input.Graph, check Check) error {
	counts, err := a.Locate(in)
	if err != nil {
		return err
	}
	units, err := a.Grid.AllUnits(in.W, new(control.Monitor))
	if err != nil {
		return err
	}
	return check(in, ForChecker(in, units), counts)
}

// ForChecker returns a graph in the form that package certify takes.
func ForChecker(in *input.Graph, units []int64) certify.Graph {
	return certify.Graph{N: in.N, U: in.U, V: in.V, W: units, Name: in.Name}
}
