package assignment

import (
	"math"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// smallMatrix is the most entries that are copied, and searched by whole rows.
var smallMatrix int64 = 1 << 17

func (s *Engine) isSmall() bool { return int64(s.Rows)*int64(s.Columns) <= smallMatrix }

type smallSearch struct {
	weights []int64 // row by row
	ranks   []int64 // by column
	far     []int64 // unreached for every column, to be copied
}

// A rank breaks ties between columns, in favour of one that ends the search.
const (
	rankFree    = 0
	rankOwned   = 1
	rankScanned = math.MaxInt64
)

func (s *Engine) solveSmall() error {
	if err := s.copyMatrix(s.allocate(vectorLanes)); err != nil {
		return err
	}
	reduced, steps := !s.isSquare(), 0
	for row := 0; row < s.Rows && s.Crowded == nil; row++ {
		if err := s.searchRows(int32(row)); err != nil {
			return err
		}
		// Long searches so early mean that all rows want the same columns.
		if steps += len(s.scanned); !reduced && steps > s.Rows && row < s.Rows/3 {
			s.reduceSmall()
			reduced, row = true, -1
		}
		s.monitor.Remaining(int64(s.Rows - row))
		if err := s.monitor.Spend((1 + len(s.scanned)) * s.Columns / vectorLanes); err != nil {
			return err
		}
	}
	return nil
}

func (s *Engine) copyMatrix(width int) error {
	m := &s.small
	m.weights, m.ranks = slices.Grow(m.weights[:0], s.Rows*width)[:s.Rows*width], primitive.Zeroed(m.ranks, width)
	fill(m.ranks[s.Columns:], rankScanned)
	for len(m.far) < width {
		m.far = append(m.far, unreached)
	}
	for i := range int32(s.Rows) {
		buffer := s.copiedRow(i)
		fill(buffer[s.Columns:], Forbidden)
		weights, err := s.Row(int(i), buffer)
		if err != nil {
			return err
		}
		if &weights[0] != &buffer[0] {
			copy(buffer, weights)
		}
	}
	return nil
}

func (s *Engine) copiedRow(i int32) []int64 {
	return s.small.weights[int(i)*len(s.Price):][:len(s.Price)]
}

func (s *Engine) reduceSmall() {
	r := newReduction(s.distance[:s.Columns])
	for i := range int32(s.Rows) {
		r.add(s.copiedRow(i), max(slices.Max(s.copiedRow(i)), -heaviest))
	}
	s.lowerPrices(r)
	s.unassignAll()
	clear(s.small.ranks[:s.Columns])
}

// searchRows settles a row by Dijkstra's algorithm, with one pass over the columns for each step.
func (s *Engine) searchRows(root int32) error {
	ranks, end, idler := s.small.ranks, int64(unreached), int32(none)
	copy(s.distance, s.small.far)
	s.scanned = s.scanned[:0]
	// The base is a row's distance plus its dual. The root starts with a dual that is high enough.
	row, base, column := root, int64(heaviest), int32(none)
	for {
		if base-s.Idle < end {
			end, idler = base-s.Idle, row
		}
		column = int32(relaxRow(s.copiedRow(row), s.Price, ranks, s.distance, s.parent, base, int64(row)))
		if ranks[column] == rankScanned || s.distance[column] >= end {
			column = none
			break
		}
		if s.distance[column] > safe {
			return control.ErrOverflow
		}
		if row = s.owner[column]; row == none {
			end, ranks[column] = s.distance[column], rankOwned
			break
		}
		ranks[column], s.scanned, base = rankScanned, append(s.scanned, column), s.distance[column]+s.value(row)
	}
	if end == unreached {
		s.noteCrowd(root)
		return nil
	}

	for _, j := range s.scanned {
		ranks[j] = rankOwned
	}
	if column == none {
		column = s.give(idler, none, s.Idle)
	}
	for column != none {
		row := int32(s.parent[column])
		column = s.give(row, column, s.copiedRow(row)[column])
	}
	return s.raisePrices(end)
}
