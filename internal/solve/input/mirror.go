package input

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// A mirror checks during a walk, in O(n) memory, that a graph is the same from both ends of each edge.
type mirror struct {
	g       graph.Graph
	nodes   Nodes
	between lineReader
	// balance is by vertex: a checksum of its edges to lesser vertices as they list them, less the same as it lists them.
	balance []uint64
}

func newMirror(g graph.Graph, nodes Nodes, between lineReader) *mirror {
	return &mirror{g: g, nodes: nodes, between: between, balance: make([]uint64, nodes.N)}
}

// note counts the lines that u lists to v.
func (m *mirror) note(u, v int32, lines []Line) {
	if u < v {
		m.balance[v] += checksum(u, lines)
	} else if v < u {
		m.balance[u] -= checksum(v, lines)
	}
}

func checksum(lesserEnd int32, lines []Line) (sum uint64) {
	for _, l := range lines {
		w := l.W
		if w == 0 {
			w = 0 // and not -0
		} else if math.IsNaN(w) {
			w = math.NaN()
		}
		sum += primitive.Hash(int64(primitive.Hash(int64(lesserEnd)+1) + math.Float64bits(w)))
	}
	return sum
}

// checkNode follows the lines of u. If its balance is out, it finds the edge that is to blame.
func (m *mirror) checkNode(u int32, monitor *control.Monitor) error {
	if m.balance[u] == 0 {
		return nil
	}
	own, err := appendNeighbours(nil, m.nodes, m.g, u)
	if err != nil {
		return err
	}
	for v := range u {
		theirs, err := appendNeighbours(nil, m.nodes, m.g, v)
		if err == nil {
			err = m.compare(v, u, theirs, own)
		}
		if err == nil {
			err = monitor.Spend(fromCost + len(theirs))
		}
		if err != nil {
			return err
		}
	}
	return fmt.Errorf("%w: the edges of node %s changed while the graph was read", blossom.ErrInvalidInput, m.nodes.Name(u))
}

// compare fails unless u and v, with the given neighbours, list the same lines to each other.
func (m *mirror) compare(u, v int32, fromU, fromV []int32) error {
	out, err := m.listed(u, v, fromU)
	if err != nil {
		return err
	}
	back, err := m.listed(v, u, fromV)
	if err != nil || checksum(u, out) == checksum(u, back) {
		return err
	}
	if len(out) == 0 {
		u, v, out, back = v, u, back, out
	}
	how := "is not listed"
	if len(back) > 0 {
		how = fmt.Sprintf("weighs %v, but %v", weightsOf(out), weightsOf(back))
	}
	return fmt.Errorf("%w: the graph is directed: the edge from %s to %s %s from %[3]s to %[2]s", blossom.ErrInvalidInput, m.nodes.Name(u), m.nodes.Name(v), how)
}

func (m *mirror) listed(u, v int32, neighbours []int32) ([]Line, error) {
	if _, found := slices.BinarySearch(neighbours, v); !found {
		return nil, nil
	}
	return m.between.sorted(nil, m.nodes.ID(u), m.nodes.ID(v))
}

func weightsOf(lines []Line) string {
	text := fmt.Sprint(lines[0].W)
	for _, l := range lines[1:] {
		text += fmt.Sprint(" and ", l.W)
	}
	return text
}
