package matching

import (
	"math"
	"slices"
	"testing"
)

// A tally counts what searches do, to show that a graph is as hard as it is meant to be.
type tally struct {
	watcher
	s              *engine
	shrinks, exits int // an exit is a vertex leaving the tree with its inner blossom
}

func (c *tally) shrunk(b node) {
	c.shrinks++
	c.watcher.shrunk(b)
}

func (c *tally) released(b node) {
	c.exits += c.s.forest.Size(b)
	c.watcher.released(b)
}

// searchCosts runs the paper's search from each vertex that zeroStart leaves
// unmatched, and returns the operations that each search took.
func searchCosts(t *testing.T, g Graph) (costs []int64, counts *tally) {
	s := zeroStart(t, g)
	p := s.handOver()
	counts = &tally{watcher: p, s: s}
	s.watcher = counts
	operations := func() int64 { return p.schedule.Steps() + s.monitor.Work() }
	for _, root := range p.roots {
		if before := operations(); s.needsTree(root) {
			if _, err := p.search([]vertex{root}, math.MaxInt64); err != nil {
				t.Fatal(err)
			}
			costs = append(costs, operations()-before)
		}
	}
	return costs, counts
}

func TestSearchCostFollowsTheBound(t *testing.T) {
	for _, family := range []struct {
		name     string
		make     func(n int) Graph
		smallest int
		isHard   func(c *tally, n int) bool
	}{
		{"dense", denseGraph, 24, func(c *tally, n int) bool { return c.shrinks >= n/8 }},
		{"onion", onionGraph, 256, func(c *tally, n int) bool { return c.exits >= n*n/4 }},
		{"chords", chordGraph, 256, func(c *tally, n int) bool { return c.shrinks >= n/4 }},
	} {
		t.Run(family.name, func(t *testing.T) {
			var ratios []float64
			for n := family.smallest; n <= 64*family.smallest; n *= 4 {
				g := family.make(n)
				costs, counts := searchCosts(t, g)
				if !family.isHard(counts, n) {
					t.Errorf("size %d is too easy: %d shrinks and %d exits", n, counts.shrinks, counts.exits)
				}
				bound := float64(len(g.W)) + float64(g.N)*math.Log2(float64(g.N))
				ratios = append(ratios, float64(slices.Max(costs))/bound)
			}
			t.Logf("operations over m + n log n: %.2f", ratios)
			// A stray factor of log n would add three quarters or more.
			if slices.Max(ratios) > 1.3*ratios[0] {
				t.Errorf("the ratios grow: %.2f", ratios)
			}
		})
	}
}

func TestASearchPaysOnlyForWhatItReaches(t *testing.T) {
	g := onionGraph(32)
	want, _ := searchCosts(t, g)
	for end := g.N + 200_000; g.N < end; g.N += 2 {
		add(&g, g.N, g.N+1, 0)
	}
	if got, _ := searchCosts(t, g); len(got) != 2 || !slices.Equal(got, want) {
		t.Errorf("the two searches cost %v beside a huge graph, and %v alone", got, want)
	}
}
