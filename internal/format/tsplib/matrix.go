package graphio

import (
	"fmt"
	"strings"
)

// weightFormats are the values of EDGE_WEIGHT_FORMAT. In a symmetric matrix, one
// triangle by columns is the other by rows.
var weightFormats = map[string]matrixPart{
	"FUNCTION":       {},
	"FULL_MATRIX":    wholeMatrix,
	"UPPER_ROW":      {above: true},
	"LOWER_COL":      {above: true},
	"LOWER_ROW":      {below: true},
	"UPPER_COL":      {below: true},
	"UPPER_DIAG_ROW": {above: true, diagonal: true},
	"LOWER_DIAG_COL": {above: true, diagonal: true},
	"LOWER_DIAG_ROW": {below: true, diagonal: true},
	"UPPER_DIAG_COL": {below: true, diagonal: true},
}

// A weightMatrix is a TSPLIB EDGE_WEIGHT_SECTION, in which line ends mean nothing.
type weightMatrix struct {
	part     matrixPart
	cities   int64
	directed bool
	weights  []float64 // as listed
}

func (m *weightMatrix) size() int64 { return m.part.size(m.cities, m.cities) }

func (m *weightMatrix) read(_ int, line string) error {
	for field := range strings.FieldsSeq(line) {
		w, err := parseWeight(field)
		if err != nil {
			return err
		}
		if int64(len(m.weights)) == m.size() {
			return fmt.Errorf("more weights than the %d that %d cities have in this format", m.size(), m.cities)
		}
		if err := m.checkSymmetry(w); err != nil {
			return err
		}
		m.weights = append(m.weights, w)
	}
	return nil
}

// checkSymmetry compares the next weight with its mirror image, if that has been read.
func (m *weightMatrix) checkSymmetry(w float64) error {
	row, column := int64(len(m.weights))/m.cities, int64(len(m.weights))%m.cities
	if m.part != wholeMatrix || m.directed || column >= row {
		return nil
	}
	if back := m.weights[column*m.cities+row]; back != w {
		return fmt.Errorf("city %d to %d weighs %v, but the way back weighs %v: such a matrix needs the TYPE ATSP", row+1, column+1, w, back)
	}
	return nil
}

func (m *weightMatrix) network() (*Network, error) {
	edges, next := edgeList{directed: m.directed}, 0
	for row, column := range m.part.cells(int32(m.cities), int32(m.cities)) {
		isMirrorImage := m.part == wholeMatrix && !m.directed && column < row
		if row != column && !isMirrorImage {
			edges.add(row, column, m.weights[next])
		}
		next++
	}
	return edges.network(int(m.cities), weightedHeadings)
}
