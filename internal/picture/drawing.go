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

// A drawing is a Scene in the form that package dot takes.
type drawing struct {
	canvas
	scene    Scene
	roles    roles
	places   map[int64]spot // nil if Graphviz chooses them
	columns  *columns       // nil unless the places are in two columns
	directed bool
	named    bool // nodes are labelled shapes, not dots
	parallel bool // some edge is a loop, or has the same ends as another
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

func newDrawing(s Scene, r roles, nodes []graph.Node, side func(int64) int, faded []blossom.Edge) *drawing {
	p := &drawing{canvas: multi.NewUndirectedGraph(), scene: s, roles: r, named: len(nodes) <= mostNamesShown}
	if p.directed = input.OnlyDirected(s.Graph); p.directed {
		p.canvas = multi.NewDirectedGraph()
	}
	mostChosen, mostInAll := mostWeightsShown, mostWeightsShown
	if p.places = s.place(nodes, p.named); p.places == nil && side != nil {
		if len(nodes) > mostInOnePanel && len(faded) > 0 {
			faded, p.scene.Caption = nil, s.Caption+tooManyEdges
		}
		p.columns = s.newColumns(nodes, side, faded)
		p.places, p.named = p.columns.places, true
		mostChosen, mostInAll = max(len(nodes), mostChosen), mostWeightsInColumn
	}
	numbered := s.Walk && p.named && len(s.Chosen) <= mostNamesShown && crossesItself(s.Chosen)
	if numbered {
		p.scene.Caption += "\nSteps are numbered in order. Blue marks an edge that is walked again."
	}
	weighed := p.named && !numbered && slices.ContainsFunc(slices.Concat(s.Chosen, faded), func(e blossom.Edge) bool { return e.W != 1 })

	p.drawNodes(nodes)
	p.drawChosen(numbered, weighed && len(s.Chosen) <= mostChosen)
	p.drawFaded(faded, weighed && !s.Witness.Local && s.Witness.Colours == nil && len(s.Chosen)+len(faded) <= mostInAll)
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
	nodes := Attributes("shape", "point", "width", "0.06", "color", FadedText)
	edges := Attributes("color", FadedInk, "arrowsize", "0.3")
	if p.named {
		nodes = Attributes("shape", "box", "style", "rounded,filled", "width", "0.36", "height", "0.36", "margin", "0.1,0.04",
			"color", FadedInk, "fillcolor", "white", "fontcolor", FadedText, "fontname", Font, "fontsize", "12")
		edges = Attributes("color", FadedInk, "penwidth", "1.4", "arrowsize", "0.7", "len", Number(usualEdge/72.0),
			"fontcolor", FadedText, "fontname", Font, "fontsize", "11")
	}
	return &page, &nodes, &edges
}

func (p *drawing) layout() encoding.Attributes {
	switch {
	case p.places != nil:
		return Attributes("layout", "nop") // neato, with every node where it is put
	case p.named:
		// Graphviz 2.43 can crash when it routes parallel edges around nodes, so then all stay straight.
		return Attributes("layout", "neato", "overlap", "false", "sep", "+20", "splines", strconv.FormatBool(!p.parallel))
	}
	return Attributes("layout", "sfdp", "overlap", "true", "K", "1", "size", "16,16")
}

func (p *drawing) drawNodes(nodes []graph.Node) {
	marked, chosen, ids := make(map[int64]bool), make(map[int64]bool), make(IDs, len(nodes))
	for _, n := range p.scene.Marked {
		marked[n.ID()] = true
	}
	for _, e := range p.scene.Chosen {
		chosen[e.F.ID()], chosen[e.T.ID()] = true, true
	}
	fewStandOut := len(marked)+len(p.scene.Witness.Removed) <= mostNamesAmongDots
	for _, n := range nodes {
		id, name := n.ID(), p.scene.name(n)
		look := Merge(p.nodeLabel(id, name), p.nodeColours(id, chosen[id], marked[id]))
		if !p.named && fewStandOut && (marked[id] || p.roles.removed[id]) {
			look = Merge(look, Attributes("shape", "box", "style", "rounded,filled", "height", "0.3", "fontname", Font, "label", Label(name)))
		}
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
	if p.columns != nil {
		return p.columns.nodeLook(id, text)
	}
	if p.scene.Note != nil {
		text += "\n" + p.scene.Note(id)
	}
	if utf8.RuneCountInString(text) <= 2 {
		return Attributes("label", Label(text), "shape", "circle", "fixedsize", "true")
	}
	return Attributes("label", Label(text))
}

func (p *drawing) nodeColours(id int64, involved, marked bool) encoding.Attributes {
	switch line, fill, grouped := p.roles.inks(id); {
	case p.roles.removed[id] && p.named:
		return Attributes("color", Ink, "fillcolor", Ink, "fontcolor", "white")
	case p.roles.removed[id]:
		return Attributes("color", Ink, "fillcolor", Ink, "fontcolor", "white", "width", "0.14")
	case marked && p.named:
		return Attributes("color", Ink, "fillcolor", Highlight, "fontcolor", Ink, "penwidth", "2")
	case marked:
		return Attributes("color", Ink, "fillcolor", Highlight, "width", "0.12")
	case grouped && p.named:
		return Attributes("color", line, "fillcolor", fill, "fontcolor", Ink, "penwidth", "1.6")
	case grouped:
		return Attributes("color", line, "width", "0.12")
	case involved && p.named:
		return Attributes("color", ChosenInk, "fillcolor", ChosenFill, "fontcolor", Ink)
	case involved:
		return Attributes("color", ChosenInk)
	}
	return nil
}
