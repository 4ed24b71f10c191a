package picture

import (
	"fmt"
	"math"
	"unicode/utf8"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/spatial/r2"
)

// Rough sizes on the page, in points.
const (
	letterWidth = 7
	nodeRadius  = 18
	usualEdge   = 108 // the length that Graphviz aims for when it places the nodes
)

func weightText(e blossom.Edge, shown bool) string {
	if !shown {
		return ""
	}
	return Rounded(e.W)
}

// edgeLabel puts text beside the middle of an edge that is about to be drawn.
// Graphviz lets an ordinary label fall across its own edge, but puts a tail
// label at the angle and distance that it is told.
func (p *drawing) edgeLabel(e blossom.Edge, text string) encoding.Attributes {
	key := keyOf(e, p.directed)
	if key.from == key.to {
		return Attributes("label", Label(" "+text))
	}
	length, slope := float64(usualEdge), 0.7 // the sine of the edge's angle, without its sign
	if p.places != nil {
		span := r2.Sub(p.places[key.to], p.places[key.from])
		length = max(r2.Norm(span), 1)
		slope = math.Abs(span.Y) / length
	}
	along := max(length/2-nodeRadius, nodeRadius)
	aside := 10 + slope*letterWidth*float64(utf8.RuneCountInString(text)-1)/2
	if p.Lines(key.from, key.to).Next() {
		aside = -aside // a second line between two nodes bends the other way
	}
	return Attributes("taillabel", Label(text),
		"labelangle", fmt.Sprintf("%.0f", math.Atan2(aside, along)*180/math.Pi),
		"labeldistance", fmt.Sprintf("%.1f", math.Hypot(aside, along)/10))
}
