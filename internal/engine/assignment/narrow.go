package assignment

import (
	"cmp"
	"math/bits"
	"slices"
)

// Among any Rows+1 columns, one ends with no row and so no price. A row therefore
// never gains from a column outside its best Rows+1. Where searches on a wide
// matrix are long, the rows want the same columns, and the rest can be left out.

// wantedColumns returns the columns that are among the best for some row. It clears the prices.
func (s *largeSearch) wantedColumns() (wanted []int32, err error) {
	clear(s.Price[:s.Columns])
	marks, best := make([][]bool, len(s.readers)), make([][]int32, len(s.readers))
	for i := range marks {
		marks[i] = make([]bool, s.Columns)
	}
	err = s.eachRow(func(worker int, _ int32, weights []int64) {
		best[worker] = s.bestColumns(best[worker][:0], weights)
		for _, j := range best[worker] {
			marks[worker][j] = true
		}
	})
	for j := range int32(s.Columns) {
		if slices.ContainsFunc(marks, func(marked []bool) bool { return marked[j] }) {
			wanted = append(wanted, j)
		}
	}
	return wanted, err
}

// bestColumns appends a row's best Rows+1 columns, or all that it allows.
func (s *largeSearch) bestColumns(best []int32, weights []int64) []int32 {
	bar, enough := s.Idle, s.Rows+1
	trim := func() {
		if len(best) >= enough {
			slices.SortFunc(best, func(a, b int32) int { return cmp.Or(cmp.Compare(weights[b], weights[a]), cmp.Compare(a, b)) })
			best, bar = best[:enough], weights[best[enough-1]]
		}
	}
	for start, above := -lanes, uint32(0); start < len(weights); {
		for start, above = nextAbove(weights, s.Price, start+lanes, bar); above != 0; above &= above - 1 {
			best = append(best, int32(start+bits.TrailingZeros32(above)))
		}
		if len(best) >= 2*enough {
			trim()
		}
	}
	trim()
	return best
}

// solveOn solves a copy of some columns, which must hold every row's best.
func (s *largeSearch) solveOn(columns []int32) error {
	part := make(Table, s.Rows)
	err := s.eachRow(func(_ int, row int32, weights []int64) {
		part[row] = slices.Repeat([]int64{Forbidden}, max(len(columns), s.Rows))
		for at, j := range columns {
			part[row][at] = weights[j]
		}
	})
	if err != nil {
		return err
	}
	narrow := NewEngine()
	defer narrow.Release()
	if err := narrow.Solve(Problem{Matrix: part, Rows: s.Rows, Columns: len(part[0]), Idle: s.Idle, Concurrent: true}, s.monitor); err != nil {
		return err
	}
	s.unassignAll()
	for at, j := range columns {
		s.Price[j] = narrow.Price[at]
	}
	for i, at := range narrow.Column {
		if s.Weight[i] = narrow.Weight[i]; at != none {
			s.Column[i] = columns[at]
		}
	}
	s.Crowded = narrow.Crowded
	for _, at := range narrow.Scarce {
		s.Scarce = append(s.Scarce, columns[at])
	}
	return nil
}

// A Table is a matrix that is held.
type Table [][]int64

// Read makes a Table a Matrix.
func (m Table) Read(first, count int, weights []int64, stride int) error {
	for i, row := range m[first : first+count] {
		copy(weights[i*stride:], row)
	}
	return nil
}
