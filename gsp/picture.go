package gsp

import (
	"fmt"

	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/solve"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/traverse"
)

// Graph returns a new picture of s for [dot.Marshal], with the caller's node IDs.
// Blossoms are nested clusters labelled with z′, down to a depth of 32. Nodes
// show their name and distance, and edges their cost. The picture is a directed
// graph, so that base edges can point towards the source; it carries its own legend.
//
// A node's name is its DOTID or String, if it has one, and is always drawn as plain text.
// The DOT attributes of the caller's nodes, edges and graph are kept, and are
// read from that graph now. Where they include a label, the picture's own text
// goes beside it. Edges outside the structure are left out, but for
// negative ones between nodes that are not yet joined, which are dashed.
func (s *Structure) Graph() graph.Graph {
	if s.From() == nil {
		return simple.NewDirectedGraph()
	}
	p := &drawing{cluster: newCluster(""), s: s, ids: dotIDs(s.solved.in.Nodes), rank: s.ranks()}
	if named, ok := s.given.(dot.Graph); ok {
		p.id = picture.ID(named.DOTID())
	}
	p.drawNodes()
	p.drawBlossoms()
	p.drawEdges()
	return p
}

// MarshalDOT returns Graph in the DOT language, under the given name. The same structure always gives the same text.
func (s *Structure) MarshalDOT(name string) ([]byte, error) {
	if s.From() == nil {
		return nil, solve.ErrNone
	}
	return dot.Marshal(s.Graph(), picture.ID(name), "", "\t")
}

// deepestCluster keeps the text linear in size, indentation included, and within what Graphviz can parse.
const deepestCluster = 32

const (
	faint       = "#a0a0a0"
	negativeInk = "#d0202a"
	blossomInk  = "#3f6ea5"
	treeInk     = "#495057"
	twoWayInk   = "#d9600b"
)

// boxShades alternate with depth.
var boxShades = [2]string{"#d9e6f5", "#f0f5fb"}

const legend = `Follow the arrows to the source. On arriving against an arrow, do as the node says.
Bold: tree edge.   Arrow: base edge.   Red: negative.   Box: blossom.`

type drawing struct {
	*cluster
	s    *Structure
	ids  []string // by vertex
	rank []int    // by vertex
}

// DOTAttributers implements [dot.Attributers].
func (p *drawing) DOTAttributers() (whole, node, edge encoding.Attributer) {
	if given, ok := p.s.given.(dot.Attributers); ok {
		whole, node, edge = given.DOTAttributers()
	}
	label := legend + "   Whole graph: z′ = " + p.label(none)
	return overlay(whole, picture.Attributes("label", label, "rankdir", "RL", "newrank", "true", "fontname", picture.Font, "fontsize", "10", "nodesep", "0.35", "ranksep", "0.3")),
		overlay(node, picture.Attributes("shape", "box", "style", "rounded,filled", "fillcolor", "white", "fontname", picture.Font, "fontsize", "12")),
		overlay(edge, picture.Attributes("color", picture.Ink, "fontname", picture.Font, "fontsize", "11"))
}

func (p *drawing) label(node int) string {
	return picture.Number(p.s.solved.label(p.s.blossoms(), node))
}

func (p *drawing) drawNodes() {
	solved := p.s.solved
	leaf, against := make([]int, solved.in.N), p.s.detoured()
	for i, n := range p.s.blossoms().Nodes {
		if n.End == n.Start+1 {
			leaf[n.Base] = i
		}
	}
	for v := range int32(solved.in.N) {
		node := solved.in.Node(v)
		facts, look := "unreachable", picture.Attributes("color", faint, "fontcolor", faint)
		if _, ok := solved.reached(node.ID()); ok {
			facts, look = "d = "+picture.Number(solved.weightTo(node.ID())), picture.Attributes("tooltip", "z′ = "+p.label(leaf[v]))
		}
		if against[v] {
			facts += p.signpost(v)
		}
		if v == solved.source {
			look = append(look, picture.Attributes("fillcolor", picture.Highlight, "peripheries", "2")...)
		}
		p.AddNode(picture.Node{Number: node.ID(), Name: p.ids[v], Look: labelled(node, picture.Name(node)+"\n"+facts, facts, look)})
	}
}

