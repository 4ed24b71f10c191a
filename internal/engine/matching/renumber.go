package matching

import "slices"

// A numbering relates the engine's vertices to the given ones. The zero value is the identity.
type numbering struct {
	given []int32  // by the engine's vertex
	own   []vertex // by given vertex
}

func (n *numbering) toGiven(v vertex) int32 {
	if n.given == nil || v == none {
		return int32(v)
	}
	return n.given[v]
}

func (n *numbering) toOwn(v int32) vertex {
	if n.own == nil {
		return vertex(v)
	}
	return n.own[v]
}

const (
	// Below cachedVertices, a graph's order hardly matters.
	cachedVertices = 1 << 16
	// A cluster is the first clusterSize vertices of a breadth-first search.
	clusterSize    = 256
	sampleClusters = 16
)

// renumber puts neighbours near each other in memory, if they are not and can
// be. That halves the cache misses on a map or a mesh whose IDs are arbitrary.
// It must come before the engine has any other state.
func (s *engine) renumber(g Graph) error {
	if s.order() < cachedVertices {
		return nil
	}
	n := numbering{make([]int32, 0, s.order()), slices.Repeat([]vertex{none}, len(s.vertices))}
	if !s.worthRenumbering(&n) {
		return s.charge()
	}
	// Each cluster starts at the edge of the last, where the cache is still warm.
	var seeds []vertex
	for v := range s.order() {
		for seeds = append(seeds, v); len(seeds) > 0; {
			seed := seeds[len(seeds)-1]
			seeds = s.addCluster(&n, seed, seeds[:len(seeds)-1])
			if err := s.charge(); err != nil {
				return err
			}
		}
	}

	degrees := make([]span, len(s.spans))
	for v, given := range n.given {
		degrees[v].end = int32(len(s.from(vertex(given))))
	}
	s.spans, s.numbering = degrees, n
	return s.fill(g, n, s.monitor)
}

// worthRenumbering numbers a few clusters, and reports whether most of their
// edges stay within a cluster, yet join vertices that were far apart.
func (s *engine) worthRenumbering(n *numbering) bool {
	arcs, within, far := 0, 0, 0
	for i := range vertex(sampleClusters) {
		first := vertex(len(n.given))
		s.addCluster(n, s.order()/sampleClusters*i, nil)
		for _, v := range n.given[first:] {
			for _, a := range s.from(vertex(v)) {
				if arcs++; n.own[a.head] >= first {
					within++
				}
				if max(int32(a.head)-v, v-int32(a.head)) > cachedVertices/8 {
					far++
				}
			}
		}
	}
	return 4*within > 3*arcs && 2*far > arcs
}

// addCluster numbers a cluster around the seed, and appends to seeds some vertices just outside it.
func (s *engine) addCluster(n *numbering, seed vertex, seeds []vertex) []vertex {
	if n.own[seed] != none {
		return seeds
	}
	first, border := len(n.given), len(seeds)
	n.own[seed], n.given = vertex(first), append(n.given, int32(seed))
	for i := first; i < len(n.given); i++ {
		arcs := s.from(vertex(n.given[i]))
		s.work += len(arcs)
		for _, a := range arcs {
			switch {
			case n.own[a.head] != none:
			case len(n.given)-first < clusterSize:
				n.own[a.head], n.given = vertex(len(n.given)), append(n.given, int32(a.head))
			case len(seeds)-border < clusterSize/8:
				seeds = append(seeds, a.head)
			}
		}
	}
	return seeds
}
