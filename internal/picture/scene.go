package picture

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// The sizes past which a picture is a smudge, or Graphviz takes minutes.
const (
	mostWeightsShown   = 40
	mostNamesShown     = 150
	mostNamesAmongDots = 12 // for nodes that stand out
	mostFadedPerNode   = 5
	mostFaded          = 20_000 // edges, and likewise nodes
	mostChosen         = 100_000
)

const tooManyEdges = "\nThe other edges are too many to draw."

// A Scene is what a picture should show: the chosen edges in bold, over the rest
// of the graph faded. Package graphio documents the fields, as DrawOptions.
type Scene struct {
	Graph    graph.Graph
	Chosen   []blossom.Edge
	Name     func(id int64) string
	Position func(id int64) (x, y float64, ok bool)
	Note     func(id int64) string // a second line for a node's label; may be nil
	Walk     bool
	Marked   []graph.Node
	Caption  string
	Rows     int // if not 0, the graph is two-sided, and the IDs below this are one side
	Witness  Witness
}

func (s Scene) name(n graph.Node) string {
	if s.Name != nil {
		return s.Name(n.ID())
	}
	return Name(n)
}

// DOT returns the picture.
func (s Scene) DOT() ([]byte, error) {
	if err := CheckDrawable(len(s.Chosen)); err != nil {
		return nil, err
	}
	if err := CheckEnds(s.Chosen); err != nil {
		return nil, err
	}
	roles, err := s.showWitness()
	if err != nil {
		return nil, err
	}
	in, whole, err := input.Glance(s.Graph, s.edgeBudget)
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
	faded := s.unchosen(in)
	if _, isPoints := s.Graph.(*blossom.Points); !whole && !isPoints {
		s.Caption += tooManyEdges
	}
	if s.Witness.Local && in.N > mostInOnePanel {
		nodes, faded = near(nodes, faded, involved)
		s.Caption += fmt.Sprintf("\nOnly %d of the %d nodes are drawn.", len(nodes), in.N)
	}
	return newDrawing(s, roles, nodes, s.sides(in, len(nodes)), faded).marshal()
}

// CheckDrawable refuses more edges than Graphviz can be expected to draw.
func CheckDrawable(edges int) error {
	if edges > mostChosen {
		return fmt.Errorf("%w: %d edges are too many to draw; the limit is %d", blossom.ErrInvalidInput, edges, mostChosen)
	}
	return nil
}

func (s Scene) edgeBudget(nodes int) int {
	if _, isPoints := s.Graph.(*blossom.Points); isPoints || nodes > mostFaded {
		return 0
	}
	return min(max(mostFadedPerNode*nodes, mostWeightsShown), mostFaded)
}

// involved returns the IDs of the marked and removed nodes, and of the chosen edges' ends.
func (s Scene) involved(all input.Nodes) (map[int64]bool, error) {
	nodes := slices.Concat(s.Marked, s.Witness.Removed)
	for _, e := range s.Chosen {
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

func (s Scene) unchosen(in *input.Graph) (rest []blossom.Edge) {
	directed, taken := input.OnlyDirected(s.Graph), make(map[lineKey]bool)
	for _, e := range s.Chosen {
		taken[keyOf(e, directed)] = true
	}
	for i := range int32(len(in.W)) {
		if e := in.Edge(i); !taken[keyOf(e, directed)] && !math.IsInf(e.W, 0) { // an infinite edge is absent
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

// CheckEnds refuses a caller's edge with a nil end.
func CheckEnds(edges []blossom.Edge) error {
	for _, e := range edges {
		switch {
		case primitive.IsNil(e.F):
			return fmt.Errorf("%w: the start of an edge is nil", blossom.ErrInvalidInput)
		case primitive.IsNil(e.T):
			return fmt.Errorf("%w: the end of an edge is nil", blossom.ErrInvalidInput)
		}
	}
	return nil
}
