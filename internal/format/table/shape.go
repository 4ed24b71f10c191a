package table

import (
	"fmt"
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// A shape is a verdict on whether a table lists edges or is a matrix.
type shape int

const (
	surelyList shape = iota
	likelyList
	likelyMatrix
	surelyMatrix
)

const (
	asListWarning   = "the file is read as a list of edges, but could be a matrix: ReadOptions.Format %s or matrix says which"
	asMatrixWarning = "the file is read as a matrix, but could be a list of edges: ReadOptions.Format matrix or %s says which"
)

// read tells whether a table holds edges, a matrix or points.
func (t *table) read(opts network.Options, separators string) (*network.Network, error) {
	if opts.Coordinates != nil {
		return t.points(opts)
	}
	if err := t.checkHasColumns("two nodes", separators); err != nil {
		return nil, err
	}
	if kind := konect.FindStringSubmatch(t.file.Start()); kind != nil {
		if kind[1] == "bip" {
			opts.Sides = network.TwoSides
		}
		if last := t.rows[len(t.rows)-1]; opts.Weight == "" && last.width() == 4 {
			opts.Weight = "3" // the fourth is a time
		}
		return t.edgeList(opts)
	}
	if opts.Format != "" || opts.Weight != "" || opts.Nodes != nil || opts.Attributes != nil {
		return t.edgeList(opts)
	}
	l := t.layOut(opts.Header)
	if !l.isPlainlyGraph() && t.holdsPoints(opts) {
		return t.points(opts)
	}
	return t.listOrMatrix(l, opts)
}

// listOrMatrix reads a list where both would do, unless the options expect a matrix.
func (t *table) listOrMatrix(l *layout, opts network.Options) (*network.Network, error) {
	verdict, format := sync.OnceValue(l.shape), t.listFormat()
	switch {
	case l.isPlainlyGraph(), opts.PreferMatrix && l.startsWithSeries(), opts.Sides == network.TwoSides && verdict() == surelyMatrix:
		return t.wholeMatrix(opts)
	case opts.PreferMatrix && verdict() == likelyMatrix:
		t.warn(asMatrixWarning, format)
		return t.wholeMatrix(opts)
	case l.hasMatrixTitles() && verdict() == surelyMatrix:
		if err := t.loadAll(); err != nil { // in case it is no sound list
			return nil, err
		}
	}
	asList := *t
	n, err := asList.edgeList(opts)
	switch {
	case err == nil:
		if opts.PreferMatrix && verdict() != surelyList || (l.hasMatrixTitles() || asList.rowNumbers != nil) && verdict() >= likelyMatrix {
			n.Warnings = append(n.Warnings, fmt.Sprintf(asListWarning, format))
		}
		return n, nil
	case verdict() == surelyMatrix && l.hasMatrixTitles():
		if l.width <= 3 && len(l.rows) > l.width && isSeries(l.columnTitles()) {
			t.warn("the file is read as a matrix, but could be points: ReadOptions.Format matrix or points says which")
		}
		return t.wholeMatrix(opts)
	case verdict() == surelyMatrix && l.width > 2, verdict() != surelyList && l.hasMatrixTitles(),
		opts.Sides == network.TwoSides && l.holdsNumbers() && !l.hasEdgeTitles() && l.width > 3:
		return nil, text.Errorf("%w; if the file is a matrix, say ReadOptions.Format matrix", err)
	case l.hasTitles() && l.width > 3 && !l.hasEdgeTitles() && !l.holdsNumbers() && (opts.PreferMatrix || l.hasLabels && l.corner() == ""):
		return nil, text.Errorf("%w; if the file is a matrix, only its first column may hold text", err)
	}
	return nil, err
}

// isPlainlyGraph reports whether the same titles run along the top and down the side.
// Numbers alone prove nothing: the edges of a triangle can do the same.
func (l *layout) isPlainlyGraph() bool {
	return l.width > 1 && l.unclear == nil && l.hasSameTitles() && l.holdsNumbers() &&
		(countWords(l.columnTitles()) > 0 || l.corner() == "")
}

// hasMatrixTitles reports whether the titles alone suggest a matrix.
func (l *layout) hasMatrixTitles() bool {
	return isSeries(l.columnTitles()) && (l.hasLabels || l.width > 2) ||
		l.hasTitles() && l.hasLabels && l.corner() == "" && l.width > 2 && isWord(l.rows[0].cell(0))
}

// startsWithSeries reports whether named rows meet three titles such as "job1", "job2" and "job3",
// which no list has, whatever follows them.
func (l *layout) startsWithSeries() bool {
	return l.hasTitles() && l.hasLabels && l.width > 3 && isSeries(l.columnTitles()[:3]) && !l.hasMeasureTitle()
}

// holdsNumbers reports whether every column has more entries than words, which may be slips.
func (l *layout) holdsNumbers() bool {
	sample := l.rows[:min(len(l.rows), sampledRows)]
	for column := range min(l.width, sampledRows) {
		if 2*countWords(cellsOf(sample, l.first()+column)) > len(sample) {
			return false
		}
	}
	return l.width > 0
}

// shape weighs the signs of a list and of a matrix.
func (l *layout) shape() shape {
	switch {
	case !l.holdsNumbers(), l.hasEdgeTitles():
		return surelyList
	case l.hasLabels && !counts(l.rowTitles()):
		return l.shapeWithNamedRows()
	}
	return l.shapeOfNumbers()
}

// shapeWithNamedRows is for labels, which in a list would be the first ends.
func (l *layout) shapeWithNamedRows() shape {
	switch {
	case l.hasTitles() && (l.corner() == "" || isSeries(l.columnTitles())):
		return surelyMatrix
	case isRowLabel(l.corner()) && l.hasTitles():
		return l.shapeOfNumbers()
	case !areDistinct(l.rowTitles()), l.width < 2:
		return surelyList
	case l.width == 2 && all(cellsOf(l.rows, 1), isID): // or a name, a number and a weight
		return likelyMatrix
	}
	return surelyMatrix
}

// shapeOfNumbers is for a table whose first two columns of numbers would be the ends in a list.
func (l *layout) shapeOfNumbers() shape {
	from, to := cellsOf(l.rows, l.first()), cellsOf(l.rows, l.first()+1)
	hasSeries := isSeries(l.columnTitles())
	hasOwnTitles := l.hasTitles() && !hasSeries
	switch {
	case !all(from, isID), !all(to, isID):
		if hasOwnTitles && l.width <= 3 && !l.hasLabels && !areDistinct(from) {
			return likelyList
		}
		return surelyMatrix
	case arePairs(from, to):
		return surelyList
	case l.width <= 3 && len(l.rows) >= loadedRows/2:
		return likelyList
	case l.width > 3 && hasOwnTitles && !l.hasLabels && !areDistinct(from):
		return likelyMatrix
	case l.width > 3:
		return surelyMatrix
	case areDistinct(from) && areDistinct(to), hasSeries, len(l.rows) == l.width:
		return likelyMatrix
	case hasOwnTitles, areDistinct(joined(from, to)):
		return likelyList
	}
	return likelyMatrix
}

// measureTitles say what a list's weights measure. Nobody is assigned to them.
var measureTitles = []string{"weight", "weights", "cost", "score", "value", "price", "distance", "length", "km", "time", "minutes", "hours", "rating", "rank", "preference", "profit", "utility", "similarity"}

func isMeasureTitle(title string) bool { return slices.Contains(measureTitles, titleKey(title)) }

func (l *layout) hasMeasureTitle() bool { return slices.ContainsFunc(l.columnTitles(), isMeasureTitle) }

// hasEdgeTitles reports whether the titles name the parts of an edge.
func (l *layout) hasEdgeTitles() bool {
	if _, _, ok := usualEnds(row{cells: l.titles.cells[:min(len(l.titles.cells), 8)]}); ok && !isSeries(l.columnTitles()) || isConventionalHeader(l.titles) || l.hasMeasureTitle() {
		return true
	}
	titles := l.columnTitles()
	if len(titles) > 1 && len(titles) < 4 && areOneKind(titles[0], titles[1]) && titleKey(titles[0]) != "x" && titleKey(titles[0]) != "first" {
		return true
	}
	if len(titles) < 2 || !twinTitles(titles[0], titles[1]) {
		return false
	}
	isNodeTitle := slices.Contains([]string{"node1", "nodea", "vertex1", "end1", "id1", "n1"}, titleKey(titles[0]))
	return len(titles) == 2 && isNodeTitle || !isSeries(titles)
}

// arePairs reports whether two columns of numbers are too orderly to be entries of
// a matrix: no pair comes twice, although chance would repeat one, or they are sorted.
func arePairs(from, to []string) bool {
	if !areDistinct(joined(from, to)) {
		return false
	}
	n, rows, columns := float64(len(from)), float64(len(distinct(from))), float64(len(distinct(to)))
	isSorted := slices.IsSortedFunc(from, compareNumbers) || slices.IsSortedFunc(to, compareNumbers)
	return n*n >= 8*rows*columns || n >= 6 && isSorted && rows < n && columns < n
}

func joined(from, to []string) []string {
	pairs := make([]string, len(from))
	for i := range pairs {
		pairs[i] = from[i] + " " + to[i]
	}
	return pairs
}
