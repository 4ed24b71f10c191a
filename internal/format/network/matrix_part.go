package graphio

import "iter"

// A matrixPart is the cells of a matrix that a file lists, row by row.
type matrixPart struct{ below, diagonal, above bool }

var wholeMatrix = matrixPart{below: true, diagonal: true, above: true}

// size counts the part's cells. Only the whole matrix may be other than square.
func (p matrixPart) size(rows, columns int64) int64 {
	switch {
	case p == wholeMatrix:
		return rows * columns
	case p.diagonal:
		return rows * (rows + 1) / 2
	}
	return rows * (rows - 1) / 2
}

// cells yields the row and column of each of the part's cells.
func (p matrixPart) cells(rows, columns int32) iter.Seq2[int32, int32] {
	return func(yield func(row, column int32) bool) {
		for row := range rows {
			for column := range columns {
				isListed := p.below && column < row || p.diagonal && column == row || p.above && column > row
				if isListed && !yield(row, column) {
					return
				}
			}
		}
	}
}
