package matrixmarket

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// arrayPart is what an array file lists of the transposed matrix, as the file goes column by column.
func (r *reader) arrayPart() network.MatrixPart {
	return network.MatrixPart{Below: r.symmetry == general, Diagonal: r.symmetry != skewSymmetric, Above: true}
}

func (r *reader) placeArrayEntries() {
	next := 0
	for column, row := range r.arrayPart().Cells(int32(r.columns), int32(r.rows)) {
		r.entries[next].row, r.entries[next].column = row, column
		next++
	}
}

// checkEntriesDiffer refuses a cell that is given twice, since programs disagree on what that means.
func (r *reader) checkEntriesDiffer() error {
	cell := func(e entry) int64 {
		if r.symmetry != general && e.row < e.column {
			e.row, e.column = e.column, e.row
		}
		return int64(e.column)<<32 | int64(e.row)
	}
	sorted := slices.Clone(r.entries)
	slices.SortFunc(sorted, func(a, b entry) int { return cmp.Or(cmp.Compare(cell(a), cell(b)), a.line-b.line) })
	for i := 1; i < len(sorted); i++ {
		if earlier, e := sorted[i-1], sorted[i]; cell(earlier) == cell(e) {
			return text.ErrorAt(e.line, "row %d, column %d of this %s matrix is already set by line %d", e.row+1, e.column+1, r.symmetry, earlier.line)
		}
	}
	return nil
}

// isBipartite reports whether the rows and the columns are different nodes.
func (r *reader) isBipartite(directed bool) bool { return r.symmetry == general && !directed }

func (r *reader) nodes(directed bool) int64 {
	if r.isBipartite(directed) {
		return r.rows + r.columns
	}
	return r.rows
}

func (r *reader) build(directed bool) (*network.Network, error) {
	edges := network.Edges{Directed: directed}
	for _, e := range r.entries {
		switch {
		case r.isBipartite(directed):
			edges.Add(e.row, int32(r.rows)+e.column, e.value)
		case e.row == e.column:
		case r.symmetry == skewSymmetric:
			edges.Add(e.row, e.column, e.value)
			edges.Add(e.column, e.row, 0-e.value) // never -0
		default:
			edges.Add(e.row, e.column, e.value)
		}
	}
	h := network.Weighted
	if r.isPattern {
		h = network.Unweighted
	}
	n, err := edges.Network(int(r.nodes(directed)), h)
	if err != nil {
		return nil, err
	}
	if r.isBipartite(directed) {
		n.Names, n.Headings.From, n.Headings.To = r.rowAndColumnNames(), "row", "column"
	}
	if r.isArray && slices.Contains(edges.W, 0) {
		n.Warnings = []string{"the zeros of an array are read as edges of weight 0; the coordinate form can leave edges out"}
	}
	return n, nil
}

func (r *reader) rowAndColumnNames() network.Names {
	var names network.Names
	for row := range r.rows {
		names.ID(fmt.Sprint("r", row+1))
	}
	for column := range r.columns {
		names.ID(fmt.Sprint("c", column+1))
	}
	return names
}
