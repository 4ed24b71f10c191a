package graphio

import (
	"cmp"
	"fmt"
	"slices"
)

// arrayPart is what an array file lists of the transposed matrix, as the file goes column by column.
func (r *marketReader) arrayPart() matrixPart {
	return matrixPart{below: r.symmetry == general, diagonal: r.symmetry != skewSymmetric, above: true}
}

func (r *marketReader) placeArrayEntries() {
	next := 0
	for column, row := range r.arrayPart().cells(int32(r.columns), int32(r.rows)) {
		r.entries[next].row, r.entries[next].column = row, column
		next++
	}
}

// checkEntriesDiffer refuses a cell that is given twice, since programs disagree on what that means.
func (r *marketReader) checkEntriesDiffer() error {
	cell := func(e matrixEntry) int64 {
		if r.symmetry != general && e.row < e.column {
			e.row, e.column = e.column, e.row
		}
		return int64(e.column)<<32 | int64(e.row)
	}
	sorted := slices.Clone(r.entries)
	slices.SortFunc(sorted, func(a, b matrixEntry) int { return cmp.Or(cmp.Compare(cell(a), cell(b)), a.line-b.line) })
	for i := 1; i < len(sorted); i++ {
		if earlier, e := sorted[i-1], sorted[i]; cell(earlier) == cell(e) {
			return errorAt(e.line, "row %d, column %d of this %s matrix is already set by line %d", e.row+1, e.column+1, r.symmetry, earlier.line)
		}
	}
	return nil
}

// isBipartite reports whether the rows and the columns are different nodes.
func (r *marketReader) isBipartite(directed bool) bool { return r.symmetry == general && !directed }

func (r *marketReader) nodes(directed bool) int64 {
	if r.isBipartite(directed) {
		return r.rows + r.columns
	}
	return r.rows
}

func (r *marketReader) network(directed bool) (*Network, error) {
	edges := edgeList{directed: directed}
	for _, e := range r.entries {
		switch {
		case r.isBipartite(directed):
			edges.add(e.row, int32(r.rows)+e.column, e.value)
		case e.row == e.column:
		case r.symmetry == skewSymmetric:
			edges.add(e.row, e.column, e.value)
			edges.add(e.column, e.row, 0-e.value) // never -0
		default:
			edges.add(e.row, e.column, e.value)
		}
	}
	h := weightedHeadings
	if r.isPattern {
		h = unweightedHeadings
	}
	n, err := edges.network(int(r.nodes(directed)), h)
	if err != nil {
		return nil, err
	}
	if r.isBipartite(directed) {
		n.nodeNames, n.headings.from, n.headings.to = r.rowAndColumnNames(), "row", "column"
	}
	if r.isArray && slices.Contains(edges.w, 0) {
		n.warnings = []string{"the zeros of an array are read as edges of weight 0; the coordinate form can leave edges out"}
	}
	return n, nil
}

func (r *marketReader) rowAndColumnNames() nodeNames {
	names := nodeNames{ids: make(map[string]int32, r.rows+r.columns)}
	for row := range r.rows {
		names.id(fmt.Sprint("r", row+1))
	}
	for column := range r.columns {
		names.id(fmt.Sprint("c", column+1))
	}
	return names
}
