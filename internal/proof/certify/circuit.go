package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// CircuitClaim says that a walk from Start to End, which takes each arc so many
// times, is a heaviest one that takes them all. Arc i runs from U[i] to V[i].
type CircuitClaim struct {
	Counts           []int64 // by arc
	Start, End       int32
	AnyStart, AnyEnd bool // whether it must also beat the walks with another
	Potential        []int64
}

// Circuit returns nil only if the claim is true of a walk that has those counts.
// Net of the potentials no arc gains, so a walk weighs at most the net weights of
// all arcs once, plus the potential of its start, less that of its end. This one does.
func Circuit(g Graph, claim CircuitClaim) error {
	p := claim.Potential
	if len(p) != g.N || len(claim.Counts) != len(g.W) {
		return errors.New("the potentials and counts do not match the graph")
	}
	for e, w := range g.W {
		if w == dual.Absent {
			continue
		}
		u, v := g.U[e], g.V[e]
		switch loss := (primitive.Int128{}).Plus(p[u]).Minus(p[v]).Minus(w); {
		case claim.Counts[e] < 1:
			return fmt.Errorf("the arc from %s to %s is not walked", g.Name(u), g.Name(v))
		case loss.Negative():
			return fmt.Errorf("the potentials do not cover the arc from %s to %s", g.Name(u), g.Name(v))
		case claim.Counts[e] > 1 && loss != primitive.Int128{}:
			return fmt.Errorf("the arc from %s to %s is walked again, but is not tight", g.Name(u), g.Name(v))
		}
	}
	if claim.AnyStart && p[claim.Start] != slices.Max(p) {
		return fmt.Errorf("the potentials allow a better start than node %s", g.Name(claim.Start))
	}
	if claim.AnyEnd && p[claim.End] != slices.Min(p) {
		return fmt.Errorf("the potentials allow a better end than node %s", g.Name(claim.End))
	}
	return nil
}
