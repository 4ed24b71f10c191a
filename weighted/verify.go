package weighted

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/certify"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/input"
	"gonum.org/v1/gonum/graph"
)

// Verify reads g again and checks that m is a matching in it, of the size asked
// for, and that the duals prove it optimal to within Gap. It uses exact
// arithmetic and none of the solver's search, in O((n + m) log n) time.
//
// Any error matches [blossom.ErrNotVerified]. If g has changed since it was
// solved, Verify succeeds only if the same proof still holds.
func (m *Matching) Verify(g graph.Graph) error {
	if err := m.verify(g); err != nil {
		return fmt.Errorf("%w: %w", blossom.ErrNotVerified, err)
	}
	return nil
}

func (m *Matching) verify(g graph.Graph) error {
	var monitor control.Monitor
	in, err := m.problem.read(g, &monitor)
	if err != nil {
		return err
	}
	if !in.Same(m.nodes) {
		return errors.New("the graph's nodes are not those that were matched")
	}
	edges, err := m.locateEdges(in)
	if err != nil {
		return err
	}
	if weight, gap := m.grid.Total(m.weights); weight != m.weight || gap != m.gap {
		return fmt.Errorf("the edges weigh %v with a gap of %v, not %v and %v", weight, gap, m.weight, m.gap)
	}
	units, err := m.grid.AllUnits(in.W, &monitor)
	if err != nil {
		return err
	}
	claim := certify.MatchingClaim{Size: m.problem.Size, Edges: edges, Duals: m.duals, Barrier: m.barrier}
	return certify.Matching(forChecker(in, units), claim)
}

// locateEdges finds each matched edge in the graph, by its ends, line and weight.
func (m *Matching) locateEdges(in *input.Graph) ([]int32, error) {
	edges := slices.Repeat([]int32{-1}, len(m.lesserEnds))
	for e := range int32(len(in.W)) {
		u, v := min(in.U[e], in.V[e]), max(in.U[e], in.V[e])
		if m.mate[u] != v || m.mate[v] != u {
			continue
		}
		if i, ok := slices.BinarySearch(m.lesserEnds, u); ok && m.lines[i] == in.Line(e) && m.weights[i] == in.W[e] {
			edges[i] = e
		}
	}
	if i := slices.Index(edges, -1); i >= 0 {
		e := m.Edges()[i]
		return nil, fmt.Errorf("the graph lacks the matched edge between %d and %d with line ID %d and weight %v", e.F.ID(), e.T.ID(), e.Line, e.W)
	}
	return edges, nil
}

func forChecker(in *input.Graph, units []int64) certify.Graph {
	return certify.Graph{N: in.N, U: in.U, V: in.V, W: units, ID: in.ID}
}
