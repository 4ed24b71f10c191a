package degree

import (
	"iter"

	"github.com/blossom/blossom"
)

// All yields the edges that [Subgraph.Edges] returns, without making a slice.
func (s *Subgraph) All() iter.Seq[blossom.Edge] { return s.orEmpty().answer.All }

// String returns a line for people: the size, the weight and the first few edges.
func (s *Subgraph) String() string { return s.orEmpty().answer.Summary("subgraph", s.Weight()) }

// MarshalJSON returns an object with "weight", "gap", "size" and "edges", as
// docs/results.md describes. A nil or zero Subgraph is null.
func (s *Subgraph) MarshalJSON() ([]byte, error) {
	a := s.orEmpty().answer
	return a.Marshal(a.ForJSON())
}
