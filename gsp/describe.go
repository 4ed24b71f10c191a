package gsp

import (
	"encoding/json"
	"fmt"
	"iter"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve"
)

// All yields the last edge of the path to each node in reach but the source, from F
// to that node T, in order of its ID. The edges need not form a tree: if each end
// of one is best reached through the other, it comes once each way.
func (s *Structure) All() iter.Seq[blossom.Edge] {
	return primitive.OrZero(s).solved.lastSteps(func(v int32) int32 { return s.exits[v].base })
}

// String returns a line for people: the source, how many nodes it reaches, and the first few distances.
func (s *Structure) String() string { return primitive.OrZero(s).solved.summary() }

// MarshalJSON returns an object with "from", "gap", "distances" and "edges", as
// docs/results.md describes. A nil or zero Structure is null.
func (s *Structure) MarshalJSON() ([]byte, error) { return primitive.OrZero(s).solved.marshal(s.All()) }

// All yields the arcs of the tree, in order of the ID of their head.
func (t *Tree) All() iter.Seq[blossom.Edge] {
	return primitive.OrZero(t).solved.lastSteps(func(v int32) int32 { return t.solved.labels.Last[v] })
}

// String is as [Structure.String].
func (t *Tree) String() string { return primitive.OrZero(t).solved.summary() }

// MarshalJSON is as [Structure.MarshalJSON].
func (t *Tree) MarshalJSON() ([]byte, error) { return primitive.OrZero(t).solved.marshal(t.All()) }

func (s *solution[Labels]) lastSteps(last func(v int32) int32) iter.Seq[blossom.Edge] {
	return func(yield func(blossom.Edge) bool) {
		if s == nil {
			return
		}
		for v := range s.inReach {
			if v != s.source && !yield(s.in.Along(last(v), s.in.FarEnd(last(v), v))) {
				return
			}
		}
	}
}

func (s *solution[Labels]) summary() string {
	if s == nil {
		return "no paths"
	}
	what := fmt.Sprintf("shortest paths from %s to %d of %s", message.Plain(s.from()), s.countReached(), message.Count(s.in.N, "node"))
	return what + solve.Within(s.gap) + solve.Sample(", ", func(yield func(string) bool) {
		for v := range s.inReach {
			if !yield(fmt.Sprint(message.Plain(s.in.Node(v)), " at ", s.weightTo(s.in.ID(v)))) {
				return
			}
		}
	})
}

func (s *solution[Labels]) marshal(edges iter.Seq[blossom.Edge]) ([]byte, error) {
	if s == nil {
		return json.Marshal(nil)
	}
	type distance struct {
		solve.NodeJSON
		Distance *solve.Number `json:"distance"`
	}
	distances := make([]distance, s.in.N)
	for v := range distances {
		distances[v].NodeJSON = solve.NodeForJSON(s.in.Node(int32(v)))
	}
	for v := range s.inReach {
		d := solve.Number(s.weightTo(s.in.ID(v)))
		distances[v].Distance = &d
	}
	return json.Marshal(struct {
		From      solve.NodeJSON   `json:"from"`
		Gap       solve.Number     `json:"gap"`
		Distances []distance       `json:"distances"`
		Edges     []solve.EdgeJSON `json:"edges"`
	}{solve.NodeForJSON(s.from()), solve.Number(s.gap), distances, solve.EdgesForJSON(edges)})
}
