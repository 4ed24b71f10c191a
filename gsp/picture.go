package gsp

import (
	"fmt"
	"math"
	"strconv"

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
// A node's name is its DOTID, if it has one, and is always drawn as plain text.
// The DOT attributes of the caller's nodes, edges and graph are kept, and are
// read from that graph now. Where they include a label, the picture's own text
// goes beside it. Loops are left out, and so are parallel lines that no path takes.
func (s *Structure) Graph() graph.Graph {
	p := &picture{cluster: newCluster(""), s: s, ids: dotIDs(s.solved.in.Nodes), rank: s.ranks()}
	if named, ok := s.given.(dot.Graph); ok {
		p.id = textID(named.DOTID())
	}
	p.drawNodes()
	p.drawBlossoms()
	p.drawEdges()
	return p
}

// MarshalDOT returns Graph in the DOT language, under the given name. The same structure always gives the same text.
func (s *Structure) MarshalDOT(name string) ([]byte, error) {
	return dot.Marshal(s.Graph(), textID(name), "", "\t")
}

// deepestCluster keeps the text linear in size, indentation included, and within what Graphviz can parse.
const deepestCluster = 32

const (
	font        = "Helvetica"
	ink         = "#222222"
	faint       = "#a0a0a0"
	negativeInk = "#d0202a"
	blossomInk  = "#3f6ea5"
)

// legend is in Graphviz's label syntax, where \l ends a line that is set flush left.
const legend = `To reach the source, follow the arrows. On arriving against an arrow,\l` +
	`cross that node or box to the other solid edge of its cycle.\l` +
	`Bold: tree edge.  Arrow: base edge.  Red: negative.  Dotted: on no path.\l`

type picture struct {
	*cluster
	s    *Structure
	ids  []string // by vertex
	rank []int    // by vertex
}

// DOTAttributers implements [dot.Attributers].
func (p *picture) DOTAttributers() (whole, node, edge encoding.Attributer) {
	if given, ok := p.s.given.(dot.Attributers); ok {
		whole, node, edge = given.DOTAttributers()
	}
	label := `"z′ = ` + p.number(p.s.solved.labels.Whole) + ` for the whole graph.\l` + legend + `"`
	return overlay(whole, attributes("label", label, "labeljust", "l", "rankdir", "RL", "fontname", font, "fontsize", "10", "nodesep", "0.35", "ranksep", "0.3")),
		overlay(node, attributes("shape", "box", "style", "rounded,filled", "fillcolor", "white", "fontname", font, "fontsize", "12")),
		overlay(edge, attributes("color", ink, "fontname", font, "fontsize", "11"))
}

func (p *picture) number(units int64) string { return formatCost(p.s.solved.grid.Cost(units)) }

func formatCost(cost float64) string {
	if size := math.Abs(cost); size != 0 && (size < 1e-4 || size >= 1e16) {
		return strconv.FormatFloat(cost, 'g', -1, 64)
	}
	return strconv.FormatFloat(cost, 'f', -1, 64)
}

func (p *picture) drawNodes() {
	solved := p.s.solved
	z := make([]int64, solved.in.N)
	for _, n := range solved.labels.Nodes {
		if n.End == n.Start+1 {
			z[n.Base] = n.Z
		}
	}
	for v := range int32(solved.in.N) {
		node := solved.in.Node(v)
		distance, look := "unreachable", attributes("color", faint, "fontcolor", faint)
		if _, ok := solved.reached(node.ID()); ok {
			distance, look = "d = "+p.number(solved.distance[v]), attributes("tooltip", "z′ = "+p.number(z[v]))
		}
		if v == solved.source {
			look = append(look, attributes("fillcolor", "#ffe9a8", "peripheries", "2")...)
		}
		p.AddNode(drawnNode{node.ID(), p.ids[v], labelled(node, nameOf(node)+"\n"+distance, distance, look)})
	}
}

func (p *picture) drawBlossoms() {
	solved := p.s.solved
	boxes := make([]*cluster, len(solved.labels.Nodes)) // the innermost that is drawn around each
	for i, n := range solved.labels.Nodes {
		box := p.cluster
		if n.Parent != none {
			box = boxes[n.Parent]
		}
		switch {
		case n.End == n.Start+1 && n.Parent != none:
			box.AddNode(drawnNode{id: solved.in.ID(n.Base), dotID: p.ids[n.Base]})
		case n.End == n.Start+1:
		case box.depth == deepestCluster:
			box.hidden++
		default:
			box = box.nest(fmt.Sprint("cluster_", i), "z′ = "+p.number(n.Z))
		}
		boxes[i] = box
	}
}

// drawEdges goes from the most telling edges to the least, since the picture has room for only one each way between two nodes.
func (p *picture) drawEdges() {
	in, nodes := p.s.solved.in, p.s.solved.labels.Nodes
	drawn := make([]bool, len(in.W))
	draw := func(e, from int32, look ...string) {
		if e != none && !drawn[e] {
			drawn[e] = true
			p.drawEdge(e, from, attributes(look...))
		}
	}
	for _, n := range nodes {
		switch e := n.BaseEdge; {
		case n.Parent == none:
			draw(e, n.Base, "penwidth", "2.6", "arrowsize", "0.8", "weight", "2")
		case e != none && p.s.exits[in.FarEnd(e, n.Base)].base == e:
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
		if u, v := in.U[e], in.V[e]; u != v && !math.IsInf(in.W[e], 1) && !p.HasEdgeBetween(in.ID(u), in.ID(v)) {
			draw(e, p.farther(e), "dir", "none", "style", "dotted", "color", faint, "fontcolor", faint, "weight", "0")
		}
	}
}

// ranks returns the fewest edges of the structure between each vertex and the source.
func (s *Structure) ranks() []int {
	in, edges := s.solved.in, simple.NewUndirectedGraph()
	source := simple.Node(s.solved.source)
	for _, e := range s.solved.edges {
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
func (p *picture) farther(e int32) int32 {
	u, v := p.s.solved.in.U[e], p.s.solved.in.V[e]
	if p.rank[u] < p.rank[v] {
		return v
	}
	return u
}

func (p *picture) drawEdge(e, from int32, look encoding.Attributes) {
	in := p.s.solved.in
	edge := in.Along(e, from)
	if edge.W < 0 {
		look = merge(look, attributes("color", negativeInk, "fontcolor", negativeInk))
	}
	cost := formatCost(edge.W)
	p.SetEdge(drawnEdge{simple.Edge{F: p.Node(edge.F.ID()), T: p.Node(edge.T.ID())}, labelled(original(p.s.given, edge), cost, cost, look)})
}
