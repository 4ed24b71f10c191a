package matrixmarket

import (
	"cmp"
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
func (r *reader) isBipartite() bool {
	return r.opts.Sides == network.TwoSides || r.symmetry == general && !r.opts.Directed
}

func (r *reader) nodes() int64 {
	if r.isBipartite() {
		return r.rows + r.columns
	}
	return r.rows
}

func (r *reader) build() (n *network.Network, err error) {
	edges := network.Edges{Directed: r.opts.Directed}
	for _, e := range r.entries {
		if e.row != e.column || r.isBipartite() {
			edges.Add(e.row, e.column, e.value)
		}
		switch {
		case e.row == e.column:
		case r.symmetry == skewSymmetric:
			edges.Add(e.column, e.row, 0-e.value) // never -0
		case r.symmetry == symmetric && r.isBipartite():
			edges.Add(e.column, e.row, e.value)
		}
	}
	if r.isArray && r.symmetry == skewSymmetric && r.isBipartite() {
		for v := range int32(r.rows) {
			edges.Add(v, v, 0) // the diagonal goes without saying
		}
	}
	h := network.Weighted
	if r.isBipartite() {
		h = network.RowsAndColumns
	}
	if r.isPattern {
		h.Weight = ""
	}
	if r.isBipartite() {
		n, err = edges.TwoSided(network.Numbered("r", int(r.rows)), network.Numbered("c", int(r.columns)), h)
	} else {
		n, err = edges.Network(int(r.rows), h)
	}
	if err == nil && r.isArray && !r.opts.PreferMatrix && slices.Contains(edges.W, 0) {
		n.Warnings = []string{"the zeros of an array are read as edges of weight 0; the coordinate form can leave edges out"}
	}
	return n, err
}
