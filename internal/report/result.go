package report

import (
	"fmt"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph"
)

// MostInPathsView is about the number of nodes at which Graphviz's layered layout gets slow and hard to read.
const MostInPathsView = 500

// Draw returns the DOT picture of any solver's result, or of an error with a witness, in the scene's graph.
func Draw(s picture.Scene, result any) ([]byte, error) {
	if paths, ok := result.(*gsp.Structure); ok && s.Name == nil && s.Position == nil && s.Caption == "" && len(s.Marked) <= 1 && isSmall(paths) {
		var goal graph.Node
		if len(s.Marked) > 0 {
			goal = s.Marked[0]
		}
		return paths.MarshalView(gsp.PathsView, goal)
	}
	given := s.Caption
	if summary, ok := result.(fmt.Stringer); ok {
		s.Caption, _, _ = strings.Cut(summary.String(), ": ")
	}
	if err := showResult(&s, result); err != nil {
		return nil, err
	}
	if given != "" {
		s.Caption = given
	}
	return s.DOT()
}

func isSmall(paths *gsp.Structure) bool {
	nodes := 1
	for range paths.All() {
		nodes++
	}
	return nodes <= MostInPathsView
}

func showResult(s *picture.Scene, result any) error {
	switch r := result.(type) {
	case *assign.Assignment:
		return showAssignment(s, r)
	case picture.Paths:
		return s.ChoosePaths(r)
	case walk:
		s.Chosen, s.Walk = r.Steps(), true
	case Result:
		s.Chosen = r.Edges()
	case error:
		if !ShowWitness(s, r) {
			return fmt.Errorf("%w: the error has no witness to draw in this graph: %w", blossom.ErrInvalidInput, r)
		}
	default:
		return fmt.Errorf("%w: a %T is neither a solver's result nor its error", blossom.ErrInvalidInput, result)
	}
	return nil
}

func showAssignment(s *picture.Scene, a *assign.Assignment) error {
	rows := rowsOf(s.Graph)
	if rows == 0 || rows != len(a.Columns()) || s.Graph.Nodes().Len() != rows+len(a.Rows()) {
		return fmt.Errorf("%w: an assignment is drawn in the graph of its matrix, which blossom.NewBipartite makes", blossom.ErrInvalidInput)
	}
	for i, j := range a.All() {
		e := s.Graph.(graph.Weighted).WeightedEdge(int64(i), int64(rows+j))
		s.Chosen = append(s.Chosen, blossom.Edge{F: e.From(), T: e.To(), W: e.Weight(), Count: 1})
	}
	return nil
}
