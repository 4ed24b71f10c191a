package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// isAbsent reports whether a cell of a matrix stands for no entry.
func isAbsent(cell string) bool {
	return cell == "" || len(cell) <= len("#N/A") && slices.Contains([]string{"na", "null", "none"}, titleKey(cell))
}

// isWord reports whether a cell could only be a title, and no entry.
func isWord(cell string) bool { return cell != "" && !text.LooksNumeric(cell) && !isAbsent(cell) }

func countWords(cells []string) (n int) {
	for _, cell := range cells {
		if isWord(cell) {
			n++
		}
	}
	return n
}

// asID reads a number that could name something: a whole one of 0 or more, however it is written.
func asID(cell string) (id float64, ok bool) {
	id, err := strconv.ParseFloat(cell, 64)
	return id, err == nil && id >= 0 && id == math.Trunc(id) && !math.IsInf(id, 0)
}

func isID(cell string) bool {
	_, ok := asID(cell)
	return ok
}

func compareNumbers(a, b string) int {
	x, _ := asID(a)
	y, _ := asID(b)
	return cmp.Compare(x, y)
}

// areIDs reports whether the cells could number different things.
func areIDs(cells []string) bool { return all(cells, isID) && areDistinct(cells) }

func all(cells []string, test func(string) bool) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !test(cell) })
}

func areDistinct(cells []string) bool { return len(distinct(cells)) == len(cells) }

func distinct(cells []string) []string { return slices.Compact(slices.Sorted(slices.Values(cells))) }

// counts reports whether the cells count up from 0 or from 1.
func counts(cells []string) bool {
	if len(cells) == 0 {
		return false
	}
	start := 0
	if cells[0] == "1" {
		start = 1
	}
	for i, cell := range cells {
		if cell != strconv.Itoa(start+i) {
			return false
		}
	}
	return true
}

// isSeries reports whether titles name things of one kind, as "job1" and "job2"
// or "Van A" and "Van B" do, and not the parts of an edge.
func isSeries(titles []string) bool {
	if len(titles) < 2 {
		return false
	}
	stemOf := func(title string) string { return strings.TrimRight(titleKey(title), "0123456789") }
	numberedStem := stemOf(titles[0])
	letteredStem, isLettered := strings.CutSuffix(titleKey(titles[0]), "a")
	isNumbered := true
	for i, title := range titles {
		isNumbered = isNumbered && stemOf(title) == numberedStem && titleKey(title) != numberedStem
		isLettered = isLettered && titleKey(title) == letteredStem+string(rune('a'+i))
	}
	return isNumbered || isLettered
}
