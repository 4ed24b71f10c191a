package oracle

// A DegreeProblem has at most 8 vertices. Edge i joins U[i] and V[i], and has
// Capacity[i] copies of weight W[i]. No degree within the limits may exceed 255.
type DegreeProblem struct {
	U, V        []int32
	W, Capacity []int64
	Min, Max    []int64 // by vertex
}

// Subgraphs returns, for each size that a subgraph within the bounds can have,
// the greatest weight of one. It tries every list of degrees.
func Subgraphs(p DegreeProblem) map[int64]int64 {
	type degrees [8]uint8
	heaviest := map[degrees]int64{{}: 0}
	for e, w := range p.W {
		u, v, next := p.U[e], p.V[e], make(map[degrees]int64, len(heaviest))
		for d, total := range heaviest {
			for copies := int64(0); copies <= p.Capacity[e] && int64(d[u]) <= p.Max[u] && int64(d[v]) <= p.Max[v]; copies++ {
				keepGreater(next, d, total+copies*w)
				d[u]++
				d[v]++
			}
		}
		heaviest = next
	}

	bySize := map[int64]int64{}
	for d, total := range heaviest {
		ends, enough := int64(0), true
		for v, least := range p.Min {
			ends, enough = ends+int64(d[v]), enough && int64(d[v]) >= least
		}
		if enough {
			keepGreater(bySize, ends/2, total)
		}
	}
	return bySize
}

func keepGreater[K comparable](best map[K]int64, key K, value int64) {
	if old, ok := best[key]; !ok || value > old {
		best[key] = value
	}
}
