package gsp

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/solve"
	"gonum.org/v1/gonum/graph"
)

// A View is a way to draw a [Structure].
type View int

const (
	// PathsView shows the distances, the edges that the paths take, and a box
	// for each blossom that paths go round both ways. With no negative edge it
	// is the shortest path tree.
	PathsView View = iota
	// BlossomsView shows the whole tree of blossoms from [Structure.Root], with all the labels.
	BlossomsView
)

// MarshalView returns a view of s in the DOT language, with a legend. Unless to
// is nil, the path to that node is highlighted and spelled out. A node is called by
// its DOTID, its String or its ID. The same structure always gives the same text.
//
// An unknown view or node, or over 100,000 edges to draw, give an error that matches [blossom.ErrInvalidInput].
func (s *Structure) MarshalView(view View, to graph.Node) ([]byte, error) {
	if s.From() == nil {
		return nil, solve.ErrNone
	}
	if err := picture.CheckDrawable(s.solved.countReached() - 1); err != nil {
		return nil, err
	}
	p := &page{Digraph: picture.NewDigraph("paths"), s: s, place: make(map[int32]int), steps: make(map[step]bool)}
	if err := p.highlight(to); err != nil {
		return nil, err
	}
	switch view {
	case PathsView:
		p.drawPaths()
	case BlossomsView:
		p.drawBlossomTree()
	default:
		return nil, fmt.Errorf("%w: there is no view %d; use PathsView or BlossomsView", blossom.ErrInvalidInput, view)
	}
	fontSize := max(11, 1.3*math.Sqrt(float64(s.solved.countReached()))) // a large picture is shrunk to be seen
	// Without newrank, boxes can put both ends of an edge in one rank.
	p.Look = append(p.Look, picture.Attributes("newrank", "true", "label", p.legend.Label(), "labeljust", "l", "rankdir", "LR", "pad", "0.2",
		"fontname", picture.Font, "fontsize", fmt.Sprintf("%.0f", fontSize), "fontcolor", picture.FadedText)...)
	return p.DOT()
}

// A page is what the views have in common.
type page struct {
	*picture.Digraph
	s      *Structure
	legend picture.Legend
	place  map[int32]int // by vertex of the highlighted path, from 1
	steps  map[step]bool // of that path
}

// A step is an edge in one direction.
type step struct{ edge, from int32 }

func (p *page) name(v int32) string { return picture.Name(p.s.solved.in.Node(v)) }

func (p *page) distance(v int32) string { return picture.Rounded(p.s.WeightTo(p.s.solved.in.ID(v))) }

// highlight finds the path to a node, if there is one to find, and heads the legend.
func (p *page) highlight(to graph.Node) error {
	in, at := p.s.solved.in, p.s.solved.source
	heading := "Shortest paths from " + p.name(at)
	if missed := in.N - p.s.solved.countReached(); missed > 0 {
		heading += fmt.Sprintf(" (out of reach: %d of %d nodes)", missed, in.N)
	}
	if p.legend.Say(picture.Ink, heading); to == nil {
		return nil
	}
	goal, err := in.Find(to, "node to highlight")
	if err != nil {
		return err
	}
	if _, ok := p.s.solved.reached(to.ID()); !ok {
		p.legend.Say(picture.ChosenInk, "There is no path to "+p.name(goal))
		return nil
	}
	names := []string{p.name(at)}
	p.place[at] = 1
	for _, e := range p.s.route(goal) {
		p.steps[step{e, at}], at = true, in.FarEnd(e, at)
		names = append(names, p.name(at))
		p.place[at] = len(names)
	}
	const atEachEnd = 8
	if len(names) > 2*atEachEnd {
		names = slices.Replace(names, atEachEnd, len(names)-atEachEnd, "…")
	}
	p.legend.Say(picture.ChosenInk, fmt.Sprintf("%s costs %s", strings.Join(names, " → "), p.distance(goal)))
	return nil
}
