// Package table reads files of rows and columns, with delimiters or spaces between
// their cells: edge lists, matrices, points, bounds on degrees, and lists of nodes.
package table

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

const (
	sampledRows = 100    // are enough to tell what a column holds
	loadedRows  = 10_000 // are held to tell what a table is; the rest of an edge list only goes by
)

// A table is a file split into cells.
type table struct {
	file      *text.File
	delimiter rune
	header    row   // has no cells if the file has no header
	rows      []row // those that are loaded; none is blank
	held      network.Extent
	// next returns the row after those, in a buffer, or io.EOF. It is nil once all are loaded.
	next func(buffer []string) (row, error)

	warnings      []string
	gluedComments []row    // the first few such as "#tag", in a file with spaces
	headlines     []string // the first few comments such as "# name" among its rows
	mayLackHeader bool     // the first row, of words and a number, was taken for an edge
	rowNumbers    []int    // the columns that were skipped as such
	hasAskedEnds  bool
}

func (t *table) warn(format string, args ...any) {
	t.warnings = append(t.warnings, fmt.Sprintf(format, args...))
}

// doubts are the warnings, once the whole file is read.
func (t *table) doubts() []string { return slices.Concat(t.warnOfGluedComments(), t.warnings) }

// listFormat is the format that makes the table a list of edges.
func (t *table) listFormat() string {
	if t.delimiter == ' ' {
		return "spaces"
	}
	return "csv"
}

func (t *table) isLoaded() bool { return t.next == nil }

// loadSample loads the first rows, and at least as many as make a square.
func (t *table) loadSample(opts network.Options) error {
	t.file.Watch(func() error { return opts.Check(t.held) })
	if err := t.load(loadedRows); err != nil || t.isLoaded() {
		return err
	}
	return t.load(len(t.rows[loadedRows-1].cells) + mostCaptions)
}

func (t *table) loadAll() error { return t.load(math.MaxInt) }

// load reads on until the table has so many rows.
func (t *table) load(rows int) error {
	var buffer []string
	for len(t.rows) < rows && !t.isLoaded() {
		r, err := t.next(buffer)
		if err == io.EOF {
			t.next = nil
			return t.file.Err()
		} else if err != nil {
			return err
		}
		buffer, t.rows = r.cells, append(t.rows, row{r.line, slices.Clone(r.cells)})
		t.held.Nodes, t.held.Edges = t.held.Nodes+1, t.held.Edges+int64(len(r.cells))
		for _, cell := range r.cells {
			t.held.Text += int64(len(cell)) / 2 // a cell is held once, and a name several times
		}
	}
	return nil
}

// eachFurtherRow visits the rows that are not loaded. A row's list of cells is valid only during its visit.
func (t *table) eachFurtherRow(visit func(row) error) (err error) {
	for r := (row{}); !t.isLoaded() && err == nil; {
		if r, err = t.next(r.cells); err == io.EOF {
			return nil
		} else if err == nil {
			err = visit(r)
		}
	}
	return err
}

type row struct {
	line  int
	cells []string // trimmed
}

// cell returns the cell in a column, or "" if the row is too short.
func (r row) cell(column int) string {
	if column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// width counts the cells up to the last that is not empty.
func (r row) width() int {
	n := len(r.cells)
	for n > 0 && r.cells[n-1] == "" {
		n--
	}
	return n
}

func (t *table) hasHeader() bool { return len(t.header.cells) > 0 }

// top returns the row that sets the number of columns.
func (t *table) top() row {
	if t.hasHeader() {
		return t.header
	}
	return t.rows[0]
}

// describe names a column in a message.
func (t *table) describe(column int) string { return describe(t.header, column) }

func describe(header row, column int) string {
	if title := header.cell(column); title != "" {
		return "column " + text.Excerpt(title)
	}
	return fmt.Sprint("column ", column+1)
}

// checkHasColumns refuses a file with one column, saying what a row should hold.
func (t *table) checkHasColumns(rowHolds, separator string) error {
	if slices.ContainsFunc(t.rows, func(r row) bool { return r.width() > 1 }) {
		return nil
	}
	first := t.rows[0]
	return text.ErrorAt(first.line, "expected %s separated by %s, but found %s", rowHolds, separator, text.Excerpt(first.cell(0)))
}

func (t *table) checkWidths() error {
	for _, r := range t.rows {
		if err := t.checkWidth(r); err != nil {
			return err
		}
	}
	return nil
}

// checkWidth refuses a row with too many or too few cells, since its values
// may have slipped into the wrong columns.
func (t *table) checkWidth(r row) error {
	switch top := t.top(); {
	case len(r.cells) == len(top.cells):
	case r.width() > len(top.cells):
		return text.ErrorAt(r.line, "%d cells, but line %d has %d: put a cell with %q in it in quotes", r.width(), top.line, len(top.cells), t.delimiter)
	case len(r.cells) < top.width():
		return text.ErrorAt(r.line, "only %d of the %d cells that line %d has", len(r.cells), top.width(), top.line)
	}
	return nil
}
