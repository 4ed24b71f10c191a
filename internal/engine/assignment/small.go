package assignment

import (
	"math"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// smallMatrix is the most entries that are copied, and searched by whole rows.
const smallMatrix = 1 << 17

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
	s.startSmall()
	for row, settled := range s.settled {
		if settled {
			continue
		}
		if err := s.searchRows(int32(row)); err != nil || s.Crowded != nil {
			return err
		}
		s.monitor.Remaining(int64(s.Rows - row))
		if err := s.monitor.Spend((1 + len(s.scanned)) * s.Columns / vectorLanes); err != nil {
			return err
		}
	}
	return nil
}

func (s *Engine) copyMatrix(width int) error {
	m, size := &s.small, s.Rows*s.Columns
	m.weights, m.ranks = slices.Grow(m.weights[:0], size+vectorLanes)[:size+vectorLanes], primitive.Zeroed(m.ranks, width)
	fill(m.ranks[s.Columns:], rankScanned)
	clear(m.weights[size:])
	for len(m.far) < width {
		m.far = append(m.far, unreached)
	}
	return s.Read(0, s.Rows, m.weights, s.Columns)
}

// copiedRow returns a row, padded with the start of the next.
func (s *Engine) copiedRow(i int32) []int64 {
	return s.small.weights[int(i)*s.Columns:][:len(s.Price)]
}

// startSmall offers each column to the row that wants it most, which settles most rows.
func (s *Engine) startSmall() {
	if s.Rows == 0 {
		return
	}
	losses := s.distance
	copy(losses, s.small.far)
	leastLosses(s.small.weights, s.Rows, s.Columns, s.Price, losses, s.parent, max(s.Idle, -heaviest))
	square := s.isSquare()
	if square {
		s.lowerPrices(losses)
	}
	for j, loss := range losses[:s.Columns] {
		if row := int32(s.parent[j]); (loss == 0 || square && loss < unreached) && !s.settled[row] {
			s.give(row, int32(j), s.copiedRow(row)[j])
			s.small.ranks[j] = rankOwned
		}
	}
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
