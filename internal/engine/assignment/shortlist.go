package assignment

import (
	"math"
	"math/bits"
	"slices"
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
	listedLanes = 9
)

// relist draws up a row's shortlist at the present prices.
func (s *largeSearch) relist(row int32, weights []int64) {
	var maxima [lanes]int64
	var values [listRoom]int64
	laneMaxima(weights, s.Price, &maxima)
	list, bar, length := &s.lists[row], max(middle(&maxima)-1, s.Idle), 0

	// Each row starts at a place of its own, so that equal rows list different columns.
	first := int(int64(row)*int64(s.Columns)/int64(s.Rows)) &^ (lanes - 1)
	for _, part := range [2][2]int{{first, len(weights)}, {0, first}} {
		for start, above := part[0]-lanes, uint32(0); start < part[1] && part[1] > 0; {
			for start, above = nextAbove(weights[:part[1]], s.Price, start+lanes, bar); above != 0; above &= above - 1 {
				j := start + bits.TrailingZeros32(above)
				value, at := weights[j]-s.Price[j], length
				if length < listRoom {
					length++
				} else if value <= bar {
					continue
				} else if at = worst(&values); value <= values[at] {
					bar = value
					continue
				} else {
					bar = max(bar, values[at])
				}
				values[at], list.columns[at], list.weights[at] = value, int32(j), weights[j]
			}
		}
	}
	list.bound, list.length = bar, int32(length)
}

// middle returns a value that about listedLanes of the maxima reach. Counting is quicker than sorting, since it does not branch.
func middle(maxima *[lanes]int64) int64 {
	found := int64(math.MinInt64)
	for _, candidate := range maxima {
		below := int64(0)
		for _, other := range maxima {
			below += int64(uint64(other>>1-candidate>>1) >> 63)
		}
		if below <= lanes-listedLanes {
			found = max(found, candidate)
		}
	}
	return found
}

func worst(values *[listRoom]int64) (place int) {
	least := values[0]
	for at, value := range values {
		if value < least {
			least, place = value, at
		}
	}
	return place
}

// rereadRow renews a row's shortlist, and returns all its weights.
func (s *largeSearch) rereadRow(row int32) []int64 {
	s.work += s.rowCost()
	s.rereads++
	weights := s.readAgain(row)
	s.relist(row, weights)
	return weights
}

func (s *largeSearch) listAll() error {
	return s.eachRow(func(_ int, row int32, weights []int64) { s.relist(row, weights) })
}

// reduceColumns lowers each price until some row is indifferent, and starts the assignment afresh.
func (s *largeSearch) reduceColumns() error {
	losses, parents := make([][]int64, len(s.readers)), make([][]int64, len(s.readers))
	for i := range losses {
		losses[i], parents[i] = slices.Repeat([]int64{unreached}, len(s.Price)), make([]int64, len(s.Price))
	}
	err := s.eachRow(func(worker int, _ int32, weights []int64) {
		leastLosses(weights, 1, 0, s.Price, losses[worker], parents[worker], max(s.Idle, -heaviest-safe))
	})
	if err != nil {
		return err
	}
	for _, part := range losses[1:] {
		for j, loss := range part {
			losses[0][j] = min(losses[0][j], loss)
		}
	}
	s.lowerPrices(losses[0])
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
