package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// mostCaptions is how many rows down a header is looked for.
const mostCaptions = 20

// takeHeader drops any captions above the table, and moves the header, if there
// is one, out of the rows.
func (t *table) takeHeader(opts network.Options) error {
	captions := t.rows[:t.countCaptions(opts.Nodes)]
	t.rows = t.rows[len(captions):]
	if isMatrix(t.rows) {
		return text.ErrorAt(t.rows[0].line, "this looks like a matrix, but an edge list has one row for each edge; ReadOptions.Format matrix reads it as one")
	}

	header := opts.Header
	if header == network.DetectHeader {
		var err error
		if header, err = t.detectHeader(opts); err != nil {
			return err
		}
	}
	if header == network.WithHeader {
		t.takeTitles()
		return nil
	}
	if opts.Header == network.DetectHeader && t.startsAsPandas() {
		t.warn("line %d counts the columns, and is read as an edge: ReadOptions.Header says whether there are titles", t.rows[0].line)
	}
	// Above an edge, what looked like a caption may be an edge that lost a node.
	for _, r := range captions {
		if first := r.cell(0); !text.IsComment(first) && first != "sep=" {
			return text.ErrorAt(r.line, "%s is not an edge; a caption needs a header below it, or a # before it", text.Excerpt(first))
		}
	}
	return nil
}

// startsAsPandas reports whether "0,1,2" stands above weights that are all written with a point.
func (t *table) startsAsPandas() bool {
	hasPoint := func(cell string) bool { return strings.Contains(cell, ".") }
	return t.delimiter == ',' && len(t.rows) > 2 && slices.Equal(t.rows[0].cells, []string{"0", "1", "2"}) && all(cellsOf(t.rows[1:], 2), hasPoint)
}

// takeTitles makes the first row the header. R's write.table leaves out the title of its row names.
func (t *table) takeTitles() {
	t.header, t.rows = t.rows[0], t.rows[1:]
	isWider := func(r row) bool { return len(r.cells) == len(t.header.cells)+1 }
	if len(t.rows) == 0 || t.header.cell(0) == "" || slices.ContainsFunc(t.rows, func(r row) bool { return !isWider(r) }) || t.rows[0].width() <= len(t.header.cells) {
		return
	}
	names, isQuoted := cellsOf(t.rows, 0), strings.HasPrefix(t.file.Head(), `"`)
	if isQuoted && areDistinct(names) || t.delimiter != ',' && len(names) > 2 && counts(names) {
		t.header.cells = slices.Concat([]string{""}, t.header.cells)
		if !isQuoted {
			t.warn("line %d has a title too few, so the first column is read as row numbers: if it is not, title every column", t.header.line)
		}
	}
}

// countCaptions counts the leading rows that are no part of the table: those
// with one filled cell, and any that are narrower than a header just below them.
func (t *table) countCaptions(nodes []string) int {
	widest := 0
	for i, r := range t.rows[:min(len(t.rows), mostCaptions)] {
		if (isConventionalHeader(r) || hasTitles(r, nodes)) && r.width() > widest {
			return i
		}
		widest = max(widest, r.width())
	}
	return max(0, slices.IndexFunc(t.rows, func(r row) bool { return countFilled(r) > 1 }))
}

