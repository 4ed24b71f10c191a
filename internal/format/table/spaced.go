package table

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// splitSpaced reads the first rows of a file with any white space between its cells.
func splitSpaced(file *text.File, opts network.Options) (*table, error) {
	t := &table{file: file, delimiter: ' '}
	var above row // the last comment before the first row, as one cell
	t.next = func(buffer []string) (row, error) {
		for number, line := range file.Lines() {
			if !text.IsComment(line) {
				cells, err := splitAtSpaces(buffer[:0], line)
				if err != nil {
					return row{}, text.ErrorAt(number, "%w", err)
				}
				return row{number, cells}, nil
			}
			if len(t.rows) == 0 {
				above = row{number, []string{line}}
			}
			if name, ok := strings.CutPrefix(line, "# "); ok && len(t.rows) > 0 && len(t.headlines) < sampledRows && len(name) < longestComment {
				t.headlines = append(t.headlines, strings.Clone(name))
			}
			if len(t.gluedComments) < sampledRows && isGlued(line) {
				t.gluedComments = append(t.gluedComments, row{number, strings.Fields(line[:min(len(line), longestComment)])})
			}
		}
		return row{}, io.EOF
	}
	if err := t.loadSample(opts); err != nil {
		return nil, err
	}
	if len(t.rows) == 0 {
		return nil, text.Errorf("the file has only comments")
	}
	t.adoptHeader(above, opts)
	return t, nil
}

const longestComment = 4 << 10 // that could be a row

// isGlued reports whether a comment's mark is a part of its first word.
func isGlued(comment string) bool {
	rest := strings.TrimLeft(comment, "#%")
	return rest != "" && rest == strings.TrimLeftFunc(rest, unicode.IsSpace)
}

var quotedCell = regexp.MustCompile(`^"((?:[^"]|"")*)"(\s|$)`)

// splitAtSpaces splits a trimmed line, up to any # that stands alone.
func splitAtSpaces(cells []string, line string) ([]string, error) {
	for line != "" {
		end := wordLength(line)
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
			var err error
			if cell, err = weightIn(line); err != nil {
				return nil, err
			}
			end = len(line)
		}
		cells, line = append(cells, cell), strings.TrimSpace(line[end:])
	}
	return cells, nil
}

// weightIn returns the weight in one of NetworkX's dictionaries, or "".
func weightIn(dictionary string) (string, error) {
	if weight, ok := strings.CutPrefix(dictionary, "{'weight': "); ok && strings.HasSuffix(weight, "}") {
		weight = strings.TrimSuffix(weight, "}")
		if _, number, isCall := strings.Cut(weight, "("); isCall && strings.HasPrefix(weight, "np.") { // as NumPy prints its numbers
			weight = strings.TrimSuffix(number, ")")
		}
		if weight != "" && !strings.ContainsAny(weight, ", ") {
			return weight, nil
		}
	}
	if dictionary != "{}" {
		return "", fmt.Errorf("%s holds more than a weight: save the graph with NetworkX's write_weighted_edgelist", text.Excerpt(dictionary))
	}
	return "", nil
}

func wordLength(line string) int {
	for at, r := range line {
		if (r <= ' ' || r > '~') && unicode.IsSpace(r) {
			return at
		}
	}
	return len(line)
}

// adoptHeader takes a comment such as "# from to km", just above the rows and as wide, for their header.
func (t *table) adoptHeader(comment row, opts network.Options) {
	first, last := t.rows[0], t.rows[len(t.rows)-1]
	if comment.cells == nil || comment.line != first.line-1 {
		return
	}
	titles := row{comment.line, strings.Fields(strings.TrimLeft(comment.cell(0), "#%"))}
	isHeader := func(r row) bool {
		return isConventionalHeader(r) || titledAxes(r) != nil && opts.Format != "spaces" || hasTitles(r, opts.Nodes) || hasTitles(r, opts.Coordinates)
	}
	if len(titles.cells) == len(last.cells) && isHeader(titles) && !isHeader(first) {
		if isGlued(comment.cell(0)) {
			titles.cells = strings.Fields(comment.cell(0))
		}
		t.rows = slices.Insert(t.rows, 0, titles)
		t.gluedComments = slices.DeleteFunc(t.gluedComments, func(c row) bool { return c.line == comment.line })
	}
}

// warnOfGluedComments looks for what may be an edge of a node such as "#tag".
func (t *table) warnOfGluedComments() []string {
	for _, c := range t.gluedComments {
		if len(t.rows) == 0 {
			break
		}
		if last := t.rows[len(t.rows)-1]; len(c.cells) == len(last.cells) && text.LooksNumeric(c.cell(2)) == text.LooksNumeric(last.cell(2)) {
			return []string{fmt.Sprintf("line %d is skipped as a comment: if %s is a node, put it in quotes", c.line, text.Excerpt(c.cell(0)))}
		}
	}
	return nil
}

// checkSpacedNames refuses a row whose first two cells may not be the two nodes.
func (t *table) checkSpacedNames(r row) error {
	switch r.cell(1) {
	case "-", "--", "->", "<-", "<->", "=>", "–", "→":
		return text.ErrorAt(r.line, "%s stands where the second node should: leave only space between the nodes, or write the graph as DOT", text.Excerpt(r.cell(1)))
	}
	if third := r.cell(2); !t.hasHeader() && !t.hasAskedEnds && third != "" && !text.LooksNumeric(third) {
		return text.ErrorAt(r.line, "%s follows the two nodes, and is no weight: put names with spaces in quotes, or title the columns", text.Excerpt(third))
	}
	return nil
}
