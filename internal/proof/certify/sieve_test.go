package certify

import (
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

// sieveClaim covers a weight of 1 within the blossom 0 1 2, and of 0 elsewhere. Node 3 is inner, and 4 is outer.
func sieveClaim() SieveClaim {
	duals := zeroDuals(5).Matching
	duals.Blossoms = []dual.Blossom{{End: 3, Z: 2}}
	return SieveClaim{Duals: duals, Barrier: &dual.Barrier{Inner: []int32{3}, Outer: []int32{4}}, Loops: true}
}

func TestNewSieveRejects(t *testing.T) {
	for want, tamper := range map[string]func(*SieveClaim){
		"do not match":  func(c *SieveClaim) { c.Duals.Y = c.Duals.Y[1:] },
		"negative":      func(c *SieveClaim) { c.Duals.Blossoms[0].Z = -1 },
		"separate sets": func(c *SieveClaim) { c.Barrier.Outer[0] = 3 },
	} {
		claim := sieveClaim()
		tamper(&claim)
		_, err := NewSieve(5, claim)
		checkVerdict(t, want, err, want)
	}
}

func TestSiftVerdicts(t *testing.T) {
	type edges = [][3]int64 // u, v and weight
	asIs := func(*SieveClaim) {}
	noLoops := func(c *SieveClaim) { c.Loops = false }
	noBarrier := func(c *SieveClaim) { c.Barrier = nil }
	for name, test := range map[string]struct {
		change func(*SieveClaim)
		batch  edges
		kept   []int32
		want   string
	}{
		"covered edges":                 {noBarrier, edges{{0, 1, 1}, {0, 0, 1}, {0, 4, 0}}, nil, ""},
		"a named edge":                  {noBarrier, edges{{2, 3, 9}}, []int32{0}, ""},
		"a heavy edge within":           {noLoops, edges{{0, 1, 2}}, nil, "between 0 and 10"},
		"a heavy edge that leaves":      {asIs, edges{{0, 3, 1}}, nil, "between 0 and 30"},
		"a heavy loop":                  {asIs, edges{{0, 0, 2}}, nil, "between 0 and 0"},
		"loops of no use":               {noLoops, edges{{0, 0, 2}, {4, 4, 0}}, nil, ""},
		"an absent edge joins nothing":  {asIs, edges{{0, 1, dual.Absent}, {0, 1, 0}}, []int32{1}, ""},
		"a spanning forest":             {asIs, edges{{0, 1, 0}, {1, 2, 0}, {2, 0, 0}}, []int32{0, 1}, ""},
		"edges at an inner node":        {asIs, edges{{3, 0, 0}, {1, 3, 0}, {3, 4, 0}}, nil, ""},
		"every edge from an outer node": {asIs, edges{{4, 0, 0}, {4, 0, 0}, {4, 4, 0}}, []int32{0, 1, 2}, ""},
		"every edge to an outer node":   {asIs, edges{{0, 4, 0}, {0, 4, 0}}, []int32{0, 1}, ""},
	} {
		claim, batch := sieveClaim(), proof{Graph: Graph{N: 5, Name: tenfold}}
		test.change(&claim)
		for _, e := range test.batch {
			batch.addEdge(int32(e[0]), int32(e[1]), e[2])
		}
		sieve, err := NewSieve(5, claim)
		if err != nil {
			t.Fatal(err)
		}
		kept, err := sieve.Sift(batch.Graph, Limits{}, func(u, v int32) bool { return u == 2 && v == 3 })
		checkVerdict(t, name, err, test.want)
		if !slices.Equal(kept, test.kept) {
			t.Errorf("%s: kept %v, want %v", name, kept, test.kept)
		}
	}
}
