package assignment

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// A shortlist is the columns that were best for a row when it was last read.
// Prices rise, so the bound that held then for the others holds still.
type shortlist struct {
	bound   int64 // no column that is left out has a greater value; Forbidden if none is allowed
	length  int32
	columns [listRoom]int32
	weights [listRoom]int64
}

const (
	listRoom = 16
	// So many lanes' best columns are sure of a place, along with any that beat one of them.
	listedLanes = 10
)

// A reader is one goroutine's means to read rows.
type reader struct {
	buffer []int64
	err    error
}

// read returns a row's weights and the best value in each lane.
func (s *largeSearch) read(r *reader, row int32, maxima *[lanes]int64) []int64 {
	weights, err := s.Row(int(row), r.buffer)
	if err != nil {
		r.err, weights = err, r.buffer
		fill(weights, Forbidden)
	}
	laneMaxima(weights, s.Price, maxima)
	return weights
}

// relist draws up a row's shortlist at the present prices, and returns all its weights.
func (s *largeSearch) relist(r *reader, row int32) []int64 {
	var maxima [lanes]int64
	var values [listRoom]int64 // falling
	weights, list := s.read(r, row, &maxima), &s.lists[row]
	slices.Sort(maxima[:])
	bar, length := max(maxima[lanes-listedLanes]-1, s.Idle), 0

	// Each row starts at a place of its own, so that equal rows list different columns.
	first := int(int64(row)*int64(s.Columns)/int64(s.Rows)) &^ (lanes - 1)
	for _, part := range [2][2]int{{first, len(weights)}, {0, first}} {
		for start, above := part[0]-lanes, uint32(0); start < part[1] && part[1] > 0; {
			for start, above = nextAbove(weights[:part[1]], s.Price, start+lanes, bar); above != 0; above &= above - 1 {
				j := start + bits.TrailingZeros32(above)
				value, at := weights[j]-s.Price[j], length
				if length < listRoom {
					length++
				} else if at--; value <= values[at] {
					bar = max(bar, value)
					continue
				} else {
					bar = values[at]
				}
				for ; at > 0 && values[at-1] < value; at-- {
					values[at], list.columns[at] = values[at-1], list.columns[at-1]
				}
				values[at], list.columns[at] = value, int32(j)
			}
		}
	}
	list.bound, list.length = bar, int32(length)
	for at, j := range list.columns[:length] {
		list.weights[at] = weights[j]
	}
	return weights
}

// rereadRow is relist on the calling goroutine.
func (s *largeSearch) rereadRow(row int32) []int64 {
	s.work += s.rowCost()
	s.rereads++
	return s.relist(&s.readers[0], row)
}

// rowCost is the work of reading a row, beside that of following one entry of a shortlist.
func (s *largeSearch) rowCost() int { return 64 + s.Columns/8 }

// eachRow visits every row, on as many goroutines as there are readers.
func (s *largeSearch) eachRow(visit func(worker int, row int32)) error {
	rowsPerJob := max(1<<16/s.Columns, 1)
	err := control.InParallel(len(s.readers), (s.Rows+rowsPerJob-1)/rowsPerJob, s.monitor, func(worker, job int) int {
		for row := job * rowsPerJob; row < min((job+1)*rowsPerJob, s.Rows) && s.readers[worker].err == nil; row++ {
			visit(worker, int32(row))
		}
		return rowsPerJob * s.rowCost()
	})
	for _, r := range s.readers {
		if err == nil {
			err = r.err
		}
	}
	return err
}

func (s *largeSearch) listAll() error {
	return s.eachRow(func(worker int, row int32) { s.relist(&s.readers[worker], row) })
}

// reduceColumns lowers each price until some row is indifferent, and starts the assignment afresh.
func (s *largeSearch) reduceColumns() error {
	parts := make([]reduction, len(s.readers))
	for i := range parts {
		parts[i] = newReduction(make([]int64, s.Columns))
	}
	err := s.eachRow(func(worker int, row int32) {
		var maxima [lanes]int64
		weights := s.read(&s.readers[worker], row, &maxima)
		parts[worker].add(weights, max(slices.Max(maxima[:]), s.Idle, -heaviest-safe))
	})
	if err != nil {
		return err
	}
	for _, part := range parts[1:] {
		parts[0].add(part, 0)
	}
	s.lowerPrices(parts[0])
	s.unassignAll()
	return s.listAll()
}

// loosenBounds allows for prices that have fallen by up to so much.
func (s *largeSearch) loosenBounds(fall int64) {
	for i := range s.lists {
		if list := &s.lists[i]; list.bound != Forbidden {
			list.bound = min(list.bound+fall, heaviest)
		}
	}
}
