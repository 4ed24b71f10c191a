package gsp

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/input"
	"gonum.org/v1/gonum/graph"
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
	shade := [2]string{"#d9e6f5", "#f0f5fb"}[c.depth%2]
	look := attributes("label", label, "style", "rounded,filled", "fillcolor", shade, "color", blossomInk, "fontcolor", blossomInk, "fontsize", "11")
	return &look, nil, nil
}

type drawnNode struct {
	id    int64
	dotID string
	look  encoding.Attributes
}

func (n drawnNode) ID() int64                        { return n.id }
func (n drawnNode) DOTID() string                    { return n.dotID }
func (n drawnNode) Attributes() []encoding.Attribute { return n.look }

type drawnEdge struct {
	simple.Edge
	look encoding.Attributes
}

func (e drawnEdge) Attributes() []encoding.Attribute { return e.look }

// original returns the caller's own edge or line. It asks both ways round, since
// gonum's graphs reverse an edge on request, and that may strip it of its attributes.
func original(g graph.Graph, e blossom.Edge) any {
	if item := lookUp(g, e.F.ID(), e.T.ID(), e.Line); attributesOf(item) != nil {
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

// attributes pairs up keys and values.
func attributes(pairs ...string) (list encoding.Attributes) {
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, encoding.Attribute{Key: pair[0], Value: pair[1]})
	}
	return list
}

func attributesOf(item any) []encoding.Attribute {
	if a, ok := item.(encoding.Attributer); ok {
		return a.Attributes()
	}
	return nil
}

func hasKey(list []encoding.Attribute, key string) bool {
	return slices.ContainsFunc(list, func(a encoding.Attribute) bool { return a.Key == key })
}

// merge returns both lists, with the second's value for any key that they share.
func merge(under, over []encoding.Attribute) encoding.Attributes {
	kept := slices.DeleteFunc(slices.Clone(under), func(a encoding.Attribute) bool { return hasKey(over, a.Key) })
	return append(kept, over...)
}

// overlay puts the attributes of the caller's item over the picture's own.
func overlay(item any, own encoding.Attributes) *encoding.Attributes {
	own = merge(own, attributesOf(item))
	return &own
}

// labelled is overlay with a label: the text, or a note beside the item's own label.
func labelled(item any, text, note string, look encoding.Attributes) encoding.Attributes {
	label := attributes("label", textLabel(text))
	if hasKey(attributesOf(item), "label") {
		label = attributes("xlabel", textLabel(note))
	}
	return *overlay(item, append(label, look...))
}

func nameOf(n graph.Node) string {
	if named, ok := n.(dot.Node); ok {
		return named.DOTID()
	}
	return strconv.FormatInt(n.ID(), 10)
}

// dotIDs returns the nodes' names as DOT IDs. Graphviz would merge namesakes, so later ones get a suffix.
func dotIDs(nodes input.Nodes) []string {
	ids, taken := make([]string, nodes.N), make(map[string]bool, nodes.N)
	for v := range int32(nodes.N) {
		name := nameOf(nodes.Node(v))
		for taken[name] {
			name += fmt.Sprint("#", nodes.ID(v))
		}
		ids[v], taken[name] = textID(name), true
	}
	return ids
}

// textID quotes a name that package dot would pass on as HTML, or as already quoted. That package quotes the rest.
func textID(name string) string {
	if strings.HasPrefix(name, "<") || strings.HasPrefix(name, `"`) {
		return strconv.Quote(name)
	}
	return name
}

// textLabel returns a label that Graphviz draws as the given text, although it
// expands both escapes and entities. What cannot be printed is spelled out.
func textLabel(text string) string {
	var shown strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			shown.WriteString("&amp;")
		case r == '\n' || strconv.IsGraphic(r) && r != utf8.RuneError:
			shown.WriteRune(r)
		default:
			shown.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return strconv.QuoteToGraphic(shown.String())
}
