package main

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/workload"
)

// A reduction is a matching problem that stands for another problem.
type reduction struct {
	matching workload.Instance
	surplus  float64 // the matching's optimum less the other problem's
}

func unreduced(in workload.Instance) reduction { return reduction{matching: in} }

// reduceDegree gives each node a copy for each unit of its degree. An edge that
// may be reused joins all the copies of its ends.
//
// Any other edge becomes a path of three edges of its weight, from the copies
// of one end to those of the other. Matching the middle leaves the edge out,
// and matching both sides takes it, for its weight once more.
func reduceDegree(in workload.Instance) reduction {
	r := reduction{matching: workload.Instance{Minimize: in.Minimize, Size: in.Size}}
	copies := make([]nodeRange, in.N)
	for v, degree := range in.Degree {
		copies[v] = r.addNodes(int(degree))
	}
	for i, w := range in.W {
		u, v := copies[in.U[i]], copies[in.V[i]]
		if in.Reuse {
			r.joinAll(u, v, w)
			continue
		}
		nearU, nearV := r.addNodes(1), r.addNodes(1)
		r.joinAll(u, nearU, w)
		r.joinAll(nearU, nearV, w)
		r.joinAll(nearV, v, w)
		// A path that only loses weight stays unmatched if it may.
		if in.Size == blossom.Perfect || lemonSign(in)*w > 0 {
			r.surplus += w
		}
	}
	return r
}

// A nodeRange is the nodes from first up to, but not including, end.
type nodeRange struct{ first, end int32 }

func (r *reduction) addNodes(count int) nodeRange {
	first := r.matching.N
	r.matching.N += count
	return nodeRange{int32(first), int32(r.matching.N)}
}

func (r *reduction) joinAll(from, to nodeRange, w float64) {
	m := &r.matching
	for u := from.first; u < from.end; u++ {
		for v := to.first; v < to.end; v++ {
			m.U, m.V, m.W = append(m.U, u), append(m.V, v), append(m.W, w)
		}
	}
}
