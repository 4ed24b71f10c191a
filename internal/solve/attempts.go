package solve

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
)

// A Task is a problem whose input has been read and checked.
type Task struct {
	In       *input.Graph
	Minimize bool
	// OnlyGains is set if no edge need be taken unless it gains something.
	OnlyGains bool
	Monitor   *control.Monitor
}

// Attempts keeps the best answer to a Task, and its proof, over a scale.Sequence.
type Attempts[Proof any] struct {
	in    *input.Graph
	grids scale.Sequence
	best  *Answer
	proof Proof
}

// NewAttempts returns the Attempts at a task, before the first.
func NewAttempts[Proof any](t Task) Attempts[Proof] {
	return Attempts[Proof]{in: t.In, grids: scale.Sequence{Weights: t.In.W, Minimize: t.Minimize, OnlyGains: t.OnlyGains, Monitor: t.Monitor}}
}

// Scaled yields the graph in whole weights, once for each grid. Each search of it must be given to Record.
func (a *Attempts[Proof]) Scaled(yield func(dual.Graph) bool) {
	for units := range a.grids.All {
		if !yield(a.in.InUnits(units)) {
			return
		}
	}
}

// Grid returns the grid of the graph that Scaled last yielded.
func (a *Attempts[Proof]) Grid() scale.Grid { return a.grids.Grid }

// Record puts what a search took in the caller's terms. Any error but control.ErrOverflow ends the attempts.
func (a *Attempts[Proof]) Record(choice Choice, proof Proof, err error) {
	if a.grids.Fails(err, choice.Edges) {
		if err != nil && err != control.ErrOverflow {
			a.proof = proof
		}
		return
	}
	answer := NewAnswer(a.in, a.grids.Grid, choice)
	if a.grids.Improves(answer.Gap, answer.weights, max(answer.Size(), int64(a.in.N/2))) {
		a.best, a.proof = answer, proof
	}
}

// Best returns the answer with the least gap. If a search failed, its proof comes with the error.
func (a *Attempts[Proof]) Best() (*Answer, Proof, error) {
	if err := a.grids.Err(); err != nil {
		return nil, a.proof, err
	}
	return a.best, a.proof, nil
}

// Release lets a later solve reuse the memory of the task's edges and of the last graph yielded.
// An Answer needs neither, but the caller's proof and error must not.
func (a *Attempts[Proof]) Release() {
	a.in.Release()
	a.grids.Release()
}
