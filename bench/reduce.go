package main

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
)

// A reduction is a matching problem, or a two-sided one with bounds, that stands for another problem.
type reduction struct {
	matching workload.Instance
	surplus  float64 // the matching's optimum less the other problem's
}

func unreduced(in workload.Instance) reduction { return reduction{matching: in} }

// reduceToFlow leaves a two-sided problem to LEMON's flows. A matching in it takes every row.
func reduceToFlow(in workload.Instance) reduction {
	if in.Degree == nil {
		in.Least = append(slices.Repeat([]int64{1}, in.Rows), make([]int64, in.N-in.Rows)...)
		in.Degree, in.Size = slices.Repeat([]int64{1}, in.N), 0
	}
	return reduction{matching: in}
}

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

// reduceJoin gives each edge a node at either end, and takes the edge if the two
// are matched. At a vertex, the ends of the other edges pair up for nothing, with
// one spare node where that needs it to give the vertex the right parity.
//
// With no negative cycle, a shortest path costs the same as the join of its ends.
func reduceJoin(in workload.Instance) reduction {
	r := reduction{matching: workload.Instance{Minimize: true, Size: blossom.Perfect}}
	ends, isTerminal := make([][]nodeRange, in.N), make([]bool, in.N)
	for _, v := range in.Terminals {
		isTerminal[v] = true
	}
	for i, w := range in.W {
		nearU, nearV := r.addEdge(w)
		ends[in.U[i]], ends[in.V[i]] = append(ends[in.U[i]], nearU), append(ends[in.V[i]], nearV)
		if in.Tour {
			r.surplus -= w
		}
	}
	for v, nodes := range ends {
		if len(nodes)%2 == 1 != isTerminal[v] {
			nodes = append(nodes, r.addNodes(1))
		}
		r.pairAnyEvenSubset(nodes)
	}
	return r
}

// pairAnyEvenSubset joins the nodes by a chain of small cliques, of linear size.
// The link between two cliques is left unmatched to pass an odd node along.
func (r *reduction) pairAnyEvenSubset(nodes []nodeRange) {
	const clique = 4
	for len(nodes) > clique {
		near, far := r.addEdge(0)
		r.pairAnyEvenSubset(append(nodes[:clique-1:clique-1], near))
		nodes = append(nodes[clique-1:], far)
	}
	for i, u := range nodes {
		for _, v := range nodes[:i] {
			r.joinAll(u, v, 0)
		}
	}
}

// addEdge adds an edge between two new nodes.
func (r *reduction) addEdge(w float64) (u, v nodeRange) {
	u, v = r.addNodes(1), r.addNodes(1)
	r.joinAll(u, v, w)
	return u, v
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
