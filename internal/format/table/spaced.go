package table

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// spacedEdges is csvEdges, with the habits of files that have only spaces between their cells.
func (t *table) spacedEdges(opts network.Options) (*network.Network, error) {
	if t.startsWithCounts() && opts.Header != network.NoHeader {
		if opts.Header == network.DetectHeader && len(t.rows[0].cells) == len(t.rows[1].cells) {
			return nil, text.ErrorAt(t.rows[0].line, "%w: this could be an edge, or the numbers of nodes and edges", network.ErrHeader)
		}
		t.rows, opts.Header = t.rows[1:], network.NoHeader
	}
	if err := t.takeHeader(opts); err != nil {
		return nil, err
	}
	if err := t.checkSpacedNames(); err != nil {
		return nil, err
	}
	return t.edges(opts)
}

func splitSpaced(file *text.File) (*table, error) {
	t := &table{delimiter: ' '}
	var comments []row
	for number, line := range file.Lines() {
		if text.IsComment(line) {
			comments = append(comments, row{number, strings.Fields(line)})
			continue
		}
		cells, err := splitAtSpaces(line)
		if err != nil {
			return nil, text.ErrorAt(number, "%w", err)
		}
		t.rows = append(t.rows, row{number, cells})
	}
	if len(t.rows) == 0 {
		return nil, text.Errorf("the file has only comments")
	}
	t.reviewComments(comments)
	return t, nil
}

var (
	quotedCell = regexp.MustCompile(`^"((?:[^"]|"")*)"(\s|$)`)
	// weightDictionary matches what NetworkX's write_edgelist puts after the nodes.
	weightDictionary = regexp.MustCompile(`^\{(?:'weight': ([^\s,]+))?\}$`)
)

// splitAtSpaces splits a trimmed line, up to any # that stands alone.
func splitAtSpaces(line string) (cells []string, err error) {
	for line != "" {
		end := strings.IndexFunc(line, unicode.IsSpace)
		if end < 0 {
			end = len(line)
		}
		cell := line[:end]
		switch {
		case cell == "#":
			return cells, nil
		case cell[0] == '"':
			quoted := quotedCell.FindStringSubmatch(line)
			if quoted == nil {
				return nil, errors.New("a quoted cell is not closed, or has text after its closing quote")
			}
			cell, end = strings.TrimSpace(strings.ReplaceAll(quoted[1], `""`, `"`)), len(quoted[0])
		case cell[0] == '{' && len(cells) == 2:
			dictionary := weightDictionary.FindStringSubmatch(line)
			if dictionary == nil {
				return nil, fmt.Errorf("%s holds more than a weight: save the graph with NetworkX's write_weighted_edgelist", text.Excerpt(line))
			}
			cell, end = dictionary[1], len(line)
		}
		cells, line = append(cells, cell), strings.TrimSpace(line[end:])
	}
	return cells, nil
}

// reviewComments looks for comments that are as wide as the table: a header such
// as "# from to km", and what may be an edge of a node such as "#tag".
func (t *table) reviewComments(comments []row) {
	first, last := t.rows[0], t.rows[len(t.rows)-1]
	for _, c := range comments {
		isGlued := strings.Trim(c.cell(0), "#%") != ""
		if !isGlued {
			c.cells = c.cells[1:]
		}
		switch {
		case len(c.cells) != len(last.cells):
		case c.line == first.line-1 && isConventionalHeader(c) && !isConventionalHeader(first):
			t.rows = slices.Insert(t.rows, 0, c)
		case isGlued && t.warnings == nil && text.LooksNumeric(c.cell(2)) == text.LooksNumeric(last.cell(2)):
			t.warnings = []string{fmt.Sprintf("line %d is skipped as a comment: if %s is a node, put it in quotes", c.line, text.Excerpt(c.cell(0)))}
		}
	}
}

// startsWithCounts reports whether the first row could be "NODES EDGES" or "NODES NODES EDGES".
func (t *table) startsWithCounts() bool {
	first, rest := t.rows[0].cells, t.rows[1:]
	hasShape := len(first) == 2 || len(first) == 3 && first[0] == first[1]
	if !hasShape || len(rest) == 0 || first[len(first)-1] != strconv.Itoa(len(rest)) {
		return false
	}
	nodes, err := strconv.Atoi(first[0])
	isCounted := func(name string) bool {
		number, err := strconv.Atoi(name)
		return err == nil && number <= nodes
	}
	return err == nil && !slices.ContainsFunc(rest, func(r row) bool { return !isCounted(r.cell(0)) || !isCounted(r.cell(1)) })
}

// checkSpacedNames refuses rows whose first two cells may not be the two nodes.
func (t *table) checkSpacedNames() error {
	isName := func(cell string) bool { return cell != "" && !text.LooksNumeric(cell) }
	for _, r := range t.rows {
		if slices.Contains([]string{"-", "--", "->", "<-", "<->", "=>", "–", "→"}, r.cell(1)) {
			return text.ErrorAt(r.line, "%s stands where the second node should: leave only space between the nodes, or write the graph as DOT", text.Excerpt(r.cell(1)))
		}
		if !t.hasHeader() && isName(r.cell(2)) {
			return text.ErrorAt(r.line, "%s follows the two nodes, and is no weight: put names with spaces in quotes, or title the columns", text.Excerpt(r.cell(2)))
		}
	}
	return nil
}
