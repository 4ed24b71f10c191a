package input

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/scramble"
	"gonum.org/v1/gonum/graph"
)

// A mirror checks during a walk, in O(n) memory, that a graph is the same from both ends of each edge.
type mirror struct {
	g       graph.Graph
	nodes   Nodes
	between lineReader
	back    []Line

	lesser  []int32  // the neighbours below the node being walked
	balance []uint64 // by vertex: a checksum of the lesser nodes that list it or that it lists, but not both
}

func newMirror(g graph.Graph, nodes Nodes, between lineReader) *mirror {
	return &mirror{g: g, nodes: nodes, between: between, balance: make([]uint64, nodes.N)}
}

func (m *mirror) checkEdge(u, v int32, lines []Line) (err error) {
	uid, vid := m.nodes.ID(u), m.nodes.ID(v)
	if m.back, err = m.between.sorted(m.back, vid, uid); err != nil {
		return err
	}
	if m.g.Edge(vid, uid) == nil || !slices.EqualFunc(lines, m.back, sameWeight) {
		return m.oneWay(u, v)
	}
	if len(lines) > 0 && u != v {
		m.balance[max(u, v)] ^= scramble.Bits(int64(min(u, v)))
		if v < u {
			m.lesser = append(m.lesser, v)
		}
	}
	return nil
}

// checkNode follows the edges of u. Edges are taken from their lesser end, so one that only the other end lists would be lost.
func (m *mirror) checkNode(u int32, monitor *control.Monitor) error {
	lesser := m.lesser
	if m.lesser = m.lesser[:0]; m.balance[u] == 0 {
		return nil
	}
	for _, v := range lesser {
		listed, err := appendNeighbours(nil, m.nodes, m.g, v)
		if err != nil {
			return err
		}
		if !slices.Contains(listed, u) {
			return m.oneWay(u, v)
		}
		if err := monitor.Spend(fromCost + len(listed)); err != nil {
			return err
		}
	}
	return nil
}

func (m *mirror) oneWay(u, v int32) error {
	return fmt.Errorf("%w: the graph is directed: the edge from %d to %d has no equal from %[3]d to %[2]d", blossom.ErrInvalidInput, m.nodes.ID(u), m.nodes.ID(v))
}
