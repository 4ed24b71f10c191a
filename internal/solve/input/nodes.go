package input

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// Nodes numbers the caller's nodes from 0, in order of ID.
type Nodes struct {
	N     int
	first int64        // the least ID
	ids   []int64      // nil if the IDs are consecutive
	nodes []graph.Node // nil if every node is a simple.Node
}

// ID returns the ID of vertex v.
func (t *Nodes) ID(v int32) int64 {
	if t.ids == nil {
		return t.first + int64(v)
	}
	return t.ids[v]
}

// Node returns the caller's node for vertex v.
func (t Nodes) Node(v int32) graph.Node {
	if t.nodes == nil {
		return simple.Node(t.ID(v))
	}
	return t.nodes[v]
}

// Name returns what messages call vertex v.
func (t Nodes) Name(v int32) string { return message.Node(t.Node(v)) }

// Box makes the nodes once, so that Node never allocates.
func (t *Nodes) Box() {
	nodes := make([]graph.Node, t.N)
	for v := range nodes {
		nodes[v] = t.Node(int32(v))
	}
	t.nodes = nodes
}

// List returns the caller's nodes for the given vertices.
func (t Nodes) List(vertices []int32) []graph.Node {
	nodes := make([]graph.Node, len(vertices))
	for i, v := range vertices {
		nodes[i] = t.Node(v)
	}
	return nodes
}

// Vertex returns the number of the node with the given ID, if there is one.
func (t *Nodes) Vertex(id int64) (v int32, ok bool) {
	if t.ids == nil {
		return int32(id - t.first), uint64(id-t.first) < uint64(t.N)
	}
	i, ok := slices.BinarySearch(t.ids, id)
	return int32(i), ok
}

// Same reports whether the two tables hold the same IDs.
func (t Nodes) Same(other Nodes) bool {
	return t.N == other.N && t.first == other.first && slices.Equal(t.ids, other.ids)
}

type namedNode struct {
	id   int64
	node graph.Node
}

// readFewNodes is a quicker readNodes for the usual small graph: one of gonum's own, on simple nodes from 0 up.
func readFewNodes(from graph.Graph) (t Nodes, ok bool) {
	const few = 1 << 10
	g, ok := from.(*simple.WeightedUndirectedGraph)
	if !ok || g.Node(0) == nil {
		return Nodes{}, false
	}
	if t.N = g.Nodes().Len(); t.N > few {
		return Nodes{}, false
	}
	for id := range int64(t.N) {
		if _, plain := g.Node(id).(simple.Node); !plain {
			return Nodes{}, false
		}
	}
	return t, true
}

func readNodes(g graph.Graph, monitor *control.Monitor) (Nodes, error) {
	if t, ok := readFewNodes(g); ok {
		return t, nil
	}
	var all []namedNode
	for it := g.Nodes(); it != nil && it.Next(); {
		node := it.Node()
		switch {
		case node == nil:
			return Nodes{}, fmt.Errorf("%w: the graph lists a nil node", blossom.ErrInvalidInput)
		case len(all) == flat.MaxNodes || all == nil && it.Len() >= flat.MaxNodes:
			return Nodes{}, fmt.Errorf("%w: the graph has more than %d nodes", blossom.ErrInvalidInput, flat.MaxNodes)
		case all == nil:
			all = make([]namedNode, 0, max(it.Len(), 0)+1)
		}
		all = append(all, namedNode{node.ID(), node})
		if err := monitor.Spend(1); err != nil {
			return Nodes{}, err
		}
	}
	if len(all) == 0 {
		return Nodes{}, nil
	}

	byID := func(a, b namedNode) int { return cmp.Compare(a.id, b.id) }
	t := Nodes{N: len(all), first: slices.MinFunc(all, byID).id, nodes: make([]graph.Node, len(all))}
	if uint64(slices.MaxFunc(all, byID).id-t.first) != uint64(t.N-1) {
		t.ids = make([]int64, t.N)
		for i, n := range all {
			t.ids[i] = n.id
		}
		slices.Sort(t.ids)
	}
	for _, n := range all {
		v, _ := t.Vertex(n.id)
		if t.nodes[v] != nil {
			return Nodes{}, fmt.Errorf("%w: the graph lists node %s twice", blossom.ErrInvalidInput, message.Node(n.node))
		}
		t.nodes[v] = n.node
		if err := monitor.Spend(1); err != nil {
			return Nodes{}, err
		}
	}
	return t, nil
}

// Find returns the vertex of a node that the caller named in the given role, such as "source".
func (t Nodes) Find(node graph.Node, role string) (int32, error) {
	if IsNilNode(node) {
		return 0, fmt.Errorf("%w: the %s is nil, as a graph's Node method returns for an ID that it lacks", blossom.ErrInvalidInput, role)
	}
	v, ok := t.Vertex(node.ID())
	if !ok {
		return 0, fmt.Errorf("%w: the %s %s is not in the graph", blossom.ErrInvalidInput, role, message.Node(node))
	}
	return v, nil
}

// IsNilNode reports whether a node is nil, or a nil pointer.
func IsNilNode(node graph.Node) bool {
	value := reflect.ValueOf(node)
	return node == nil || value.Kind() == reflect.Pointer && value.IsNil()
}
