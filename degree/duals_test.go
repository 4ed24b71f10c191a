package degree_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
)

const freedom = -1 // in place of a far end, for the freedom in a node's degree

// checkCopies checks so many taken or untaken copies of e against their covers, as blossom.Duals defines them.
func (in instance) checkCopies(d blossom.Duals, e edge, line int64, taken bool, copies int64) error {
	cover := d.Node[e.u]
	if e.v != freedom {
		cover += d.Node[e.v] + d.Size
	}
	baseCover, isBase := cover, false
	for _, b := range d.Blossoms {
		holds := func(v int64) bool {
			return slices.ContainsFunc(b.Nodes, func(n graph.Node) bool { return n.ID() == v })
		}
		leaves := holds(e.u) != holds(e.v)
		named := b.Base.T == nil && e.v == freedom && b.Base.F.ID() == e.u || b.Base.T != nil && e.v != freedom && b.Base.Line == line
		named = named && (b.Base.Count == 1) == taken
		if named && (!leaves || !holds(b.Base.F.ID()) || b.Base.W != e.w || b.Base.T != nil && b.Base.F.ID()+b.Base.T.ID() != e.u+e.v) {
			return fmt.Errorf("the base %+v is not an edge out of %v", b.Base, b.Nodes)
		}
		inside := holds(e.u) && holds(e.v)
		if inside || leaves && taken {
			cover += b.Value
		}
		if inside || leaves && taken != named {
			baseCover += b.Value
		}
		isBase = isBase || named
	}

	fits := func(cover float64) bool {
		return math.Abs(cover-e.w) < 1e-9 || taken == (in.sign()*cover < in.sign()*e.w)
	}
	if isBase {
		if copies--; copies < 0 || !fits(baseCover) {
			return fmt.Errorf("the base copy of %+v, taken %t, has the cover %v or does not exist", e, taken, baseCover)
		}
	}
	if copies > 0 && !fits(cover) {
		return fmt.Errorf("%+v, taken %t, has the cover %v", e, taken, cover)
	}
	return nil
}

func (in instance) checkDuals(t *testing.T, name string, s *degree.Subgraph) {
	d, counts := s.Duals(), map[int64]int64{}
	if len(d.Node) != len(in.max) || d.Size != 0 && (in.size == 0 || in.size == blossom.Perfect) {
		t.Fatalf("%s: got the duals %+v", name, d)
	}
	for _, b := range d.Blossoms {
		if in.sign()*b.Value <= 0 {
			t.Fatalf("%s: a blossom has the value %v", name, b.Value)
		}
	}
	check := func(e edge, line, taken, untaken int64) {
		for isTaken, copies := range map[bool]int64{true: taken, false: untaken} {
			if err := in.checkCopies(d, e, line, isTaken, copies); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
		}
	}
	for _, e := range s.Edges() {
		counts[e.Line] = e.Count
	}
	for i, e := range in.edges {
		check(e, int64(i), counts[int64(i)], e.copies()-counts[int64(i)])
	}
	for v := range int64(len(in.max)) {
		check(edge{u: v, v: freedom}, 0, in.max[v]-s.Degree(v), s.Degree(v)-in.least(v))
	}
}

func TestDualsMeetTheirDocumentedConditions(t *testing.T) {
	bases := map[string]int{}
	for seed := range uint64(1000) {
		rng := rand.New(rand.NewPCG(seed, 4))
		n := 3 + rng.IntN(12)
		// Decimal weights need the duals scaled back.
		in := randomInstance(rng, n, 2*n, []int64{1, 1, 3, 1e9}[rng.IntN(4)]).reweighted(func(w float64) float64 { return w / 10 })
		for name, algorithm := range algorithms {
			name := fmt.Sprintf("seed %d, %s", seed, name)
			if s := in.solve(t, name, algorithm); s != nil {
				in.checkDuals(t, name, s)
				for _, b := range s.Duals().Blossoms {
					bases[fmt.Sprintf("freedom %t, taken %d", b.Base.T == nil, b.Base.Count)]++
				}
			}
		}
	}
	if len(bases) != 4 {
		t.Errorf("not every kind of base was seen: %v", bases)
	}
}
