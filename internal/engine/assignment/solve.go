package assignment

import (
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// Forbidden, in place of a weight, rules out a pair. Other weights are at most 2⁵⁸ in magnitude.
const Forbidden = -1 << 62

// A Matrix gives its rows on demand, so that no copy of it is needed.
type Matrix interface {
	// Read copies the weights of count rows from first, and starts each a stride after the last.
	Read(first, count int, weights []int64, stride int) error
}

// A Problem has no more Rows than Columns.
type Problem struct {
	Matrix
	Rows, Columns int
	Idle          int64 // what a row gains without a column, or Forbidden
	Concurrent    bool  // whether Read may be called on several goroutines
	Slow          bool  // whether rows had better be read in bands, and kept if they are wanted again
}

// A Solution is an optimal assignment, or the proof that there is none.
type Solution struct {
	Column []int32 // by row; -1 if it is idle
	Weight []int64 // by row: of its column, or Idle
	// Price is by column. It is never negative, and is 0 if no row has the column.
	// No row gains more, less the price, from another column or from being idle.
	Price []int64

	// If Crowded is not empty there is no assignment: these rows allow only the Scarce columns, which are fewer.
	Crowded, Scarce []int32
}

const (
	none = -1
	// heaviest bounds every weight, and safe every price and distance.
	heaviest = 1 << 58
	safe     = 1 << 60
	// unreached is above any distance by an allowed entry, and below any by a forbidden one.
	unreached = 21 << 57
)

// An Engine is the memory for one solve at a time.
type Engine struct {
	Problem
	// At all times the Solution is optimal for the rows that are settled, except
	// that a column without a row may have a price.
	Solution
	owner   []int32 // by column: its row, or none
	settled []bool  // by row: it has a column, or is idle
	monitor *control.Monitor

	// The present search, by column.
	distance []int64
	parent   []int64 // the row from which it was reached
	scanned  []int32 // the columns whose distance is final

	small smallSearch
}

var engines = sync.Pool{New: func() any { return new(Engine) }}

// NewEngine returns an engine, in the memory of one that was released if it can.
func NewEngine() *Engine { return engines.Get().(*Engine) }

// Release ends the use of an engine and of its Solution.
func (s *Engine) Release() {
	if s.Matrix, s.monitor = nil, nil; s.isSmall() {
		engines.Put(s)
	}
}

// Solve leaves the answer in s.Solution. It takes O(Rows²·Columns) time. Besides
// the errors of the matrix and the monitor, it may return control.ErrOverflow.
func (s *Engine) Solve(p Problem, monitor *control.Monitor) error {
	s.Problem, s.monitor, s.Crowded, s.Scarce = p, monitor, nil, nil
	var err error
	if s.isSmall() {
		err = s.solveSmall()
	} else {
		err = s.solveLarge()
	}
	s.Price = s.Price[:p.Columns]
	return err
}

// allocate rounds the columns up to whole blocks, for the kernels.
func (s *Engine) allocate(block int) (width int) {
	width = (s.Columns + block - 1) / block * block
	s.Column, s.Weight, s.settled = primitive.Zeroed(s.Column, s.Rows), primitive.Zeroed(s.Weight, s.Rows), primitive.Zeroed(s.settled, s.Rows)
	s.Price, s.owner = primitive.Zeroed(s.Price, width), primitive.Zeroed(s.owner, width)
	s.distance, s.parent = primitive.Zeroed(s.distance, width), primitive.Zeroed(s.parent, width)
	fill(s.Price[s.Columns:], 2*safe) // no row wants the padding, whatever is in it
	s.unassignAll()
	return width
}

func (s *Engine) unassignAll() {
	fill(s.Column, none)
	fill(s.owner, none)
	clear(s.settled)
}

func fill[T any](list []T, value T) {
	for i := range list {
		list[i] = value
	}
}

// value returns the dual of a settled row.
func (s *Engine) value(row int32) int64 {
	if s.Column[row] == none {
		return s.Idle
	}
	return s.Weight[row] - s.Price[s.Column[row]]
}

// give settles a row on a column, or on none, and returns the column that it had.
func (s *Engine) give(row, column int32, weight int64) (former int32) {
	former, s.Column[row], s.Weight[row], s.settled[row] = s.Column[row], column, weight, true
	if column != none {
		s.owner[column] = row
	}
	return former
}

// raisePrices makes tight the paths of a search that has ended at the given distance.
func (s *Engine) raisePrices(end int64) error {
	highest := end
	for _, j := range s.scanned {
		s.Price[j] += end - s.distance[j]
		highest = max(highest, s.Price[j])
	}
	if highest > safe {
		return control.ErrOverflow
	}
	return nil
}

// noteCrowd records what a search has reached without finding an end.
func (s *Engine) noteCrowd(root int32) {
	s.Crowded, s.Scarce = []int32{root}, append([]int32{}, s.scanned...)
	for _, j := range s.scanned {
		s.Crowded = append(s.Crowded, s.owner[j])
	}
}

// isSquare reports whether every column must get a row, so that only the differences of prices matter.
func (s *Engine) isSquare() bool { return s.Rows == s.Columns && s.Idle == Forbidden }

// lowerPrices takes off each price the least that any row would lose by moving to that column from its best.
func (s *Engine) lowerPrices(losses []int64) {
	least := int64(0)
	for j, loss := range losses[:s.Columns] {
		if s.isSquare() && loss < unreached {
			least = min(least, s.Price[j]-loss)
		}
	}
	for j, loss := range losses[:s.Columns] {
		s.Price[j] = max(s.Price[j]-loss-least, 0)
	}
}
