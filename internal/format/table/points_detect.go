package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// An axis matches the title of a coordinate, in lower case and with one space between its words.
// What stands around the axis's own word must be the same for all the axes of a point.
func axis(words string) *regexp.Regexp {
	const glued = `(?:coord(?:inate)?|pos(?:ition)?|point|decimal|geo|deg|dd)?`
	return regexp.MustCompile(`^((?:.* )?` + glued + `)(?:` + words + `)(` + glued + `(?: .*)?)$`)
}

var (
	latitude, longitude = axis("latitude|lat|breite|latitud"), axis("longitude|lon|lng|long|länge|longitud")

	// axisSets are the titles of a point's coordinates, best first. Those after the second are optional.
	axisSets = [][]*regexp.Regexp{{latitude, longitude}, {axis("x"), axis("y"), axis("z")}, {axis("easting|east"), axis("northing|north")}}
)

// around returns what stands around an axis's word in a title.
func around(axis *regexp.Regexp, title string) (rest string, ok bool) {
	const longest = 40
	if len(title) > longest {
		return "", false
	}
	parts := axis.FindStringSubmatch(strings.Join(titleWords(title), " "))
	if parts == nil {
		return "", false
	}
	return parts[1] + "|" + parts[2], true
}

func isLatitude(title string) bool {
	_, ok := around(latitude, title)
	return ok
}

func isLongitude(title string) bool {
	_, ok := around(longitude, title)
	return ok
}

func (t *table) isGlobe(axes []int) bool {
	a, b := t.header.cell(axes[0]), t.header.cell(axes[len(axes)-1])
	return len(axes) == 2 && (isLatitude(a) && isLongitude(b) || isLongitude(a) && isLatitude(b))
}

func (t *table) limitsOf(axes []int) []float64 {
	switch {
	case !t.isGlobe(axes):
		return slices.Repeat([]float64{text.MaxCoordinate}, len(axes))
	case isLatitude(t.header.cell(axes[0])):
		return []float64{90, 360}
	}
	return []float64{360, 90}
}

// titledAxes returns each set of columns whose titles make a point.
func titledAxes(r row) (sets [][]int) {
	const widest = 200 // wider tables are matrices
	if len(r.cells) > widest || !slices.ContainsFunc(r.cells, isWord) {
		return nil
	}
	for _, axes := range axisSets {
		for column, title := range r.cells {
			rest, ok := around(axes[0], title)
			if !ok {
				continue
			}
			set := []int{column}
			for _, next := range axes[1:] {
				at := slices.IndexFunc(r.cells, func(title string) bool { other, ok := around(next, title); return ok && other == rest })
				if at < 0 || slices.Contains(set, at) {
					break
				}
				set = append(set, at)
			}
			if len(set) > 1 {
				sets = append(sets, set)
			}
		}
	}
	return sets
}

// findPointTitles returns the first row that titles coordinates, or those that were asked for.
func (t *table) findPointTitles(asked []string) (at int, ok bool) {
	for at, r := range t.rows[:min(len(t.rows), mostCaptions)] {
		if hasTitles(r, asked) || asked == nil && titledAxes(r) != nil {
			return at, true
		}
		if countFilled(r) > 1 && !text.IsComment(r.cell(0)) && at+1 < len(t.rows) && r.width() >= t.rows[at+1].width() {
			break // no caption
		}
	}
	return 0, false
}

// holdsPoints reports whether the titles show a table of points. It warns if the other reading is plausible too.
func (t *table) holdsPoints(opts network.Options) bool {
	at, isTitled := t.findPointTitles(nil)
	if !isTitled || opts.Header == network.NoHeader {
		return false
	}
	view := table{file: t.file, delimiter: t.delimiter, rows: t.rows[at:]}
	view.takeTitles()
	axes := titledAxes(view.header)[0]
	others := view.columnsWhere(func(column int) bool {
		return !slices.Contains(axes, column) && view.isFilled(column) && (!isIndexTitle(view.header.cell(column)) || view.isText(column))
	})
	_, _, hasEnds := usualEnds(view.header)
	switch {
	case hasEnds, isConventionalHeader(view.header), !isMostlyNumeric(view.rows, axes[0]), !isMostlyNumeric(view.rows, axes[1]):
		return false
	case opts.Sides == network.TwoSides:
		if view.header.cell(0) != "" && len(others) > 0 && others[0] == 0 {
			t.warn("%s look like coordinates, but points have no two sides: ReadOptions.Format says what the table is", view.list(axes))
		}
		return false
	case len(others) > 1 && others[1] < slices.Min(axes) && (view.shareNodes(others[0], others[1]) && view.isText(others[0]) || twinTitles(view.header.cell(others[0]), view.header.cell(others[1]))):
		return false // edges, each with a place
	case len(others) > 0 && others[0] < slices.Min(axes), view.isGlobe(axes), !all(cellsOf(view.rows, axes[0]), isID), !all(cellsOf(view.rows, axes[1]), isID):
		return true
	case slices.ContainsFunc(view.header.cells, isMeasureTitle):
		return false
	case len(others) > 0 && view.isText(others[0]) && areDistinct(cellsOf(view.rows, others[0])):
		return true
	}
	return t.settleWholePairs(&view, axes)
}

// settleWholePairs is for "x,y" above whole numbers. Those of nodes count up from 0 or 1, with few gaps.
func (t *table) settleWholePairs(view *table, axes []int) (arePoints bool) {
	numbers := distinct(slices.Concat(cellsOf(view.rows, axes[0]), cellsOf(view.rows, axes[1])))
	largest, _ := asID(slices.MaxFunc(numbers, compareNumbers))
	if arePoints = largest > 1.25*float64(len(numbers)) && t.isLoaded(); arePoints {
		t.warn("%s are read as coordinates, but could be the ends of edges: ReadOptions.Format points or %s says which", view.list(axes), t.listFormat())
	} else {
		t.warn("%s are read as the ends of edges, but could be coordinates: ReadOptions.Format %s or points says which", view.list(axes[:2]), t.listFormat())
	}
	return arePoints
}

// warnOfPoints is for a list whose second ends look like a coordinate, though no title says so.
func (l *list) warnOfPoints() []string {
	if _, _, ok := usualEnds(l.header); ok || isConventionalHeader(l.header) || len(l.rows) < 2 {
		return nil
	}
	first, second := cellsOf(l.rows, l.from), cellsOf(l.rows, l.to)
	if !all(second, text.LooksNumeric) {
		return nil
	}
	fractions, beyond := 0, 0 // the cells that are no whole numbers, and no row's number
	for _, cell := range second {
		x, err := text.ParseNumber(strings.Replace(cell, ",", ".", 1))
		if err == nil && x != float64(int64(x)) {
			fractions++
		}
		if err == nil && (x < 0 || x > float64(2*len(second))) {
			beyond++
		}
	}
	isOnePerRow := l.weight != noColumn && len(first) > 3 && !isMeasureTitle(l.header.cell(l.weight)) && areDistinct(first) &&
		(countWords(first) == len(first) || counts(first) && 2*beyond > len(second))
	if (2*fractions <= len(second) || l.shareNodes(l.from, l.to)) && !isOnePerRow {
		return nil
	}
	return []string{fmt.Sprintf("%s in %s is read as a node, but could be a coordinate: ReadOptions.Format %s or points says which",
		text.Excerpt(second[0]), l.describe(l.to), l.listFormat())}
}
