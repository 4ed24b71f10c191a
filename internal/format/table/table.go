// Package table reads files of rows and columns, with delimiters or spaces between
// their cells: edge lists, matrices, bounds on degrees, and lists of nodes.
package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// sampledRows is how many rows are enough to tell a file's layout.
const sampledRows = 100

// delimiters may separate the cells of a CSV file.
const delimiters = "\t;|,"

// table is a file split into cells.
type table struct {
	delimiter rune
	header    row   // has no cells if the file has no header
	rows      []row // none is blank
	warnings  []string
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

// csvSeparators names the delimiters in a message.
const csvSeparators = "a comma, semicolon or tab"

func splitTable(content string) (*table, error) {
	t := &table{delimiter: detectDelimiter(content)}
	reader := newCSVReader(content, t.delimiter)
	for {
		cells, err := reader.Read()
		if err == io.EOF {
			break
		}
		if err != nil {
			return nil, quotingError(err)
		}
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		line, _ := reader.FieldPos(0)
		if r := (row{line, cells}); r.width() > 0 {
			t.rows = append(t.rows, r)
		}
	}
	if len(t.rows) == 0 {
		return nil, text.Errorf("the file has only empty cells")
	}
	return t, nil
}

// checkHasColumns refuses a file with one column, saying what a row should hold.
func (t *table) checkHasColumns(rowHolds, separator string) error {
	if slices.ContainsFunc(t.rows, func(r row) bool { return r.width() > 1 }) {
		return nil
	}
	first := t.rows[0]
	return text.ErrorAt(first.line, "expected %s separated by %s, but found %s", rowHolds, separator, text.Excerpt(first.cell(0)))
}

func newCSVReader(content string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma = delimiter
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = delimiter != '\t' // which would swallow empty cells
	return reader
}

func quotingError(err error) error {
	var parse *csv.ParseError
	switch {
	case !errors.As(err, &parse):
		return err
	case errors.Is(err, csv.ErrBareQuote):
		return text.ErrorAt(parse.Line, `a cell with a " in it must be in quotes, with the " doubled`)
	}
	return text.ErrorAt(parse.StartLine, "a quoted cell is not closed, or has text after its closing quote")
}

// detectDelimiter returns the delimiter that splits the most rows evenly. The
// comma loses ties, as it is the likeliest to stand inside a name or a number.
func detectDelimiter(content string) rune {
	best, mostRows := ',', 0
	for _, delimiter := range delimiters {
		if rows := evenlySplitRows(content, delimiter); rows > mostRows {
			best, mostRows = delimiter, rows
		}
	}
	return best
}

// evenlySplitRows returns the most rows, at the start of text, that the
// delimiter splits into the same number of cells, two or more.
func evenlySplitRows(content string, delimiter rune) int {
	reader := newCSVReader(content, delimiter)
	rowsByWidth := map[int]int{}
	most := 0
	for range sampledRows {
		cells, err := reader.Read()
		if err == io.EOF {
			break
		}
		if err == nil && len(cells) > 1 {
			rowsByWidth[len(cells)]++
			most = max(most, rowsByWidth[len(cells)])
		}
	}
	return most
}

// checkWidths refuses a row with too many or too few cells, since its values
// may have slipped into the wrong columns.
func (t *table) checkWidths() error {
	top := t.top()
	for _, r := range t.rows {
		switch {
		case r.width() > len(top.cells):
			return text.ErrorAt(r.line, "%d cells, but line %d has %d: put a cell with %q in it in quotes", r.width(), top.line, len(top.cells), t.delimiter)
		case len(r.cells) < top.width():
			return text.ErrorAt(r.line, "only %d of the %d cells that line %d has", len(r.cells), top.width(), top.line)
		}
	}
	return nil
}
