package answer

import (
	"errors"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/scale"
)

// A Task is a problem whose input has been read and checked.
type Task[Proof any] struct {
	In       *input.Graph
	Minimize bool
	// OnlyGains is set if no edge need be taken unless it gains something.
	OnlyGains bool
	Monitor   *control.Monitor
	// Engine solves for the greatest weight in the given units, or returns control.ErrOverflow.
	Engine func(units []int64) (Choice, Proof, error)
}

// Solve is one Attempt, with the first and last reports of progress.
func (t Task[Proof]) Solve() (*Answer, Proof, error) {
	t.Monitor.Begin(int64(t.In.N))
	a, proof, err := t.Attempt()
	if err == nil {
		t.Monitor.Finish()
	}
	return a, proof, err
}

// Attempt finds an answer, and looks again on a finer grid for as long as the
// rounding is the fault of edges too bad to matter.
func (t Task[Proof]) Attempt() (*Answer, Proof, error) {
	floor := math.Inf(-1)
	if t.OnlyGains {
		floor = 0
	}
	best, proof, err := t.solveAbove(floor)
	for err == nil && best.Gap > 0 {
		higher := best.Grid.Hopeless(t.In.W, best.weights, max(best.size(), int64(t.In.N/2)))
		if higher <= floor {
			break
		}
		floor = higher
		finer, finerProof, finerErr := t.solveAbove(floor)
		if err = finerErr; err == nil && finer.Gap < best.Gap {
			best, proof = finer, finerProof
		}
	}
	return best, proof, err
}

// solveAbove solves on the finest grid that holds the gains above floor and the duals that they lead to.
func (t Task[Proof]) solveAbove(floor float64) (_ *Answer, proof Proof, err error) {
	grid, err := scale.Fit(t.In.W, t.Minimize, floor, t.Monitor)
	if err != nil {
		return nil, proof, err
	}
	for ; ; grid = grid.Coarser() {
		units, err := grid.AllUnits(t.In.W, t.Monitor)
		if err != nil {
			return nil, proof, err
		}
		choice, proof, err := t.Engine(units)
		switch {
		case errors.Is(err, control.ErrOverflow):
		case err != nil:
			return nil, proof, err
		case slices.ContainsFunc(choice.Edges, func(e int32) bool { return units[e] == -scale.Limit }):
			// A hopeless edge, cut off at the grid's limit, looked better than it is.
		default:
			return New(t.In, grid, choice), proof, nil
		}
	}
}
