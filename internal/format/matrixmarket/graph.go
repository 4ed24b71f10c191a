package matrixmarket

import (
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
		e := r.entries.At(next)
		e.row, e.column = row, column
		next++
	}
}

// checkEntriesDiffer refuses a cell that is given twice, since programs disagree on what that means.
func (r *reader) checkEntriesDiffer() error {
	var seen network.Index
	for i := range r.entries.Len() {
		e := *r.entries.At(i)
		cell := uint64(e.row)<<32 | uint64(e.column)
		if r.symmetry != general && e.row < e.column {
			cell = uint64(e.column)<<32 | uint64(e.row)
		}
		if line, ok := seen.Find(cell, nil); ok {
			return text.ErrorAt(e.line, "row %d, column %d of this %s matrix is already set by line %d", e.row+1, e.column+1, r.symmetry, line)
		}
		seen.Add(cell, int32(e.line))
	}
	return nil
}

// isBipartite reports whether the rows and the columns are different nodes.
func (r *reader) isBipartite() bool {
	return r.opts.Sides == network.TwoSides || r.symmetry == general && !r.opts.Directed && !r.foldsGeneral()
}

// foldsGeneral reports whether a general matrix is asked for as a graph, with an edge for two mirrored entries.
func (r *reader) foldsGeneral() bool {
	return r.symmetry == general && r.opts.BothWays == network.MergeBothWays && r.rows == r.columns
}

func (r *reader) nodes() int64 {
	if r.isBipartite() {
		return r.rows + r.columns
	}
	return r.rows
}

func (r *reader) edges() network.Edges {
	edges := network.NewEdges(r.opts)
	for i := range r.entries.Len() {
		e := r.entries.At(i)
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
	return edges
}

func (r *reader) build() (*network.Network, error) {
	d := network.Draft{Edges: r.edges(), Numbered: int(r.rows), Headings: network.Weighted}
	if r.entries = (network.Column[entry]{}); r.isBipartite() {
		d.Headings = network.RowsAndColumns
	}
	if r.isPattern {
		d.Headings.Weight = ""
	}
	if r.isArray && !r.opts.PreferMatrix && slices.Contains(d.W.All(), 0) {
		d.Warnings = []string{"the zeros of an array are read as edges of weight 0; the coordinate form can leave edges out"}
	}
	if !r.isBipartite() {
		return d.Finish(r.opts)
	}
	if r.opts.Sides != network.TwoSides && r.opts.BothWays == network.DetectBothWays && r.rows == r.columns && d.IsSymmetric(d.Numbered) {
		d.Warnings = append(d.Warnings, `the "general" matrix is symmetric, but is read as rows against columns: WithBothWays(true) reads it as a graph, and WithBipartite(true) confirms this reading`)
	}
	n := d.TwoSided(network.Numbered("r", int(r.rows)), network.Numbered("c", int(r.columns)), d.Headings)
	n.Warnings = d.Warnings
	return n, nil
}
