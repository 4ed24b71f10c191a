package refine

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"github.com/blossom/blossom/internal/solve/scale"
)

// Problem asks for a heaviest matching or, if it has capacities, a heaviest f-factor.
type Problem struct {
	N        int
	U, V     []int32
	Gains    Gains
	Usable   []int32 // the edges that may be taken, in order
	Capacity []int64 // by edge
	Solver
	Monitor *control.Monitor
}

// A Solver is the ordinary one, which maximises.
type Solver interface {
	// Solve takes the capacities by line, and numbers the base edges by line.
	Solve(g *blossom.Graph, capacity []int64, monitor *control.Monitor) (*solve.Answer, dual.Factor, error)
	// FixesDegrees reports whether, as the last solve showed, every node must be at its bound.
	FixesDegrees() bool
}

// ErrTooLarge takes millions of nodes, in blossoms that nest nearly as deep.
var ErrTooLarge = fmt.Errorf("%w: the problem is too large to be solved exactly, since its duals leave no room for more bits", blossom.ErrInvalidInput)

// A Solution is an exact optimum.
type Solution struct {
	Counts []int64 // by edge
	dual.Layers
}

// A round is a graph with small whole weights, and its solution.
type round struct {
	low     int       // a unit of weight is 2^low
	pieces  []int32   // its edges
	weights []float64 // by place in pieces
	counts  []int64   // likewise
	duals   dual.Factor
}

// firstRoom is the bits of a round's weights, until its duals overflow. They reach the solver as float64.
const firstRoom = 53

type refinery struct {
	Problem
	dual.Layers
	room   int     // the bits of a round's weights
	doomed []int32 // by piece: it cannot matter to a round whose low is less than this
	last   round
}

// Solve takes one round for about every 50 − log₂ n bits in which some gain has a 1.
func (p Problem) Solve() (*Solution, error) {
	r := &refinery{Problem: p, room: firstRoom, last: round{low: p.Gains.width(), pieces: p.Usable}}
	r.makePieces()
	for {
		high := r.Gains.widthBelow(r.edgesOf(r.last.pieces), r.last.low)
		if high == 0 && r.List != nil {
			return &Solution{r.countsByEdge(), r.Layers}, nil
		}
		next, err := r.nextRound(high)
		if err == nil {
			err = r.solve(&next)
		}
		if err == control.ErrOverflow {
			r.room -= 4
			continue
		} else if err != nil {
			return nil, err
		}
		r.last = next
		r.record()
		r.Monitor.Remaining(int64(r.N) * int64(next.low) / int64(max(p.Gains.width(), 1)))
	}
}

// nextRound returns the round that takes in the bits just below high.
func (r *refinery) nextRound(high int) (next round, err error) {
	if r.List == nil {
		next = round{low: max(high-r.room, 0), pieces: r.last.pieces, weights: make([]float64, len(r.last.pieces))}
	} else {
		next = r.carry(high)
	}
	if next.low >= high && high > 0 {
		return next, ErrTooLarge
	}
	r.Gains.addDigits(next.weights, r.edgesOf(next.pieces), next.low, high)
	return next, r.Monitor.Spend(len(next.pieces) + r.N)
}

func (r *refinery) solve(next *round) (err error) {
	if r.Capacity == nil {
		next.counts, next.duals, err = r.solveGraph(next.pieces, next.weights, nil)
		return err
	}
	return r.solveInBundles(next)
}

// solveGraph returns the copies taken of each of some edges, under the given weights.
func (r *refinery) solveGraph(edges []int32, weights []float64, capacity []int64) (counts []int64, _ dual.Factor, _ error) {
	u, v, g := r.U, r.V, new(blossom.Graph)
	if r.Capacity != nil || len(edges) < len(u) {
		u, v = primitive.Gather(u, edges), primitive.Gather(v, edges)
	}
	*flat.Open(g) = flat.New(r.N, u, v, weights)
	quiet := &control.Monitor{Settings: control.Settings{Context: r.Monitor.Context, Gabow: r.Monitor.Gabow}}
	answer, duals, err := r.Solver.Solve(g, capacity, quiet)
	if err != nil {
		return nil, duals, err
	}
	if answer.Grid != (scale.Grid{}) {
		return nil, duals, control.ErrOverflow // it had to round
	}
	counts = make([]int64, len(edges))
	for _, e := range answer.Edges() {
		counts[e.Line] = e.Count
	}
	return counts, duals, nil
}

// record adds the last round to the proof.
func (r *refinery) record() {
	r.List = append(r.List, dual.Layer{Factor: r.last.duals, Shift: r.last.low})
	if r.Capacity != nil {
		r.splitPieces()
	}
}

func (r *refinery) countsByEdge() []int64 {
	counts := make([]int64, len(r.U))
	for i, e := range r.edgesOf(r.last.pieces) {
		counts[e] += r.last.counts[i]
	}
	return counts
}
