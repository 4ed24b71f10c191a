package assign

import (
	"errors"

	"github.com/blossom/blossom/internal/solve/scale"
)

// errOffGrid means that an entry is NaN, or gains more than the grid can hold.
var errOffGrid = errors.New("an entry is beyond the grid")

// scaledRows gives the engine the rows of a matrix in whole weights.
type scaledRows struct {
	matrix
	converter scale.Converter
}

// Read makes scaledRows an assignment.Matrix.
func (r *scaledRows) Read(first, count int, weights []int64, stride int) error {
	if !r.isInPlace() {
		return r.readByTiles(first, count, weights, stride)
	}
	length := r.columns
	if r.rowStep == length && stride == length {
		count, length = 1, count*length // the rows follow each other on both sides
	}
	for i := range count {
		if !r.converter.Convert(weights[i*stride:], r.data[(first+i)*r.rowStep:][:length]) {
			return errOffGrid
		}
	}
	return nil
}

// A tile is a part of the matrix that stays in the cache while it is turned.
type tile [tileRows][tileColumns]float64

const tileRows, tileColumns = 8, 120

func (r *scaledRows) readByTiles(first, count int, weights []int64, stride int) error {
	var t tile
	for top := 0; top < count; top += tileRows {
		for left := 0; left < r.columns; left += tileColumns {
			height, width := min(count-top, tileRows), min(r.columns-left, tileColumns)
			r.fill(&t, first+top, left, height, width)
			for i := range height {
				if !r.converter.Convert(weights[(top+i)*stride+left:], t[i][:width]) {
					return errOffGrid
				}
			}
		}
	}
	return nil
}

// fill goes down the columns, as memory does if they are the caller's rows.
func (r *scaledRows) fill(t *tile, top, left, height, width int) {
	if r.other == nil && r.rowStep == 1 && height == tileRows {
		for j, at := 0, top+left*r.columnStep; j < min(width, tileColumns); j, at = j+1, at+r.columnStep {
			c := (*[tileRows]float64)(r.data[at:])
			t[0][j], t[1][j], t[2][j], t[3][j] = c[0], c[1], c[2], c[3]
			t[4][j], t[5][j], t[6][j], t[7][j] = c[4], c[5], c[6], c[7]
		}
		return
	}
	for j := range width {
		if r.other == nil && r.rowStep == 1 {
			for i, entry := range r.data[top+(left+j)*r.columnStep:][:height] {
				t[i][j] = entry
			}
			continue
		}
		for i := range height {
			t[i][j] = r.at(top+i, left+j)
		}
	}
}
