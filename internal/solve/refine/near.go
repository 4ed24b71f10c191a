package refine

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
)

// misreading bounds, in units of a grid, how far a weight's units are from either
// reading of it: one for rounding, and half a step of float64 at 2⁵⁸.
const misreading = 64

// Near returns the edges that an exact optimum may take, given a rounded answer
// and its duals. Each other edge has more slack than a trail of 2n edges can hide.
func Near(g solve.Reading, rounded *solve.Answer, d dual.Matching, monitor *control.Monitor) (*input.Graph, error) {
	if err := g.CheckSame(rounded.Nodes); err != nil {
		return nil, err
	}
	d.C -= 2 * 2 * int64(g.N+1) * misreading
	sieve, err := certify.NewSieve(g.N, certify.SieveClaim{Duals: d})
	if err != nil {
		return nil, err
	}
	near := &input.Graph{Nodes: g.Nodes}
	return near, g.Each(func(batch *input.Graph) error {
		units, err := rounded.Grid.AllUnits(batch.W, monitor)
		for e, w := range units {
			if u, v := batch.U[e], batch.V[e]; w != dual.Absent && !sieve.Covers(u, v, w) {
				near.Append(u, v, input.Line{ID: batch.Line(int32(e)), W: batch.W[e]})
			}
		}
		return err
	})
}
