package gsp

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
)

// original returns the caller's own edge or line. It asks both ways round, since
// gonum's graphs reverse an edge on request, and that may strip it of its attributes.
func original(g graph.Graph, e blossom.Edge) any {
	if item := lookUp(g, e.F.ID(), e.T.ID(), e.Line); picture.AttributesOf(item) != nil {
		return item
	}
	return lookUp(g, e.T.ID(), e.F.ID(), e.Line)
}

func lookUp(g graph.Graph, uid, vid, lineID int64) any {
	multi, ok := g.(graph.Multigraph)
	if !ok {
		return g.Edge(uid, vid)
	}
	for it := multi.Lines(uid, vid); it != nil && it.Next(); {
		if line := it.Line(); line != nil && line.ID() == lineID {
			return line
		}
	}
	return nil
}

// overlay puts the attributes of the caller's item over the picture's own.
func overlay(item any, own encoding.Attributes) *encoding.Attributes {
	own = picture.Merge(own, picture.AttributesOf(item))
	return &own
}

// labelled is overlay with a label: the text, or a note beside the item's own label.
func labelled(item any, text, note string, look encoding.Attributes) encoding.Attributes {
	label := picture.Attributes("label", picture.Label(text))
	if picture.Has(picture.AttributesOf(item), "label") {
		label = picture.Attributes("xlabel", picture.Label(note))
	}
	return *overlay(item, append(label, look...))
}
