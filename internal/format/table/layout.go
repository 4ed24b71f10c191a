package table

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// A layout is a table seen as a matrix: which cells are titles, and which are entries.
type layout struct {
	titles    row   // of the columns, after a corner if there are labels; has no cells if there are none
	rows      []row // below the titles
	hasLabels bool  // each row starts with its title
	width     int   // the number of columns of entries
	doubts    []string
	unclear   error // the first row could as well be titles as entries
}

// layOut finds the titles of a matrix. It leaves t as it is, since t may prove to be a list.
func (t *table) layOut(header network.Header) *layout {
	rows := withoutCaptions(withoutMargin(t.rows))
	widest := 0
	for _, r := range rows[1:] {
		widest = max(widest, r.width())
	}
	l := &layout{rows: rows}
	if len(rows) > 1 && (header == network.WithHeader || header == network.DetectHeader && l.startsWithTitles(widest)) {
		l.titles, l.rows = row{rows[0].line, slices.Clone(rows[0].cells)}, rows[1:]
		l.titles.cells[0] = strings.TrimSpace(strings.TrimPrefix(l.titles.cells[0], "# ")) // as NumPy writes it
		if lacksCorner(l.titles, widest) {
			l.titles.cells = slices.Insert(l.titles.cells, 0, "")
		}
		l.width = l.titles.width()
	} else {
		l.width = max(widest, rows[0].width())
	}
	if l.hasLabels = l.startsWithLabels(); l.hasLabels {
		l.width--
	}
	return l
}

func (l *layout) hasTitles() bool { return len(l.titles.cells) > 0 }

// first is the position in a row of its first entry.
func (l *layout) first() int {
	if l.hasLabels {
		return 1
	}
	return 0
}

// corner is the cell above the labels.
func (l *layout) corner() string {
	if !l.hasLabels {
		return ""
	}
	return l.titles.cell(0)
}

// columnTitles returns nil if there are none.
func (l *layout) columnTitles() []string {
	if !l.hasTitles() {
		return nil
	}
	return l.titles.cells[l.first() : l.first()+l.width]
}

// rowTitles returns nil if there are none.
func (l *layout) rowTitles() []string {
	if !l.hasLabels {
		return nil
	}
	return cellsOf(l.rows, 0)
}

func cellsOf(rows []row, column int) []string {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.cell(column)
	}
	return cells
}

// withoutMargin drops the empty columns to the left of a table in a spreadsheet.
func withoutMargin(rows []row) []row {
	margin := math.MaxInt
	for _, r := range rows {
		if margin = min(margin, slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })); margin <= 0 {
			return rows
		}
	}
	// Without a title in sight, the empty column may be a part of the matrix.
	if !slices.ContainsFunc(rows[0].cells, isWord) && margin == 1 {
		return rows
	}
	trimmed := make([]row, len(rows))
	for i, r := range rows {
		trimmed[i] = row{r.line, r.cells[margin:]}
	}
	return trimmed
}

// withoutCaptions drops what stands above a matrix: words, and a line with its size.
func withoutCaptions(rows []row) []row {
	for i := 0; i < mostCaptions && len(rows) > 1; i++ {
		r, next := rows[0], rows[1]
		isAlone := r.width() == 1 && (next.width() > 1 || len(r.cells) > 1 || text.IsComment(r.cell(0)))
		isAboveTitles := r.width() < next.width() && countWords(next.cells) > 1
		isRemark := text.IsComment(r.cell(0)) && len(r.cells) != len(next.cells)
		if !(isWord(r.cell(0)) && (isAlone || isAboveTitles || isRemark)) && !isSize(r, rows[1:]) {
			break
		}
		rows = rows[1:]
	}
	return rows
}

// isSize reports whether r is "ROWS COLUMNS", or one number for both, of the wider rows below it.
func isSize(r row, below []row) bool {
	n := len(r.cells)
	return n <= 2 && n < len(below[0].cells) && r.cells[0] == strconv.Itoa(len(below)) && r.cells[n-1] == strconv.Itoa(len(below[0].cells))
}

// lacksCorner reports whether titles have no cell above the labels, as R's write.table leaves them.
func lacksCorner(titles row, widest int) bool {
	return titles.cell(0) != "" && len(titles.cells) == widest-1
}

func (l *layout) startsWithTitles(widest int) bool {
	first, below := l.rows[0], l.rows[1:]
	corner, rest := first.cell(0), first.cells[1:max(1, first.width())]
	labels := cellsOf(below[:min(len(below), sampledRows)], 0)
	switch words := countWords(rest); {
	case words > 0 && (2*words > len(rest) || corner == ""):
		return true
	case lacksCorner(first, widest):
		return counts(first.cells) || countWords(labels) > 0 && countWords(first.cells[:1]) == len(first.cells)
	case len(rest) == 0:
		return isWord(corner) && countWords(labels) == 0
	case !areIDs(rest):
		return false
	case isWord(corner) && countWords(labels) == 0, corner == "" && countWords(labels) > 0:
		return true
	case isWord(corner) && len(rest) > 2 && counts(rest) && !isSeries(append(labels, corner)):
		l.doubt(first.line, "is read as column titles")
		return true
	case corner == "" && areIDs(labels):
		if !(counts(rest) && counts(labels) || len(rest) > 2 && counts(rest) || len(labels) > 2 && counts(labels)) {
			l.unclear = text.ErrorAt(first.line, "%w: these numbers could be titles after an empty corner, or entries after a forbidden pair", network.ErrHeader)
		}
		return true
	case corner == "0" && len(rest) > 1 && counts(first.cells[:first.width()]): // pandas, without its index
		if len(l.rows) == first.width() {
			l.doubt(first.line, "is read as entries")
			return false
		}
		l.doubt(first.line, "is read as column titles")
		return true
	}
	return false
}

func (l *layout) doubt(line int, reading string) {
	l.doubts = append(l.doubts, fmt.Sprintf("line %d counts the columns, and %s: ReadOptions.Header says whether there are titles", line, reading))
}

func (l *layout) startsWithLabels() bool {
	labels := cellsOf(l.rows[:min(len(l.rows), sampledRows)], 0)
	corner := l.titles.cell(0)
	switch {
	case l.width < 2:
		return false
	case 2*countWords(labels) > len(labels):
		return true
	case !l.hasTitles():
		if len(labels) > 3 && l.width > 3 && (counts(labels) || labels[0] == "" && counts(labels[1:])) {
			l.doubts = append(l.doubts, "the first column counts the rows, but is read as entries: for it to be titles, add a row of column titles with an empty first cell")
		}
		return false
	case corner == "", isRowLabel(corner):
		return true
	}
	titles := l.titles.cells[:l.width]
	switch {
	case isSeries(titles):
		return false
	case isSeries(titles[1:]), isWord(corner) && countWords(titles[1:]) == 0:
		return true
	case l.width < 4 || len(labels) < 3 || !areIDs(labels) || !slices.IsSortedFunc(labels, compareNumbers):
		return false
	case !counts(labels):
		l.doubts = append(l.doubts, fmt.Sprintf("column %s is read as the titles of the rows: leave its own title out if it is, or add a column of titles", text.Excerpt(corner)))
	}
	return true
}
