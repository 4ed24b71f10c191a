package graphio

import (
	"fmt"
	"io"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// DrawOptions add to a picture. The zero value suits most graphs.
type DrawOptions struct {
	// Name labels the nodes, with plain text. If it is nil, a node's label is
	// its DOTID, or else its ID.
	Name func(id int64) string

	// Position places the nodes, in any units, with y upwards. If it is nil, a
	// [blossom.Points] is drawn at its first two coordinates. Unless every node
	// has a finite position, Graphviz chooses the layout.
	Position func(id int64) (x, y float64, ok bool)

	Walk    bool         // the edges are steps in order, to be drawn as arrows
	Marked  []graph.Node // nodes to highlight, such as a T-join's terminals
	Caption string       // plain text below the picture
}

// Draw writes a picture in Graphviz's DOT language: the chosen edges in bold,
// over the rest of g faded. The graph may be any gonum graph, directed or not,
// and its nodes keep their own DOT attributes. "dot -Tsvg" renders the picture,
// which names its own layout engine. The same input always gives the same text.
//
// Detail gives way as the graph grows. Weights are shown for up to 40 edges, and
// names for up to 150 nodes. The faded edges are left out, and not read, if they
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
	text, err := scene{DrawOptions: opts, graph: g, chosen: chosen}.marshal()
	if err != nil {
		return err
	}
	_, err = w.Write(text)
	return err
}

// The sizes past which a picture is a smudge, or Graphviz takes minutes.
const (
	mostWeightsShown = 40
	mostNamesShown   = 150
	mostFadedPerNode = 5
	mostFaded        = 20_000 // edges, and likewise nodes
	mostChosen       = 100_000
)

// A scene is what a picture should show.
type scene struct {
	DrawOptions
	graph  graph.Graph
	chosen []blossom.Edge
	note   func(id int64) string // a second line for a node's label; may be nil
}

// scene shows edges of n's graph with the file's names and positions.
func (n *Network) scene(chosen []blossom.Edge, opts DrawOptions) scene {
	opts.Name, opts.Position = n.Name, n.Position
	return scene{DrawOptions: opts, graph: n.graph, chosen: chosen}
}

func (s scene) name(n graph.Node) string {
	if s.Name != nil {
		return s.Name(n.ID())
	}
	return picture.Name(n)
}

func (s scene) marshal() ([]byte, error) {
	if err := checkDrawable(len(s.chosen)); err != nil {
		return nil, err
	}
	in, whole, err := input.Glance(s.graph, s.edgeBudget)
	if err != nil {
		return nil, err
	}
	involved, err := s.involved(in.Nodes)
	if err != nil {
		return nil, err
	}
	var nodes []graph.Node
	for v := range int32(in.N) {
		if in.N <= mostFaded || involved[in.ID(v)] {
			nodes = append(nodes, in.Node(v))
		}
	}
	if _, isPoints := s.graph.(*blossom.Points); !whole && !isPoints {
		s.Caption += "\nThe other edges are too many to draw."
	}
	return newPicture(s, nodes, involved, s.unchosen(in)).marshal()
}

func checkDrawable(edges int) error {
	if edges > mostChosen {
		return fmt.Errorf("%w: %d edges are too many to draw; the limit is %d", blossom.ErrInvalidInput, edges, mostChosen)
	}
	return nil
}

func (s scene) edgeBudget(nodes int) int {
	if _, isPoints := s.graph.(*blossom.Points); isPoints || nodes > mostFaded {
		return 0
	}
	return min(max(mostFadedPerNode*nodes, mostWeightsShown), mostFaded)
}

// involved returns the IDs of the marked nodes and of the chosen edges' ends.
func (s scene) involved(all input.Nodes) (map[int64]bool, error) {
	nodes := slices.Clone(s.Marked)
	for _, e := range s.chosen {
		nodes = append(nodes, e.F, e.T)
	}
	ids := make(map[int64]bool)
	for _, n := range nodes {
		if _, err := all.Find(n, "node to draw"); err != nil {
			return nil, err
		}
		ids[n.ID()] = true
	}
	return ids, nil
}

func (s scene) unchosen(in *input.Graph) (rest []blossom.Edge) {
	directed, taken := input.OnlyDirected(s.graph), make(map[lineKey]bool)
	for _, e := range s.chosen {
		taken[keyOf(e, directed)] = true
	}
	for i := range int32(len(in.W)) {
		if e := in.Edge(i); !taken[keyOf(e, directed)] {
			rest = append(rest, e)
		}
	}
	return rest
}

type lineKey struct{ from, to, line int64 }

func keyOf(e blossom.Edge, directed bool) lineKey {
	from, to := e.F.ID(), e.T.ID()
	if !directed && from > to {
		from, to = to, from
	}
	return lineKey{from, to, e.Line}
}
