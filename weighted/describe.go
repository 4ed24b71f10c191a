package weighted

import (
	"iter"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve"
	"gonum.org/v1/gonum/graph"
)

// All yields the edges that [Matching.Edges] returns, without making a slice.
func (m *Matching) All() iter.Seq[blossom.Edge] { return m.orEmpty().content().All }

// Unmatched returns a new slice of the nodes that have no mate, sorted by ID.
func (m *Matching) Unmatched() (nodes []graph.Node) {
	c := m.orEmpty().content()
	for v := range int32(c.Nodes.N) {
		if c.mate[v] < 0 {
			nodes = append(nodes, c.Nodes.Node(v))
		}
	}
	return nodes
}

// String returns a line for people: the size, the weight or the ranked totals, and the first few edges.
func (m *Matching) String() string {
	var weight any = m.Weight()
	if whole := m.BigWeight(); whole != nil {
		weight = whole
	} else if totals := m.Totals(); len(totals) > 1 {
		weight = totals
	}
	return m.orEmpty().content().Summary("matching", weight)
}

// MarshalJSON returns an object with "weight", "gap", "size", "edges" and "unmatched",
// as docs/results.md describes. Several ranked criteria add "totals", and [SolveBig]
// adds "bigWeight", a string of digits. A nil or zero Matching is null.
func (m *Matching) MarshalJSON() ([]byte, error) {
	c := m.orEmpty().content()
	out := struct {
		solve.AnswerJSON
		Unmatched []solve.NodeJSON `json:"unmatched"`
		Totals    []solve.Number   `json:"totals,omitempty"`
		BigWeight string           `json:"bigWeight,omitempty"`
	}{AnswerJSON: c.ForJSON(), Unmatched: []solve.NodeJSON{}}
	for _, n := range m.Unmatched() {
		out.Unmatched = append(out.Unmatched, solve.NodeForJSON(n))
	}
	if totals := m.Totals(); len(totals) > 1 {
		for _, total := range totals {
			out.Totals = append(out.Totals, solve.Number(total))
		}
	}
	if whole := m.BigWeight(); whole != nil {
		out.BigWeight = whole.String()
	}
	return c.Marshal(out)
}
