package gsp

import (
	"fmt"

	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/simple"
)

// A cluster is a box in a picture, in the form that package dot takes.
type cluster struct {
	*simple.DirectedGraph
	id, label string
	inner     []dot.Graph
	depth     int
	hidden    int // blossoms inside it that are too deep to have a box
}

func newCluster(id string) *cluster {
	return &cluster{DirectedGraph: simple.NewDirectedGraph(), id: id}
}

func (c *cluster) nest(id, label string) *cluster {
	inner := newCluster(id)
	inner.label, inner.depth = label, c.depth+1
	c.inner = append(c.inner, inner)
	return inner
}

func (c *cluster) DOTID() string          { return c.id }
func (c *cluster) Structure() []dot.Graph { return c.inner }

func (c *cluster) DOTAttributers() (whole, node, edge encoding.Attributer) {
	label := c.label
	if c.hidden > 0 {
		label += fmt.Sprintf(", with %d more blossoms inside", c.hidden)
	}
	shade := boxShades[c.depth%2]
	look := picture.Attributes("label", label, "style", "rounded,filled", "fillcolor", shade, "color", blossomInk, "fontcolor", blossomInk, "fontsize", "11")
	return &look, nil, nil
}

type drawnEdge struct {
	simple.Edge
	look encoding.Attributes
}

func (e drawnEdge) Attributes() []encoding.Attribute { return e.look }

// dotIDs returns the nodes' names as DOT IDs.
func dotIDs(nodes input.Nodes) []string {
	ids, taken := make([]string, nodes.N), make(picture.IDs, nodes.N)
	for v := range int32(nodes.N) {
		ids[v] = taken.New(picture.Name(nodes.Node(v)), nodes.ID(v))
	}
	return ids
}
