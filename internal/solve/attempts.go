package solve

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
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

// Attempt finds an answer on the finest grid that works. If the engine fails, its proof comes with the error.
func (t Task[Proof]) Attempt() (*Answer, Proof, error) {
	best, err := scale.Refine(scale.Floor(t.OnlyGains), func(floor float64) (result[Proof], error) {
		grid, err := scale.Fit(t.In.W, t.Minimize, floor, t.Monitor)
		if err != nil {
			return result[Proof]{}, err
		}
		cutOff := int64(-scale.Limit)
		return scale.Coarsen(grid, func(grid scale.Grid) (result[Proof], error) { return t.solveOn(grid, &cutOff) })
	})
	return best.answer, best.proof, err
}

// solveOn gives the edges that are beyond the grid the weight cutOff. They may be
// what makes the duals overflow, so then it shrinks along with the other weights.
func (t Task[Proof]) solveOn(grid scale.Grid, cutOff *int64) (r result[Proof], err error) {
	units, err := grid.AllUnits(t.In.W, t.Monitor)
	if err != nil {
		return r, err
	}
	choice, proof, err := t.Engine(scale.WithCutOff(units, *cutOff))
	switch {
	case err == control.ErrOverflow:
		*cutOff /= 4
		return r, err
	case err != nil:
		return result[Proof]{proof: proof}, err
	case scale.CutOff(units, choice.Edges):
		return r, control.ErrOverflow
	}
	return result[Proof]{t.In, New(t.In, grid, choice), proof}, nil
}

// A result is the scale.Result of a Task.
type result[Proof any] struct {
	in     *input.Graph
	answer *Answer
	proof  Proof
}

func (r result[Proof]) Gap() float64 { return r.answer.Gap }

func (r result[Proof]) Hopeless() float64 {
	return r.answer.Grid.Hopeless(r.in.W, r.answer.weights, max(r.answer.size(), int64(r.in.N/2)))
}
