package flat

import "gonum.org/v1/gonum/mat"

// Matrix is the complete two-sided graph on the rows and columns of a caller's matrix.
type Matrix struct {
	Rows, Columns int
	source        mat.Matrix

	// If the entries are in memory, that of row i and column j is data[i*down+j*across].
	data         []float64
	down, across int
}

// NewMatrix returns a view of m, which must not be nil.
func NewMatrix(m mat.Matrix) Matrix {
	view := Matrix{source: m}
	view.Rows, view.Columns = m.Dims()
	// Only the exact types will do, since one that embeds a Dense may have its own At.
	switch m := m.(type) {
	case *mat.Dense:
		view.data, view.down, view.across = m.RawMatrix().Data, m.RawMatrix().Stride, 1
	case mat.Transpose:
		inner := NewMatrix(m.Matrix)
		view.data, view.down, view.across = inner.data, inner.across, inner.down
	}
	return view
}

// At returns an entry.
func (m *Matrix) At(i, j int) float64 {
	if m.data == nil {
		return m.source.At(i, j)
	}
	return m.data[i*m.down+j*m.across]
}

// AppendRow appends the entries of row i to a list.
func (m *Matrix) AppendRow(list []float64, i int) []float64 {
	if m.data != nil && m.across == 1 {
		return append(list, m.data[i*m.down:][:m.Columns]...)
	}
	for j := range m.Columns {
		list = append(list, m.At(i, j))
	}
	return list
}
