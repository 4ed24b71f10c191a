package assign

import (
	"encoding/json"
	"fmt"
	"iter"

	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve"
)

// All yields the row and the column of each pair, in order of rows.
func (a *Assignment) All() iter.Seq2[int, int] {
	return func(yield func(row, column int) bool) {
		for i, j := range primitive.OrZero(a).claim.Column {
			if j >= 0 && !yield(i, int(j)) {
				return
			}
		}
	}
}

func (a *Assignment) size() (pairs int) {
	for range a.All() {
		pairs++
	}
	return pairs
}

// String returns a line for people: the size, the weight and the first few pairs, as row→column.
func (a *Assignment) String() string {
	return solve.Summary("assignment of "+message.Count(a.size(), "pair"), a.Weight(), a.Gap()) + solve.Sample(", ", func(yield func(string) bool) {
		for i, j := range a.All() {
			if !yield(fmt.Sprint(i, "→", j)) {
				return
			}
		}
	})
}

// MarshalJSON returns an object with "weight", "gap", "size", "columns" and "rows",
// as docs/results.md describes. A nil or zero Assignment is null.
func (a *Assignment) MarshalJSON() ([]byte, error) {
	if primitive.OrZero(a).claim.Column == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(struct {
		Weight  solve.Number `json:"weight"`
		Gap     solve.Number `json:"gap"`
		Size    int          `json:"size"`
		Columns []int        `json:"columns"`
		Rows    []int        `json:"rows"`
	}{solve.Number(a.Weight()), solve.Number(a.Gap()), a.size(), a.Columns(), a.Rows()})
}
