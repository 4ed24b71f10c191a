package assign

import (
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/mat"
)

// A matrix is the caller's, or its transpose.
type matrix struct {
	rows, columns int
	flipped       bool // its rows are the caller's columns

	// Either entry i, j is data[i*rowStep+j*columnStep], or it comes from other.
	data                []float64
	rowStep, columnStep int
	other               mat.Matrix
}

// open goes to the memory of gonum's own type only, since one that embeds it may change its entries.
func open(m mat.Matrix) (matrix, error) {
	switch m := m.(type) {
	case mat.Transpose:
		inner, err := open(m.Matrix)
		if inner.other == nil {
			inner.flipped = !inner.flipped
			return inner.transposed(), err
		}
	case *mat.Dense:
		if m != nil {
			raw := m.RawMatrix()
			return matrix{rows: raw.Rows, columns: raw.Cols, data: raw.Data, rowStep: raw.Stride, columnStep: 1}, nil
		}
	}
	if primitive.IsNil(m) {
		return matrix{}, fmt.Errorf("%w: the matrix is nil", blossom.ErrInvalidInput)
	}
	rows, columns := m.Dims()
	if min(rows, columns) < 0 || max(rows, columns) > flat.MaxNodes {
		return matrix{}, fmt.Errorf("%w: a matrix has 0 to %d rows and columns, not %d × %d", blossom.ErrInvalidInput, flat.MaxNodes, rows, columns)
	}
	return matrix{rows: rows, columns: columns, other: m}, nil
}

func (m matrix) transposed() matrix {
	m.rows, m.columns, m.rowStep, m.columnStep, m.flipped = m.columns, m.rows, m.columnStep, m.rowStep, !m.flipped
	return m
}

// wide turns the matrix so that rows are no more than columns, and if it can, so that they run along memory.
func (m matrix) wide() matrix {
	if m.rows > m.columns || m.rows == m.columns && m.columnStep > 1 {
		return m.transposed()
	}
	return m
}

// upright returns the matrix as the caller sees it.
func (m matrix) upright() matrix {
	if m.flipped {
		return m.transposed()
	}
	return m
}

func (m *matrix) at(i, j int) float64 {
	switch {
	case m.other == nil:
		return m.data[i*m.rowStep+j*m.columnStep]
	case m.flipped:
		return m.other.At(j, i)
	}
	return m.other.At(i, j)
}

func (m *matrix) isInPlace() bool { return m.other == nil && m.columnStep == 1 }

// read returns a row, in the buffer unless it can be read in place.
func (m *matrix) read(i int, buffer []float64) []float64 {
	if m.isInPlace() {
		return m.data[i*m.rowStep:][:m.columns]
	}
	for j := range m.columns {
		buffer[j] = m.at(i, j)
	}
	return buffer[:m.columns]
}

// survey checks every entry. It returns the best and the worst that the problem allows, or zeros.
func (m matrix) survey(p problem, spend func(work int) error) (best, worst float64, err error) {
	m = m.upright()
	most, least, buffer := math.Inf(-1), math.Inf(1), make([]float64, m.columns)
	for i := range m.rows {
		for j, entry := range m.read(i, buffer) {
			if gain := p.gain(entry); !(gain < math.Inf(1)) {
				return 0, 0, &EntryError{Row: i, Column: j, Value: entry}
			} else if p.allows(entry) {
				most, least = max(most, gain), min(least, gain)
			}
		}
		if err := spend(m.columns); err != nil {
			return 0, 0, err
		}
	}
	if most < least {
		return 0, 0, nil
	}
	return p.gain(most), p.gain(least), nil
}
