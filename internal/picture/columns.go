package picture

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/spatial/r2"
)

const (
	mostInColumns       = 1000 // nodes
	mostInOnePanel      = 80   // nodes; more go in several panels, without the faded edges
	mostWeightsInColumn = 20   // edges, for the faded ones to show their weights
	rowHeight           = 34   // points
)

// sides returns 0 for a node of the left column and 1 for one of the right. It is nil if the scene is not two-sided.
func (s Scene) sides(in *input.Graph, drawn int) func(id int64) int {
	if drawn > mostInColumns || s.Walk || s.Note != nil || input.OnlyDirected(s.Graph) {
		return nil
	}
	rows := s.Rows
	if matrix, ok := s.Graph.(*blossom.Bipartite); ok {
		rows = flat.Open(matrix).Rows
	}
	marked, first := make(map[int64]bool), make(map[int64]bool)
	for _, n := range s.Marked {
		marked[n.ID()] = true
	}
	for _, u := range in.U {
		first[in.ID(u)] = true
	}
	splits := func(left map[int64]bool) bool {
		for e := range in.U {
			if left[in.ID(in.U[e])] == left[in.ID(in.V[e])] {
				return false
			}
		}
		return len(in.U) >= in.N // a forest has two sides by accident
	}
	var isLeft func(id int64) bool
	switch {
	case rows > 0:
		isLeft = func(id int64) bool { return id < int64(rows) }
	case splits(marked):
		isLeft = func(id int64) bool { return marked[id] }
	case splits(first):
		isLeft = func(id int64) bool { return first[id] }
	default:
		return nil
	}
	return func(id int64) int {
		if isLeft(id) {
			return 0
		}
		return 1
	}
}

// columns are the geometry of a two-sided picture. Edges run between the facing sides of boxes of known widths.
type columns struct {
	side   func(id int64) int
	width  [2]float64
	places map[int64]spot
	lines  []blossom.Edge
	labels []spot // taken so far
}

func (s Scene) newColumns(nodes []graph.Node, side func(int64) int, faded []blossom.Edge) *columns {
	c := &columns{side: side, places: make(map[int64]spot), lines: slices.Concat(s.Chosen, faded)}
	for _, n := range nodes {
		c.width[side(n.ID())] = max(c.width[side(n.ID())], textWidth(s.name(n))+2*letterWidth, 2*nodeRadius)
	}
	l, rows := newLadder(nodes, side, s.Chosen, faded), len(nodes)
	if len(nodes) > mostInOnePanel {
		rows = int(1.7 * math.Sqrt(float64(len(nodes)))) // which makes a page wider than it is tall
	}
	left, pitch := 0.0, float64(rowHeight)
	if len(nodes) <= mostWeightsInColumn && len(c.lines) > len(nodes)/2 {
		pitch *= 1.7 // room for the weights on slanting edges
	}
	for _, panel := range l.panels(rows) {
		l.stack(panel)
		steepest := 0.0
		for _, b := range panel {
			for _, v := range b[0] {
				for _, u := range slices.Concat(l.chosen[v], l.faded[v]) {
					steepest = max(steepest, math.Abs(l.row[u]-l.row[v]))
				}
			}
		}
		gap := 90 + 70*math.Sqrt(steepest)
		x := [2]float64{left + c.width[0]/2, left + c.width[0] + gap + c.width[1]/2}
		for _, b := range panel {
			for _, v := range slices.Concat(b[0], b[1]) {
				id := nodes[v].ID()
				c.places[id] = spot{X: x[side(id)], Y: -l.row[v] * pitch}
			}
		}
		left += c.width[0] + gap + c.width[1] + rowHeight
	}
	return c
}

// textWidth errs on the wide side, since a box that had to grow would spoil its column.
func textWidth(text string) (widest float64) {
	for line := range strings.Lines(shorten(text)) {
		width := 0.0
		for _, r := range line {
			if width += letterWidth; r > 'ſ' || strings.ContainsRune("mwMW@%", r) {
				width += letterWidth
			} else if 'A' <= r && r <= 'Z' {
				width += 2
			}
		}
		widest = max(widest, width)
	}
	return widest
}

func (c *columns) nodeLook(id int64, name string) encoding.Attributes {
	return Attributes("label", Label(name), "width", fmt.Sprintf("%.2f", c.width[c.side(id)]/72))
}

// ends returns where an edge meets its boxes, that of the lesser ID first, as package dot writes them.
func (c *columns) ends(e blossom.Edge) (tail, head spot) {
	facing := func(id int64) spot {
		side := c.side(id)
		return r2.Add(c.places[id], spot{X: c.width[side] * (0.5 - float64(side))})
	}
	key := keyOf(e, false)
	return facing(key.from), facing(key.to)
}

// edgeLook puts the text, if any, on the part of the edge that is farthest from other edges and texts.
func (c *columns) edgeLook(e blossom.Edge, text string) encoding.Attributes {
	side, ports := c.side(keyOf(e, false).from), [2]string{"e", "w"}
	look := Attributes("tailport", ports[side], "headport", ports[1-side])
	if text == "" {
		return look
	}
	tail, head := c.ends(e)
	span, size := r2.Sub(head, tail), spot{X: textWidth(text) + 4, Y: 14}
	best, most := 0.5, math.Inf(-1)
	for i := range 25 {
		part := 0.5 + 0.033*float64((i+1)/2*(1-i%2*2)) // outwards from the middle
		if room := c.room(e, r2.Add(tail, r2.Scale(part, span)), size); room > most {
			best, most = part, room
		}
	}
	c.labels = append(c.labels, r2.Add(tail, r2.Scale(best, span)))
	return append(look, Attributes("labelangle", "0", "labeldistance", fmt.Sprintf("%.1f", best*r2.Norm(span)/10),
		"taillabel", `<<table border="0" cellspacing="0" cellpadding="1" bgcolor="white"><tr><td>`+HTML(text)+`</td></tr></table>>`)...)
}

// room scores a place for e's label. It is 0 if nothing is in the way, and less for each line or label that is.
func (c *columns) room(e blossom.Edge, at, size spot) (score float64) {
	for _, other := range c.labels {
		if math.Abs(other.X-at.X) < size.X+letterWidth && math.Abs(other.Y-at.Y) < size.Y {
			score -= 100
		}
	}
	for _, f := range c.lines {
		a, b := c.ends(f)
		if keyOf(f, false) == keyOf(e, false) || (a.X < at.X) == (b.X < at.X) {
			continue
		}
		slope := (b.Y - a.Y) / (b.X - a.X)
		reach := (size.Y+math.Abs(slope)*size.X)/2 + 3
		score -= max(1-math.Abs(a.Y+slope*(at.X-a.X)-at.Y)/reach, 0)
	}
	return score
}
