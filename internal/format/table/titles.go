package table

import (
	"slices"
	"strings"
	"unicode"
)

// titleKey reduces a column title to its letters and digits in lower case, so
// that "Node 1", "node_1" and "# NODE1" are one title.
func titleKey(title string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, title)
}

// titleWords splits a title at everything but letters and digits, in lower case.
func titleWords(title string) []string {
	return strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// hasTitles reports whether a row has each of one or more titles. Numbers are positions, and no titles.
func hasTitles(r row, titles []string) bool {
	return len(titles) > 0 && all(titles, func(title string) bool {
		return !isID(title) && slices.ContainsFunc(r.cells, func(cell string) bool { return strings.EqualFold(cell, title) })
	})
}

func titleKeys(r row) []string {
	keys := make([]string, len(r.cells))
	for i, cell := range r.cells {
		keys[i] = titleKey(cell)
	}
	return keys
}

func isWeightTitle(title string) bool {
	key := titleKey(title)
	return key == "weight" || key == "weights"
}

// isRowLabel reports whether a column with this title just identifies the rows.
func isRowLabel(title string) bool {
	return slices.Contains([]string{"id", "edgeid", "index", "row", "no", "unnamed0"}, titleKey(title))
}

// isIndexTitle reports whether a title is what R or pandas puts above its row numbers.
func isIndexTitle(title string) bool {
	return title == "...1" || slices.Contains([]string{"", "index", "unnamed0"}, titleKey(title))
}

// isIdentifier reports whether the numbers under a title name something, so that they are no weights.
func isIdentifier(title string) bool {
	return isRowLabel(title) || slices.Contains([]string{"key", "osmid", "fid", "objectid"}, titleKey(title))
}

// isNameTitle reports whether a column with this title names points.
func isNameTitle(title string) bool {
	return slices.Contains([]string{"name", "label", "id", "node", "nodeid", "osmid", "point", "vertex"}, titleKey(title))
}

// titlePair holds the keys of two titles that go together.
type titlePair struct{ from, to string }

var (
	// conventionalPairs are so unlikely as node names that they mark a header.
	conventionalPairs = []titlePair{
		{"source", "target"}, {"from", "to"}, {"src", "dst"},
		{"source", "destination"}, {"origin", "destination"},
	}
	// affixPairs also give the ends of a known header, alone or around a shared
	// word: "u" and "v", "node1" and "node2", "from_city" and "to_city".
	affixPairs = slices.Concat(conventionalPairs, []titlePair{{"start", "end"}, {"u", "v"}, {"1", "2"}, {"a", "b"}})
)

// conventionalEnds finds two columns with titles such as "source" and "target".
func conventionalEnds(r row) (from, to int, ok bool) {
	keys := titleKeys(r)
	for _, pair := range conventionalPairs {
		if from, to := slices.Index(keys, pair.from), slices.Index(keys, pair.to); from >= 0 && to >= 0 {
			return from, to, true
		}
	}
	return 0, 0, false
}

var (
	// usualPairs give the ends wherever they stand in a header, alone or around one of the nodeWords.
	usualPairs = slices.Concat(conventionalPairs, []titlePair{
		{"u", "v"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"source", "dest"}, {"source", "sink"}, {"origin", "dest"}, {"orig", "dest"},
		{"init", "term"}, {"tail", "head"},
	})
	// vaguePairs need one of the nodeWords, since "start" and "end" are as often times.
	vaguePairs = []titlePair{{"start", "end"}, {"1", "2"}, {"a", "b"}, {"i", "j"}, {"f", "t"}}
	nodeWords  = []string{"node", "nodeid", "vertex", "vertexid", "id", "idx", "index", "name", "city", "town", "station", "stationid", "stop", "stopid", "airport", "junction"}
)

// usualEnds finds two columns with titles such as "u" and "v", or "start_node" and "end_node".
func usualEnds(r row) (from, to int, ok bool) {
	const widest = 200 // wider tables are matrices
	keys := titleKeys(row{cells: r.cells[:min(len(r.cells), widest)]})
	find := func(a, b string) bool {
		from, to = slices.Index(keys, a), slices.Index(keys, b)
		return from >= 0 && to >= 0
	}
	words := slices.DeleteFunc(slices.Clone(nodeWords), func(word string) bool {
		return !slices.ContainsFunc(keys, func(key string) bool { return strings.Contains(key, word) })
	})
	for i, pair := range slices.Concat(usualPairs, vaguePairs) {
		ok = i < len(usualPairs) && find(pair.from, pair.to) ||
			slices.ContainsFunc(words, func(word string) bool {
				return find(pair.from+word, pair.to+word) || find(word+pair.from, word+pair.to)
			})
		if ok && pair.from == "tail" { // fields differ on which comes first
			return min(from, to), max(from, to), true
		} else if ok {
			return from, to, true
		}
	}
	return from, to, find("row", "col") || find("row", "column")
}

// twinTitles reports whether two titles differ as those of an edge's ends do.
func twinTitles(from, to string) bool {
	from, to = titleKey(from), titleKey(to)
	return slices.ContainsFunc(affixPairs, func(pair titlePair) bool {
		before, isSuffix := strings.CutSuffix(from, pair.from)
		after, isPrefix := strings.CutPrefix(from, pair.from)
		return isSuffix && to == before+pair.to || isPrefix && to == pair.to+after
	})
}

func isTotal(title string) bool {
	return slices.Contains([]string{"total", "totals", "grandtotal", "sum", "all"}, titleKey(title))
}
