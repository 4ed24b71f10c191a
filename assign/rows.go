package assign

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/solve/scale"
)

// errOffGrid means that an entry is NaN, or gains more than the grid can hold.
var errOffGrid = errors.New("an entry is beyond the grid")

// bandRows is how many rows are gathered together. Their entries in one column fill a line of the cache.
const bandRows = 8

// scaledRows gives the engine the rows of a matrix in whole weights.
type scaledRows struct {
	matrix
	converter scale.Converter

	// The rest serves a matrix that is slow to read, and so is read on one goroutine.
	band        []float64
	first, next int       // the band has the rows from first to before next
	passed      bool      // every row has been read once
	kept        [][]int64 // by row
	keptRows    int
}

func (r *scaledRows) reset(m matrix, converter scale.Converter) {
	*r = scaledRows{matrix: m, converter: converter, band: r.band}
}

func (r *scaledRows) isQuick() bool { return r.isInPlace() && !r.converter.IsSlow() }

// Row makes scaledRows an assignment.Matrix.
func (r *scaledRows) Row(i int, buffer []int64) ([]int64, error) {
	if r.kept != nil && r.kept[i] != nil {
		return r.kept[i], nil
	}
	if !r.converter.Convert(buffer, r.entries(i)) {
		return nil, errOffGrid
	}
	if !r.isQuick() {
		r.keep(i, buffer)
	}
	return buffer, nil
}

// entries gathers a band if rows are being read in order.
func (r *scaledRows) entries(i int) []float64 {
	if r.isInPlace() {
		return r.read(i, nil)
	}
	if i < r.first || i >= r.next {
		count := 1
		if i == r.next {
			count = min(bandRows, r.rows-i, 1+r.rows/8)
		}
		r.first, r.next, r.band = i, i+count, slices.Grow(r.band[:0], count*r.columns)[:count*r.columns]
		r.readBand(i, count, r.band)
	}
	return r.band[(i-r.first)*r.columns:][:r.columns]
}

// keep copies a row that is wanted again, as long as that takes less memory than the matrix.
func (r *scaledRows) keep(i int, units []int64) {
	if r.passed && r.keptRows < r.rows*3/4 {
		if r.kept == nil {
			r.kept = make([][]int64, r.rows)
		}
		r.kept[i], r.keptRows = slices.Clone(units), r.keptRows+1
	}
	r.passed = r.passed || i == r.rows-1
}
