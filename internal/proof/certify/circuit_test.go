package certify

import (
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func TestCircuitVerdicts(t *testing.T) {
	for want, tamper := range map[string]func(*CircuitClaim){
		"":                   func(*CircuitClaim) {},
		"do not match":       func(c *CircuitClaim) { c.Potential = c.Potential[1:] },
		"0 to 10 is not wal": func(c *CircuitClaim) { c.Counts[1] = 0 },
		"do not cover":       func(c *CircuitClaim) { c.Potential[0]++ },
		"is not tight":       func(c *CircuitClaim) { c.Potential[0]-- },
		"better start":       func(c *CircuitClaim) { c.Start, c.End, c.AnyStart = 1, 1, true },
		"better end":         func(c *CircuitClaim) { c.AnyEnd = true },
	} {
		// Two arcs lead from 0 to 1, so a round trip takes the way back twice.
		g := Graph{N: 2, U: []int32{0, 0, 1, 1}, V: []int32{1, 1, 0, 0}, W: []int64{-1, -2, -5, dual.Absent}, Name: tenfold}
		claim := CircuitClaim{Counts: []int64{1, 1, 2, 0}, Potential: []int64{5, 0}}
		tamper(&claim)
		checkVerdict(t, want, Circuit(g, claim), want)
	}
}
