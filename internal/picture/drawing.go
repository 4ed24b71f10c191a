package picture

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/multi"
)

const (
	chosenInk  = "#c2255c"
	chosenFill = "#fde8ef"
	repeatInk  = "#1c6fc4"
	fadedInk   = "#c3c8cf"
	fadedText  = "#6f767f"
)

// A drawing is a Scene in the form that package dot takes.
type drawing struct {
	canvas
	scene    Scene
	places   map[int64]spot // nil if Graphviz chooses them
	directed bool
	named    bool // nodes are labelled shapes, not dots
	weighed  bool // edges show their weights
	lines    int64
}

type canvas interface {
	graph.Multigraph
	AddNode(graph.Node)
	SetLine(graph.Line)
}

// directedPicture has the methods by which package dot knows a digraph.
type directedPicture struct {
	*multi.DirectedGraph
	dot.Attributers
}

type drawnLine struct {
	multi.Line
	look encoding.Attributes
}

func (l drawnLine) Attributes() []encoding.Attribute { return l.look }
func (l drawnLine) ReversedLine() graph.Line         { l.F, l.T = l.T, l.F; return l }

func newDrawing(s Scene, nodes []graph.Node, involved map[int64]bool, faded []blossom.Edge) *drawing {
	p := &drawing{canvas: multi.NewUndirectedGraph(), scene: s, named: len(nodes) <= mostNamesShown}
	if p.directed = input.OnlyDirected(s.Graph); p.directed {
		p.canvas = multi.NewDirectedGraph()
	}
	p.places = s.place(nodes, p.named)
	p.weighed = p.named && len(s.Chosen)+len(faded) <= mostWeightsShown &&
		slices.ContainsFunc(slices.Concat(s.Chosen, faded), func(e blossom.Edge) bool { return e.W != 1 })

	p.drawNodes(nodes, involved)
	numbered := s.Walk && p.named && len(s.Chosen) <= mostNamesShown && crossesItself(s.Chosen)
	if numbered {
		p.weighed = false
		p.scene.Caption += "\nSteps are numbered in order. Blue ones repeat an edge."
	}
	for _, e := range faded {
		p.drawEdge(e, p.weightText(e), nil)
	}
	p.drawChosen(numbered)
	return p
}

func (p *drawing) marshal() ([]byte, error) {
	var g graph.Multigraph = p
	if arcs, ok := p.canvas.(*multi.DirectedGraph); ok {
		g = directedPicture{arcs, p}
	}
	text, err := dot.MarshalMulti(g, "blossom", "", "\t")
	return append(text, '\n'), err
}

// DOTAttributers implements [dot.Attributers]. The default look is the faded one.
func (p *drawing) DOTAttributers() (whole, node, edge encoding.Attributer) {
	page := append(p.layout(), Attributes("outputorder", "edgesfirst", "pad", "0.2", "fontname", Font, "fontsize", "12", "fontcolor", Ink)...)
	if caption := strings.TrimSpace(p.scene.Caption); caption != "" {
		page = append(page, Attributes("label", Label("\n"+caption))...)
	}
	nodes := Attributes("shape", "point", "width", "0.06", "color", fadedText)
	edges := Attributes("color", fadedInk, "arrowsize", "0.3")
	if p.named {
		nodes = Attributes("shape", "box", "style", "rounded,filled", "width", "0.36", "height", "0.36", "margin", "0.1,0.04",
			"color", fadedInk, "fillcolor", "white", "fontcolor", fadedText, "fontname", Font, "fontsize", "12")
		edges = Attributes("color", fadedInk, "penwidth", "1.4", "arrowsize", "0.7", "len", Number(usualEdge/72.0),
			"fontcolor", fadedText, "fontname", Font, "fontsize", "11")
	}
	return &page, &nodes, &edges
}

func (p *drawing) layout() encoding.Attributes {
	switch {
	case p.places != nil:
		return Attributes("layout", "nop") // neato, with every node where it is put
	case p.named:
		return Attributes("layout", "neato", "overlap", "false", "sep", "+12", "splines", "true")
	}
	return Attributes("layout", "sfdp", "overlap", "true", "K", "1", "size", "16,16")
}

func (p *drawing) drawNodes(nodes []graph.Node, involved map[int64]bool) {
	marked, ids := make(map[int64]bool), make(IDs, len(nodes))
	for _, n := range p.scene.Marked {
		marked[n.ID()] = true
	}
	for _, n := range nodes {
		id, name := n.ID(), p.scene.name(n)
		look := Merge(p.nodeLabel(id, name), p.nodeColours(involved[id], marked[id]))
		look = Merge(look, AttributesOf(n))
		if at, ok := p.places[id]; ok {
			look = Merge(look, Attributes("pos", fmt.Sprintf("%.1f,%.1f", at.X, at.Y)))
		}
		p.AddNode(Node{Number: id, Name: ids.New(name, id), Look: look})
	}
}

func (p *drawing) nodeLabel(id int64, text string) encoding.Attributes {
	if !p.named {
		return nil
	}
	if p.scene.Note != nil {
		text += "\n" + p.scene.Note(id)
	}
	if utf8.RuneCountInString(text) <= 2 {
		return Attributes("label", Label(text), "shape", "circle", "fixedsize", "true")
	}
	return Attributes("label", Label(text))
}

func (p *drawing) nodeColours(involved, marked bool) encoding.Attributes {
	switch {
	case marked && p.named:
		return Attributes("color", Ink, "fillcolor", Highlight, "fontcolor", Ink, "penwidth", "2")
	case marked:
		return Attributes("color", Ink, "fillcolor", Highlight, "width", "0.12")
	case involved && p.named:
		return Attributes("color", chosenInk, "fillcolor", chosenFill, "fontcolor", Ink)
	case involved:
		return Attributes("color", chosenInk)
	}
	return nil
}

func (p *drawing) drawChosen(numbered bool) {
	width, walked := "2", make(map[lineKey]bool)
	if p.named {
		width = "3.2"
	}
	for i, e := range p.scene.Chosen {
		ink, text := chosenInk, p.weightText(e)
		if key := keyOf(e, p.directed); p.scene.Walk {
			if walked[key] {
				ink = repeatInk
			}
			walked[key] = true
		}
		if numbered {
			text = strconv.Itoa(i + 1)
		} else if e.Count > 1 && p.named {
			text = strings.TrimSpace(fmt.Sprintf("%s ×%d", text, e.Count))
		}
		look := Attributes("color", ink, "penwidth", width)
		if text != "" {
			look = append(look, Attributes("fontcolor", ink)...)
		}
		p.drawEdge(e, text, append(look, p.arrow(e)...))
	}
}

// arrow points a step the way it is walked. Package dot writes an undirected edge from its lesser end.
func (p *drawing) arrow(e blossom.Edge) encoding.Attributes {
	switch {
	case p.directed || !p.scene.Walk:
		return nil
	case e.F.ID() > e.T.ID():
		return Attributes("dir", "back")
	}
	return Attributes("dir", "forward")
}

func (p *drawing) drawEdge(e blossom.Edge, text string, look encoding.Attributes) {
	if text != "" {
		look = append(look, p.edgeLabel(e, text)...)
	}
	p.lines++
	p.SetLine(drawnLine{multi.Line{F: p.Node(e.F.ID()), T: p.Node(e.T.ID()), UID: p.lines}, look})
}

// crossesItself reports whether a walk leaves some node twice, so that arrows alone cannot tell its order.
func crossesItself(steps []blossom.Edge) bool {
	left := make(map[int64]bool)
	for _, e := range steps {
		left[e.F.ID()] = true
	}
	return len(left) < len(steps)
}
