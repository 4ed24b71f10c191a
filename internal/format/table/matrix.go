package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// entries are the numbers of a matrix, row by row. NaN is an absent one.
type entries struct {
	*layout
	values []float64
}

func (m entries) at(row, column int) float64 { return m.values[row*m.width+column] }

func (t *table) wholeMatrix(opts network.Options) (*network.Network, error) {
	if err := t.loadAll(); err != nil {
		return nil, err
	}
	return t.matrix(t.layOut(opts.Header), opts)
}

// matrix reads a table as rows against columns, or as a graph if both name the same nodes.
func (t *table) matrix(l *layout, opts network.Options) (*network.Network, error) {
	if l.unclear != nil {
		return nil, l.unclear
	}
	if err := l.checkWidths(); err != nil {
		return nil, err
	}
	rows, columns, err := l.names()
	if err != nil {
		return nil, err
	}
	mayBeGraph := opts.Sides != network.TwoSides
	isGraph := mayBeGraph && l.hasSameTitles()
	m, err := l.parse(t.delimiter, isGraph)
	if err != nil {
		return nil, err
	}
	var n *network.Network
	nodes, isSquare := l.soleTitles(rows, columns)
	switch {
	case isGraph:
		n, err = m.graph(l.rowTitles(), l.columnNodes(), opts.Directed)
	case mayBeGraph && isSquare && (opts.Directed || m.isSymmetric()):
		n, err = m.symmetricGraph(nodes, opts.Directed)
	default:
		n = m.twoSided(rows, columns, opts)
	}
	if err != nil {
		return nil, err
	}
	n.Format, n.Warnings = "matrix", slices.Concat(t.doubts(), l.doubts, l.warnOfTotals(), n.Warnings)
	return n, nil
}

// checkWidths refuses rows that may have lost or gained a cell. Those of a lower triangle may end early.
func (l *layout) checkWidths() error {
	top, full := l.rows[0], l.first()+l.width
	if l.hasTitles() {
		top = l.titles
	}
	isTriangle := l.hasSameTitles()
	for i, r := range l.rows {
		entries := len(r.cells) - l.first()
		isTriangle = isTriangle && (entries == i || entries == i+1)
	}
	for _, r := range l.rows {
		switch {
		case r.width() > full:
			return text.ErrorAt(r.line, "%d cells, but line %d has titles for %d", r.width(), top.line, full)
		case len(r.cells) < full && !isTriangle:
			return text.ErrorAt(r.line, "only %d of the %d cells that the matrix is wide: write NA for a forbidden pair", len(r.cells), full)
		}
	}
	return nil
}

// names returns the titles of the rows and of the columns, or else r1, r2, … and c1, c2, ….
func (l *layout) names() (rows, columns network.Names, err error) {
	if !l.hasLabels {
		rows = network.Numbered("r", len(l.rows))
	}
	for i, title := range l.rowTitles() {
		if err := addTitle(&rows, title, "row"); err != nil {
			return rows, columns, text.ErrorAt(l.rows[i].line, "%w", err)
		}
	}
	if !l.hasTitles() {
		columns = network.Numbered("c", l.width)
	}
	for _, title := range l.columnTitles() {
		if err := addTitle(&columns, title, "column"); err != nil {
			return rows, columns, text.ErrorAt(l.titles.line, "%w", err)
		}
	}
	return rows, columns, nil
}

func addTitle(names *network.Names, title, kind string) error {
	switch {
	case title == "":
		return fmt.Errorf("%s %d of the matrix has no title", kind, names.Len()+1)
	case names.Has(title):
		return fmt.Errorf("two %ss of the matrix are titled %s", kind, text.Excerpt(title))
	}
	names.ID(title)
	return nil
}

// parse reads the entries. Where a node meets itself, a graph's matrix may hold anything.
func (l *layout) parse(delimiter rune, isGraph bool) (entries, error) {
	m, marks := entries{l, make([]float64, 0, len(l.rows)*l.width)}, newDecimalMarks(delimiter, "weight")
	nodes := l.columnNodes()
	for _, r := range l.rows {
		for column := l.first(); column < l.first()+l.width; column++ {
			cell := r.cell(column)
			if isGraph && r.cell(0) == nodes[column-1] {
				cell = ""
			}
			x, err := math.NaN(), error(nil)
			if !isAbsent(cell) {
				x, err = marks.parse(cell, r.line)
			}
			if err != nil {
				advice := ""
				if !strings.ContainsFunc(cell, unicode.IsDigit) {
					advice = "; to forbid a pair, leave its cell empty or write NA"
				}
				return m, text.ErrorAt(r.line, "the entry %s in %s %w%s", text.Excerpt(cell), describe(l.titles, column), err, advice)
			}
			m.values = append(m.values, x)
		}
	}
	return m, marks.check()
}

func (m entries) twoSided(rows, columns network.Names, opts network.Options) *network.Network {
	edges := network.Edges{Directed: opts.Directed}
	for i, x := range m.values {
		if !math.IsNaN(x) {
			edges.Add(int32(i/m.width), int32(i%m.width), x)
		}
	}
	h := network.RowsAndColumns
	if corner := m.corner(); isWord(corner) && !isRowLabel(corner) && !strings.ContainsAny(corner, `/\`) {
		h.From = corner
	}
	n := edges.TwoSided(rows, columns, h)
	n.Warnings = slices.Concat(rows.WarnOfLookalikes(), columns.WarnOfLookalikes())
	if opts.Sides != network.TwoSides {
		n.Warnings = append(n.Warnings, m.warnOfUnlikeTitles(columns)...)
	}
	return n
}

// warnOfTotals is for the margins of a pivot table.
func (l *layout) warnOfTotals() []string {
	for _, titles := range [][]string{l.rowTitles(), l.columnTitles()} {
		if n := len(titles); n > 0 && isTotal(titles[n-1]) {
			return []string{fmt.Sprintf("%s is read as a part of the matrix: remove it if it holds sums", text.Excerpt(titles[n-1]))}
		}
	}
	return nil
}
