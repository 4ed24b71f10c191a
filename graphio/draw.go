package graphio

import (
	"io"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph"
)

// DrawOptions add to a picture. The zero value suits most graphs.
type DrawOptions struct {
	// Name labels the nodes, with plain text. If it is nil, a node's label is
	// its DOTID, or else its String, or else its ID.
	Name func(id int64) string

	// Position places the nodes, in any units, with y upwards. If it is nil, a
	// [blossom.Points] is drawn at its first two coordinates. Unless every node
	// has a finite position, Graphviz chooses the layout.
	Position func(id int64) (x, y float64, ok bool)

	Walk    bool         // the edges are steps in order, to be drawn as arrows
	Marked  []graph.Node // nodes to highlight, such as a T-join's terminals
	Caption string       // plain text below the picture
}

func (o DrawOptions) scene(g graph.Graph) picture.Scene {
	return picture.Scene{Graph: g, Name: o.Name, Position: o.Position, Walk: o.Walk, Marked: o.Marked, Caption: o.Caption}
}

// Draw writes a picture in Graphviz's DOT language: the chosen edges in bold,
// over the rest of g faded. The graph may be any gonum graph, directed or not,
// and its nodes keep their own DOT attributes. "dot -Tsvg" renders the picture,
// which names its own layout engine. The same input always gives the same text.
//
// Without positions, a two-sided graph of up to 1,000 nodes is drawn in two columns.
// That is a [blossom.Bipartite], or a graph with a cycle in which one side has the
// lower IDs, or is Marked.
//
// Detail gives way as the graph grows. Weights are shown for up to 40 edges, and
// names for up to 150 nodes, or more in columns. The faded edges are left out, and not read, if they
// are those of a [blossom.Points], or if g has over 20,000 edges, or over 40 and
// more than five for each node. Above 20,000 nodes, those that are neither marked
// nor on a chosen edge go too.
//
// More than 100,000 chosen edges, a nil w or g, or a node that is not in g give
// an error that matches [blossom.ErrInvalidInput], and then nothing is written.
func Draw(w io.Writer, g graph.Graph, chosen []blossom.Edge, opts DrawOptions) error {
	if err := required("writer", w); err != nil {
		return err
	}
	scene := opts.scene(g)
	scene.Chosen = chosen
	drawn, err := scene.DOT()
	if err != nil {
		return err
	}
	_, err = w.Write(drawn)
	return err
}
