package picture

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/multi"
)

const repeatInk = "#1c6fc4"

func (p *drawing) drawFaded(edges []blossom.Edge, weighed bool) {
	for _, e := range edges {
		var look encoding.Attributes
		if p.roles.removed[e.F.ID()] || p.roles.removed[e.T.ID()] {
			look = Attributes("style", "dashed", "color", FadedText)
		} else if line, _, grouped := p.roles.inks(e.F.ID()); grouped {
			look = Attributes("color", line, "penwidth", "2", "len", "0.9") // short, to keep the group together
		}
		p.drawEdge(e, weightText(e, weighed), look)
	}
}

func (p *drawing) drawChosen(numbered, weighed bool) {
	width := "2"
	if p.named {
		width = "3.2"
	}
	for _, s := range p.strokes() {
		ink, text := ChosenInk, weightText(s.Edge, weighed)
		if s.repeats {
			ink = repeatInk
		}
		if numbered {
			text = strings.Join(s.steps, ", ")
		} else if count := max(s.Count, int64(len(s.steps))); count > 1 && p.named {
			text = strings.TrimSpace(fmt.Sprintf("%s ×%d", text, count))
		}
		look := Attributes("color", ink, "penwidth", width)
		if text != "" {
			look = append(look, Attributes("fontcolor", ink)...)
		}
		if s.dir != "" {
			look = append(look, Attributes("dir", s.dir)...)
		}
		p.drawEdge(s.Edge, text, look)
	}
}

// A stroke is a chosen edge as it is drawn.
type stroke struct {
	blossom.Edge
	steps   []string // its numbers in a walk
	repeats bool
	dir     string
}

// strokes gives each step of a walk its own arrow. But where Graphviz places the nodes,
// the steps on one edge share a line, which it can then route around other nodes.
func (p *drawing) strokes() (list []stroke) {
	first := make(map[lineKey]int)
	for i, e := range p.scene.Chosen {
		s, key := stroke{e, []string{strconv.Itoa(i + 1)}, false, p.arrow(e)}, keyOf(e, p.directed)
		switch at, walked := first[key]; {
		case !walked || !p.scene.Walk:
			first[key], list = len(list), append(list, s)
		case p.places != nil:
			s.repeats = true
			list = append(list, s)
		default:
			if list[at].dir != s.dir {
				list[at].dir = "both"
			}
			list[at].steps, list[at].repeats = append(list[at].steps, s.steps...), true
		}
	}
	return list
}

// arrow points a step the way it is walked. Package dot writes an undirected edge from its lesser end.
func (p *drawing) arrow(e blossom.Edge) string {
	switch {
	case p.directed || !p.scene.Walk:
		return ""
	case e.F.ID() > e.T.ID():
		return "back"
	}
	return "forward"
}

func (p *drawing) drawEdge(e blossom.Edge, text string, look encoding.Attributes) {
	if p.columns != nil {
		look = append(look, p.columns.edgeLook(e, text)...)
	} else if text != "" {
		look = append(look, p.edgeLabel(e, text)...)
	}
	u, v := e.F.ID(), e.T.ID()
	p.parallel = p.parallel || u == v || p.HasEdgeBetween(u, v)
	p.lines++
	p.SetLine(drawnLine{multi.Line{F: p.Node(u), T: p.Node(v), UID: p.lines}, look})
}

// crossesItself reports whether a walk leaves some node twice, so that arrows alone cannot tell its order.
func crossesItself(steps []blossom.Edge) bool {
	left := make(map[int64]bool)
	for _, e := range steps {
		left[e.F.ID()] = true
	}
	return len(left) < len(steps)
}
