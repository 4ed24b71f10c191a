package network

import "iter"

// A MatrixPart is the cells of a matrix that a file lists, row by row.
type MatrixPart struct{ Below, Diagonal, Above bool }

// WholeMatrix is every cell.
var WholeMatrix = MatrixPart{Below: true, Diagonal: true, Above: true}

// Size counts the part's cells. Only the whole matrix may be other than square.
func (p MatrixPart) Size(rows, columns int64) int64 {
	switch {
	case p == WholeMatrix:
		return rows * columns
	case p.Diagonal:
		return rows * (rows + 1) / 2
	}
	return rows * (rows - 1) / 2
}

// Cells yields the row and column of each of the part's cells.
func (p MatrixPart) Cells(rows, columns int32) iter.Seq2[int32, int32] {
	return func(yield func(row, column int32) bool) {
		for row := range rows {
			for column := range columns {
				isListed := p.Below && column < row || p.Diagonal && column == row || p.Above && column > row
				if isListed && !yield(row, column) {
					return
				}
			}
		}
	}
}
