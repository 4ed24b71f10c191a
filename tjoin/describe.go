package tjoin

import (
	"iter"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/solve"
)

// All yields the edges that [Join.Edges] returns.
func (j *Join) All() iter.Seq[blossom.Edge] { return j.answer().All }

// String returns a line for people: the size, the weight and the first few edges.
func (j *Join) String() string { return j.answer().Summary("join", j.Weight()) }

// MarshalJSON returns an object with "weight", "gap", "size" and "edges", as
// docs/results.md describes. A nil or zero Join is null.
func (j *Join) MarshalJSON() ([]byte, error) { return j.answer().Marshal(j.answer().ForJSON()) }

// All yields the edges that [Tour.Edges] returns, without making a slice.
func (t *Tour) All() iter.Seq[blossom.Edge] { return t.orEmpty().answer.All }

// AllSteps yields the edges that [Tour.Steps] returns, without making a slice.
func (t *Tour) AllSteps() iter.Seq[blossom.Edge] {
	t = t.orEmpty()
	return func(yield func(blossom.Edge) bool) {
		for _, s := range t.steps {
			if !yield(blossom.Edge{F: t.answer.Nodes.Node(s.from), T: t.answer.Nodes.Node(s.to), W: s.cost, Line: s.line, Count: 1}) {
				return
			}
		}
	}
}

// String returns a line for people: the number of steps, the weight and the first few nodes.
func (t *Tour) String() string {
	t = t.orEmpty()
	return solve.Summary("tour of "+message.Count(len(t.steps), "step"), t.Weight(), t.Gap()) + solve.Sample(" → ", func(yield func(string) bool) {
		for i, s := range t.steps {
			if i == 0 && !yield(message.Plain(t.answer.Nodes.Node(s.from))) || !yield(message.Plain(t.answer.Nodes.Node(s.to))) {
				return
			}
		}
	})
}

// MarshalJSON returns an object with "weight", "gap", "size", "edges" and "steps",
// as docs/results.md describes. A nil or zero Tour is null.
func (t *Tour) MarshalJSON() ([]byte, error) {
	a := t.orEmpty().answer
	return a.Marshal(struct {
		solve.AnswerJSON
		Steps []solve.EdgeJSON `json:"steps"`
	}{a.ForJSON(), solve.EdgesForJSON(t.AllSteps())})
}
