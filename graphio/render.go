package graphio

import (
	"cmp"
	"context"

	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/report"
	"gonum.org/v1/gonum/graph"
)

// RenderSVG returns the picture of a result in its graph g, as the installed
// Graphviz draws it. It is what a notebook displays, and is otherwise as [Draw].
//
// The result may come from any solver, and its summary is the default caption. It
// may also be the error of a problem with no answer, whose witness is then drawn.
// For package assign, g is the matrix as a [blossom.Bipartite]. A gsp.Structure of
// up to 500 nodes gets its PathsView, with the path to a Marked node highlighted,
// unless opts asks for more than that.
//
// Without Graphviz the error says how to get it, and matches [os/exec.ErrNotFound].
// Any other kind of result gives an error that matches [blossom.ErrInvalidInput].
func RenderSVG(g graph.Graph, result any, opts DrawOptions) (string, error) {
	if err := cmp.Or(required("graph", g), required("result", result)); err != nil {
		return "", err
	}
	dot, err := report.Draw(opts.scene(g), result)
	if err != nil {
		return "", err
	}
	svg, _, err := picture.SVG(context.Background(), dot)
	return string(svg), err
}
