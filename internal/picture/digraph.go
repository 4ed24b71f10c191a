package picture

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/multi"
)

// A Digraph is a picture for Graphviz's layered layout, or a box within one. Unlike
// gonum's graphs it has a look of its own, and holds boxes.
type Digraph struct {
	*multi.DirectedGraph
	Name                     string // a DOT ID
	Look, NodeLook, EdgeLook encoding.Attributes
	boxes                    []dot.Multigraph
	lines                    int64
}

// NewDigraph returns an empty picture.
func NewDigraph(name string) *Digraph {
	return &Digraph{DirectedGraph: multi.NewDirectedGraph(), Name: name}
}

// Box adds a cluster, whose number no other in the picture may have.
func (g *Digraph) Box(number int) *Digraph {
	box := NewDigraph(fmt.Sprint("cluster_", number))
	g.boxes = append(g.boxes, box)
	return box
}

// Join adds an arrow between two nodes that have been added.
func (g *Digraph) Join(from, to int64, look encoding.Attributes) {
	g.lines++
	g.SetLine(drawnLine{multi.Line{F: g.Node(from), T: g.Node(to), UID: g.lines}, look})
}

func (g *Digraph) DOTID() string               { return g.Name }
func (g *Digraph) Structure() []dot.Multigraph { return g.boxes }

func (g *Digraph) DOTAttributers() (whole, node, edge encoding.Attributer) {
	return &g.Look, &g.NodeLook, &g.EdgeLook
}

// DOT returns the picture.
func (g *Digraph) DOT() ([]byte, error) {
	text, err := dot.MarshalMulti(g, "", "", "\t")
	return append(text, '\n'), err
}

// A Legend is lines of plain text, aligned on the left.
type Legend struct{ rows strings.Builder }

// Say adds a line in bold.
func (l *Legend) Say(ink, text string) {
	fmt.Fprintf(&l.rows, `<tr><td align="left"><font color="%s"><b>%s</b></font></td></tr>`, ink, HTML(text))
}

// Explain adds a mark in the given colour, and its meaning.
func (l *Legend) Explain(ink, mark, meaning string) {
	fmt.Fprintf(&l.rows, `<tr><td align="left"><font color="%s">%s</font>   %s</td></tr>`, ink, HTML(mark), HTML(meaning))
}

// Label returns the legend as a graph's label.
func (l *Legend) Label() string {
	return `<<table border="0" cellspacing="0" cellpadding="2"><tr><td height="8"></td></tr>` + l.rows.String() + `</table>>`
}
