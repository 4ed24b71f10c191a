package table

import (
	"slices"

	"github.com/blossom/blossom/internal/format/text"
)

// ends returns the columns of the two nodes: those that were asked for, or whose
// titles say so, or else the first two that are neither taken nor row numbers.
// The first of those taken is the weight, or noColumn.
func (t *table) ends(asked []string, taken []int) (from, to int, err error) {
	if asked != nil {
		return t.askedEnds(asked)
	}
	if from, to, ok := conventionalEnds(t.header); ok {
		return from, to, nil
	}
	free := t.columnsWhere(func(column int) bool { return !slices.Contains(taken, column) && t.isFilled(column) })
	if len(free) < 2 {
		return 0, 0, text.ErrorAt(t.top().line, "an edge list needs two columns of nodes")
	}
	for len(free) > 3 && t.hasHeader() && t.repeatsRowNumbers(free[0], free[1]) {
		t.rowNumbers, free = append(t.rowNumbers, free[0]), free[1:]
	}
	if from, to, ok := t.twins(free[0], free[1]); ok {
		return from, to, nil
	}
	if from, to, ok := usualEnds(t.header); ok && slices.Contains(free, from) && slices.Contains(free, to) {
		if min(from, to) > free[1] && t.shareNodes(free[0], free[1]) && !t.numbersRows(free[0]) {
			t.warnOfOtherEnds(from, to, free[0], free[1])
		}
		return from, to, nil
	}
	if len(free) == 2 {
		return free[0], free[1], nil
	}
	if from, to, ok := t.twins(free[1], free[2]); ok {
		return from, to, nil
	}
	isVague := isIdentifier(t.header.cell(free[0])) || t.leadingColumnsAreDoubtful(free)
	from, to, isTitled := t.titledPair(free)
	if t.startsWithRowNumbers(free) {
		t.rowNumbers, free = append(t.rowNumbers, free[0]), free[1:]
	}
	if isVague && isTitled {
		return from, to, nil
	}
	if len(free) > 2 && t.leadingColumnsAreDoubtful(free) {
		return 0, 0, text.ErrorAt(t.top().line, `cannot tell which two columns hold the nodes: name them with WithNodes, or title them "source" and "target"`)
	}
	if a, b, ok := t.rivalEnds(free, taken[0] != noColumn); ok {
		t.warnOfOtherEnds(free[0], free[1], a, b)
	}
	return free[0], free[1], nil
}

func (t *table) askedEnds(asked []string) (from, to int, err error) {
	ends, err := t.findColumns(asked)
	if err != nil {
		return 0, 0, text.Errorf("cannot choose the columns of the nodes: %w", err)
	}
	return ends[0], ends[1], nil
}

// twins orders two columns as source and target, if their titles go together.
func (t *table) twins(a, b int) (from, to int, ok bool) {
	if twinTitles(t.header.cell(b), t.header.cell(a)) {
		return b, a, true
	}
	return a, b, twinTitles(t.header.cell(a), t.header.cell(b))
}

// titledPair finds two neighbouring columns, after the first, with vaguer titles such as "start" and "end", and names in common.
func (t *table) titledPair(free []int) (from, to int, ok bool) {
	for i := 1; i+1 < min(len(free), mostCaptions); i++ {
		from, to, ok = t.twins(free[i], free[i+1])
		if (ok || areOneKind(t.header.cell(from), t.header.cell(to))) && t.shareNodes(from, to) {
			return from, to, true
		}
	}
	return 0, 0, false
}

func (t *table) isFilled(column int) bool {
	return t.header.cell(column) != "" || slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(column) != "" })
}

func (t *table) isText(column int) bool {
	return slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(column) != "" && !text.LooksNumeric(r.cell(column)) })
}

// numbersRows reports whether a column is titled as one that identifies the rows, or not at all.
func (t *table) numbersRows(column int) bool {
	title := t.header.cell(column)
	return t.hasHeader() && (titleKey(title) == "" || isRowLabel(title))
}

// startsWithRowNumbers reports whether the first of three or more columns only identifies
// the rows, and the next two can be nodes. An "id" could also be a node, beside its neighbour.
func (t *table) startsWithRowNumbers(free []int) bool {
	first, a, b := cellsOf(t.rows, free[0]), t.header.cell(free[1]), t.header.cell(free[2])
	areNames := t.isText(free[1]) && t.isText(free[2])
	canBeNodes := func(column int) bool { return t.isText(column) || all(cellsOf(t.rows, column), isID) }
	switch {
	case !areDistinct(first), isMeasureTitle(a), isMeasureTitle(b), !canBeNodes(free[1]), !canBeNodes(free[2]):
		return false
	case t.hasHeader() && (isIndexTitle(t.header.cell(free[0])) || t.rowNumbers != nil) && all(first, isID):
		return true
	case t.numbersRows(free[0]):
		return areNames && (all(first, isID) || !t.shareNodes(free[0], free[1])) || areOneKind(a, b)
	}
	return counts(first) && areNames
}

// repeatsRowNumbers reports whether a table was saved with its row numbers, loaded, and saved with them again.
func (t *table) repeatsRowNumbers(first, second int) bool {
	isOld := func(title string) bool {
		return title == "X" || title == "X.1" || title == "Unnamed: 0.1" || isIndexTitle(title)
	}
	return isOld(t.header.cell(first)) && isOld(t.header.cell(second)) && areIDs(cellsOf(t.rows, first)) && areIDs(cellsOf(t.rows, second))
}

// leadingColumnsAreDoubtful reports whether one of the first two columns looks
// like row numbers or weights, with the nodes further right.
func (t *table) leadingColumnsAreDoubtful(free []int) bool {
	return t.numbersRows(free[0]) && t.rowNumbers == nil || t.isText(free[0]) != t.isText(free[1]) && t.isText(free[2])
}

// rivalEnds finds two later columns that look more like the ends of edges than the first two do.
func (t *table) rivalEnds(free []int, hasWeight bool) (from, to int, ok bool) {
	isCounter := len(t.rows) > 3 && counts(cellsOf(t.rows, free[0]))
	if len(free) == 2 || !isCounter && t.shareNodes(free[0], free[1]) {
		return 0, 0, false
	}
	if from, to, ok := t.titledPair(free); ok {
		return from, to, true
	}
	for i := 1; i+1 < min(len(free), mostCaptions); i++ {
		a, b := free[i], free[i+1]
		isLikely := t.isText(a) && t.isText(b) || i == 1 && isCounter && (hasWeight || len(free) > 3)
		if isLikely && t.shareNodes(a, b) {
			return a, b, true
		}
	}
	return 0, 0, false
}

// shareNodes reports whether a fair part of the names in one column are also in the other.
func (t *table) shareNodes(a, b int) bool {
	first, second := distinct(cellsOf(t.rows, a)), distinct(cellsOf(t.rows, b))
	shared := len(first) + len(second) - len(distinct(slices.Concat(first, second)))
	return shared > 0 && 3*shared >= min(len(first), len(second))
}

func (t *table) warnOfOtherEnds(from, to, a, b int) {
	t.warn("the nodes are read from %s, but could be in %s: WithNodes says which", t.list([]int{from, to}), t.list([]int{a, b}))
}