func countFilled(r row) (n int) {
	for _, cell := range r.cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// isMatrix reports whether the first row's labels run down the first column too.
// Numbers alone prove nothing: the edges of a triangle can do the same.
func isMatrix(rows []row) bool {
	first, rest := rows[0], rows[1:]
	labels := first.cells[1:]
	return len(rest) > 1 &&
		slices.EqualFunc(labels, rest, func(label string, r row) bool { return label == r.cell(0) }) &&
		(first.cell(0) == "" || !text.LooksNumeric(labels[1]) && text.LooksNumeric(rest[0].cell(2)))
}

// detectHeader weighs the signs that the first row is a header or an edge,
// strongest first. Where there is none, it does not guess.
func (t *table) detectHeader(opts network.Options) (network.Header, error) {
	first, rest, weight := t.rows[0], t.rows[1:], opts.Weight
	if isConventionalHeader(first) || hasTitles(first, opts.Nodes) || hasTitles(first, opts.Attributes) || titlesRowNumbers(first, rest) {
		return network.WithHeader, nil
	}
	if at := slices.IndexFunc(rest[:min(len(rest), mostCaptions)], isConventionalHeader); at >= 0 {
		return 0, text.ErrorAt(rest[at].line, "%w: this looks like one, but line %d comes before it", network.ErrHeader, first.line)
	}
	extras := first.cells[min(2, len(first.cells)):]
	namesWeight := func(cell string) bool {
		return isWeightTitle(cell) || weight != "" && strings.EqualFold(cell, weight) && (!text.LooksNumeric(cell) || year.MatchString(cell))
	}
	switch {
	case slices.ContainsFunc(extras, namesWeight):
		return network.WithHeader, nil
	case isNode(first.cell(0), rest), isNode(first.cell(1), rest):
		return network.NoHeader, nil
	case titlesNumbers(first, rest):
		return network.WithHeader, nil
	case slices.ContainsFunc(first.cells, text.LooksNumeric) && !standsOut(first, rest):
		t.mayLackHeader = !text.LooksNumeric(first.cell(0))
		return network.NoHeader, nil
	case titlesNames(first, rest):
		return network.WithHeader, nil
	case !t.isLoaded(): // the names may recur further down
		if err := t.loadAll(); err != nil {
			return 0, err
		}
		return t.detectHeader(opts)
	}
	return 0, text.ErrorAt(first.line, "%w: %s and %s could be column titles or nodes", network.ErrHeader, text.Excerpt(first.cell(0)), text.Excerpt(first.cell(1)))
}

// year matches the numbers that most often title a column.
var year = regexp.MustCompile(`^(19|20)\d\d$`)

// standsOut reports whether a first row with a number may still be a header, as
// "town,next,2024" is: it has a year, or its names are written unlike all others.
func standsOut(first row, rest []row) bool {
	styles := []nameStyle{styleOf(first.cell(0)), styleOf(first.cell(1))}
	isAlike := func(r row) bool {
		return slices.Contains(styles, styleOf(r.cell(0))) || slices.Contains(styles, styleOf(r.cell(1)))
	}
	hasYear := !styles[0].isNumber && slices.ContainsFunc(first.cells[min(2, len(first.cells)):], year.MatchString)
	return len(rest) > 0 && (hasYear || !slices.ContainsFunc(rest, isAlike))
}

type nameStyle struct{ isNumber, isCapitalised bool }

func styleOf(name string) nameStyle {
	initial, _ := utf8.DecodeRuneInString(name)
	return nameStyle{isNumber: text.LooksNumeric(name), isCapitalised: unicode.IsUpper(initial)}
}

// titlesRowNumbers reports whether first has titles after a blank that stands above row numbers.
func titlesRowNumbers(first row, rest []row) bool {
	if !isIndexTitle(first.cell(0)) || len(first.cells) < 3 || len(rest) == 0 {
		return false
	}
	return (all(first.cells[1:], isWord) || counts(first.cells[1:]) && isWord(rest[0].cell(1))) && areIDs(cellsOf(rest, 0))
}

// titlesNames reports whether first has titles such as "u" and "v", above names that are unlike them.
func titlesNames(first row, rest []row) bool {
	from, _, ok := usualEnds(first)
	return ok && len(rest) > 0 && countWords(first.cells) == len(first.cells) &&
		!isSeries([]string{first.cell(from), rest[0].cell(from)}) && len(first.cell(from))+len(rest[0].cell(from)) > 2
}

func isConventionalHeader(r row) bool {
	_, _, ok := conventionalEnds(r)
	return ok
}

func isNode(name string, rows []row) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return r.cell(0) == name || r.cell(1) == name })
}

// titlesNumbers reports whether first has no number, and has a word above a
// column of numbers.
func titlesNumbers(first row, rest []row) bool {
	if slices.ContainsFunc(first.cells, text.LooksNumeric) {
		return false
	}
	for column, cell := range first.cells {
		isWord := strings.ContainsFunc(cell, unicode.IsLetter) && !slices.Contains(missingValues, titleKey(cell))
		if isWord && isMostlyNumeric(rest, column) {
			return true
		}
	}
	return false
}

func isMostlyNumeric(rows []row, column int) bool {
	sample := rows[:min(len(rows), sampledRows)]
	numbers := 0
	for _, r := range sample {
		if text.LooksNumeric(r.cell(column)) {
			numbers++
		}
	}
	return 2*numbers > len(sample)
}

// missingValues are the title keys of what programs write for an absent number.
var missingValues = []string{"na", "null", "none", "nil", "unknown", "div0", "ref"}

// repeatsHeader finds the seam between two files that were joined.
func (t *table) repeatsHeader(r row) bool {
	return t.hasHeader() && len(r.cell(0)) == len(t.header.cells[0]) && slices.EqualFunc(r.cells, t.header.cells, strings.EqualFold)
}
