package events

import (
	"errors"
	"math/bits"
)

// ErrOverBudget is how a tuned search asks to hand over. It never reaches a user.
var ErrOverBudget = errors.New("the tuned search has used up its budget")

// A Budget is the work that a tuned search may do before it must hand over to
// the paper's. It is counted in multiples of m + n log n, the bound on one of
// the paper's searches: some to begin with, and more for each tree that ends. So
// the tuned search keeps the paper's bound, and is stopped only when it is
// doing worse than that.
type Budget struct {
	Left    int64
	perTree int64
}

const (
	openingSearches = 32
	searchesPerTree = 2
	plenty          = 1 << 62
)

// NewBudget returns the opening budget for a graph of n vertices and m edges.
func NewBudget(n, m int) Budget {
	search := int64(m) + int64(n)*int64(bits.Len(uint(n)))
	return Budget{Left: openingSearches * search, perTree: searchesPerTree * search}
}

// TreeEnded adds to the budget.
func (b *Budget) TreeEnded() { b.Left = min(b.Left+b.perTree, plenty) }
