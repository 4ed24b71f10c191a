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

// twinTitles reports whether two titles differ as those of an edge's ends do.
func twinTitles(from, to string) bool {
	from, to = titleKey(from), titleKey(to)
	return slices.ContainsFunc(affixPairs, func(pair titlePair) bool {
		before, isSuffix := strings.CutSuffix(from, pair.from)
		after, isPrefix := strings.CutPrefix(from, pair.from)
		return isSuffix && to == before+pair.to || isPrefix && to == pair.to+after
	})
}
