package tsplib

import (
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// weightFormats are the values of EDGE_WEIGHT_FORMAT. In a symmetric matrix, one
// triangle by columns is the other by rows.
var weightFormats = map[string]network.MatrixPart{
	"FUNCTION":       {},
	"FULL_MATRIX":    network.WholeMatrix,
	"UPPER_ROW":      {Above: true},
	"LOWER_COL":      {Above: true},
	"LOWER_ROW":      {Below: true},
	"UPPER_COL":      {Below: true},
	"UPPER_DIAG_ROW": {Above: true, Diagonal: true},
	"LOWER_DIAG_COL": {Above: true, Diagonal: true},
	"LOWER_DIAG_ROW": {Below: true, Diagonal: true},
	"UPPER_DIAG_COL": {Below: true, Diagonal: true},
}

// A weightMatrix is a TSPLIB EDGE_WEIGHT_SECTION, in which line ends mean nothing.
type weightMatrix struct {
	part     network.MatrixPart
	cities   int64
	directed bool
	weights  network.Column[float64] // as listed
}

func (m *weightMatrix) size() int64 { return m.part.Size(m.cities, m.cities) }

func (m *weightMatrix) read(_ int, line string) error {
	for field := range strings.FieldsSeq(line) {
		w, err := text.ParseWeight(field)
		if err != nil {
			return err
		}
		if int64(m.weights.Len()) == m.size() {
			return fmt.Errorf("more weights than the %d that %d cities have in this format", m.size(), m.cities)
		}
		if err := m.checkSymmetry(w); err != nil {
			return err
		}
		m.weights.Append(w)
	}
	return nil
}

// checkSymmetry compares the next weight with its mirror image, if that has been read.
func (m *weightMatrix) checkSymmetry(w float64) error {
	row, column := int64(m.weights.Len())/m.cities, int64(m.weights.Len())%m.cities
	if m.part != network.WholeMatrix || m.directed || column >= row {
		return nil
	}
	if back := *m.weights.At(int(column*m.cities + row)); back != w {
		return fmt.Errorf("city %d to %d weighs %v, but the way back weighs %v: such a matrix needs the TYPE ATSP", row+1, column+1, w, back)
	}
	return nil
}

func (m *weightMatrix) build() *network.Network {
	edges, next := network.Edges{Directed: m.directed}, 0
	for row, column := range m.part.Cells(int32(m.cities), int32(m.cities)) {
		isMirrorImage := m.part == network.WholeMatrix && !m.directed && column < row
		if row != column && !isMirrorImage {
			edges.Add(row, column, *m.weights.At(next))
		}
		next++
	}
	return edges.Network(int(m.cities), network.Weighted)
}
