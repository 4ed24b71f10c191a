package solve

import (
	"encoding/json"
	"fmt"
	"iter"
	"math"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"gonum.org/v1/gonum/graph"
)

// All yields what Edges returns.
func (a *Answer) All(yield func(blossom.Edge) bool) {
	for i := range a.keys {
		if !yield(a.edge(i)) {
			return
		}
	}
}

// Summary is an answer in a line: "matching of 2 edges, weight 7: a–b, c–d".
func (a *Answer) Summary(kind string, weight any) string {
	return Summary(kind+" of "+message.Count(a.Size(), "edge"), weight, a.Gap) + Sample(", ", func(yield func(string) bool) {
		for e := range a.All {
			text := message.Plain(e.F) + "–" + message.Plain(e.T)
			if e.Count > 1 {
				text += fmt.Sprint(" ×", e.Count)
			}
			if !yield(text) {
				return
			}
		}
	})
}

// Summary puts a weight after what it is the weight of.
func Summary(what string, weight any, gap float64) string {
	if x, ok := weight.(float64); ok && x == math.Trunc(x) && math.Abs(x) <= 1<<53 {
		weight = int64(x) // with no exponent
	}
	return fmt.Sprint(what, ", weight ", weight, Within(gap))
}

// Within qualifies a summary if its gap is not 0.
func Within(gap float64) string {
	if gap == 0 {
		return ""
	}
	return fmt.Sprintf(" (within %v of the optimum)", gap)
}

// Sample lists the first few items after a colon, if there are any.
func Sample(separator string, items iter.Seq[string]) string {
	const most = 6
	var shown []string
	for item := range items {
		if len(shown) == most {
			shown = append(shown, "…")
			break
		}
		shown = append(shown, item)
	}
	if shown == nil {
		return ""
	}
	return ": " + strings.Join(shown, separator)
}

// A Number is a float64 that JSON can always hold: an infinity becomes the string "+Inf" or "-Inf".
type Number float64

func (x Number) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(x), 0) {
		return fmt.Appendf(nil, `"%v"`, float64(x)), nil
	}
	return json.Marshal(float64(x))
}

// NodeJSON is a node in JSON.
type NodeJSON struct {
	ID   int64  `json:"id"`
	Name string `json:"name,omitempty"`
}

// NodeForJSON takes a node that is not nil.
func NodeForJSON(n graph.Node) NodeJSON { return NodeJSON{n.ID(), message.Name(n)} }

// EdgeJSON is an edge in JSON.
type EdgeJSON struct {
	From     int64  `json:"from"`
	To       int64  `json:"to"`
	FromName string `json:"fromName,omitempty"`
	ToName   string `json:"toName,omitempty"`
	Weight   Number `json:"weight"`
	Count    int64  `json:"count"`
	Line     int64  `json:"line"`
}

// EdgesForJSON is never nil, so that no edges are an empty list.
func EdgesForJSON(edges iter.Seq[blossom.Edge]) []EdgeJSON {
	list := []EdgeJSON{}
	for e := range edges {
		list = append(list, EdgeJSON{e.F.ID(), e.T.ID(), message.Name(e.F), message.Name(e.T), Number(e.W), e.Count, e.Line})
	}
	return list
}

// AnswerJSON is the part of their JSON that all sets of edges have.
type AnswerJSON struct {
	Weight Number     `json:"weight"`
	Gap    Number     `json:"gap"`
	Size   int64      `json:"size"`
	Edges  []EdgeJSON `json:"edges"`
}

// ForJSON returns the answer in the form that package json takes.
func (a *Answer) ForJSON() AnswerJSON {
	return AnswerJSON{Number(a.Weight), Number(a.Gap), a.Size(), EdgesForJSON(a.All)}
}

// Marshal returns the JSON of a result with this answer, which is null for [None].
func (a *Answer) Marshal(result any) ([]byte, error) {
	if a == None {
		result = nil
	}
	return json.Marshal(result)
}