// signpost tells the way on for a path that arrives at v by v's own base edge.
func (p *drawing) signpost(v int32) string {
	in, x := p.s.solved.in, p.s.exits[v]
	name := func(v int32) string { return picture.Name(in.Node(v)) }
	from, to := name(in.FarEnd(x.base, v)), name(in.FarEnd(x.other, x.inner))
	if x.inner == v {
		return fmt.Sprintf("\nfrom %s, on to %s", from, to)
	}
	return fmt.Sprintf("\nfrom %s, back along the\npath of %s, then to %s", from, name(x.inner), to)
}

func (p *drawing) drawBlossoms() {
	solved := p.s.solved
	boxes := make([]*cluster, len(p.s.blossoms().Nodes)) // the innermost that is drawn around each
	for i, n := range p.s.blossoms().Nodes {
		box := p.cluster
		if n.Parent != none {
			box = boxes[n.Parent]
		}
		switch {
		case n.End == n.Start+1 && n.Parent != none:
			box.AddNode(picture.Node{Number: solved.in.ID(n.Base), Name: p.ids[n.Base]})
		case n.End == n.Start+1:
		case box.depth == deepestCluster:
			box.hidden++
		default:
			box = box.nest(fmt.Sprint("cluster_", i), "z′ = "+p.label(i))
		}
		boxes[i] = box
	}
}

// drawEdges goes from the most telling edges to the least, since the picture has room for only one each way between two nodes.
func (p *drawing) drawEdges() {
	in, nodes := p.s.solved.in, p.s.blossoms().Nodes
	drawn := make([]bool, len(in.W))
	draw := func(e, from int32, look ...string) {
		if e != none && !drawn[e] {
			drawn[e] = true
			p.drawEdge(e, from, picture.Attributes(look...))
		}
	}
	for _, n := range nodes {
		switch e := n.BaseEdge; {
		case n.Parent == none:
			draw(e, n.Base, "penwidth", "2.6", "arrowsize", "0.8", "weight", "2")
		case p.s.twoHeaded(e):
			draw(e, p.farther(e), "dir", "both")
		default:
			draw(e, n.Base)
		}
	}
	for _, n := range nodes {
		if n.Link == none {
			continue
		}
		from := p.farther(n.Link)
		if to := in.FarEnd(n.Link, from); p.HasEdgeFromTo(in.ID(from), in.ID(to)) {
			from = to
		}
		draw(n.Link, from, "dir", "none")
	}
	for e := range int32(len(in.W)) {
		if u, v := in.U[e], in.V[e]; u != v && in.W[e] < 0 && !p.HasEdgeBetween(in.ID(u), in.ID(v)) {
			draw(e, p.farther(e), "dir", "none", "style", "dashed", "weight", "0")
		}
	}
}

// ranks returns the fewest edges of the structure between each vertex and the source.
func (s *Structure) ranks() []int {
	in, edges := s.solved.in, simple.NewUndirectedGraph()
	source := simple.Node(s.solved.source)
	for _, e := range edgesOf(s.blossoms()) {
		edges.SetEdge(simple.Edge{F: simple.Node(in.U[e]), T: simple.Node(in.V[e])})
	}
	rank := make([]int, in.N)
	new(traverse.BreadthFirst).Walk(edges, source, func(n graph.Node, depth int) bool {
		rank[n.ID()] = depth
		return false
	})
	return rank
}

// farther returns the end of an edge that has the higher rank. Graphviz puts an edge's tail after its head.
func (p *drawing) farther(e int32) int32 {
	u, v := p.s.solved.in.U[e], p.s.solved.in.V[e]
	if p.rank[u] < p.rank[v] {
		return v
	}
	return u
}

func (p *drawing) drawEdge(e, from int32, look encoding.Attributes) {
	in := p.s.solved.in
	edge := in.Along(e, from)
	if edge.W < 0 {
		look = picture.Merge(look, picture.Attributes("color", negativeInk, "fontcolor", negativeInk))
	}
	cost := picture.Number(edge.W)
	p.SetEdge(drawnEdge{simple.Edge{F: p.Node(edge.F.ID()), T: p.Node(edge.T.ID())}, labelled(original(p.s.given, edge), cost, cost, look)})
}
