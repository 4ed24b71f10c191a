package workload

import (
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph/topo"
)

// firstEdge stands in for a solver of T-joins.
func firstEdge(in Instance) []blossom.Edge { return []blossom.Edge{{W: in.W[0]}} }

func TestJoinProblemsAreFeasible(t *testing.T) {
	for _, kind := range Join {
		for seed := range 30 {
			in := kind.Make(seeded(uint64(seed)), MinNodes+7*seed)
			if components := len(topo.ConnectedComponents(in.Graph())); components != 1 || len(in.Terminals)%2 != 0 {
				t.Errorf("%s with seed %d has %d components and %d terminals", kind.Name, seed, components, len(in.Terminals))
			}
		}
	}
}

func TestEdgeCountsOfRoadsAndLattices(t *testing.T) {
	if got := len(roads(seeded(1), 1000).W); got < 1350 || got > 1400 {
		t.Errorf("1000 junctions have %d roads, want nearly 1400", got)
	}
	if square, cube := len(latticePairs(25, 2)), len(latticePairs(27, 3)); square != 40 || cube != 54 {
		t.Errorf("the square has %d edges and the cube %d, want 40 and 54", square, cube)
	}
}
