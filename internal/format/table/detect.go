package table

import (
	"regexp"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

var (
	// opaqueText matches where delimiters mean nothing: quotes, dictionaries and closing comments.
	opaqueText = regexp.MustCompile(`"[^"]*"|\s\{('.*)?\}$|\d\s+#\s.*`)
	// dimacsLine matches a comment or an edge of DIMACS.
	dimacsLine = regexp.MustCompile(`(?i)^(c(\s.*)?|[ae]\s+\d+\s+\d+(\s+\S+)?)$`)
	// mixedNumbers matches numbers with spaces between the first two, and a tab further on.
	mixedNumbers = regexp.MustCompile(`^\d+( +[-+.\d]+)+ *\t[-+.\d\s]+$`)
	countsLine   = regexp.MustCompile(`^\d+( +\d+|\t\d+)?$`)
	dimacsEdge   = regexp.MustCompile(`(?im)^\s*[ae]\s+\d+\s+\d+`)
	// spacedOrCSV matches "a b 1,5", "a b<tab>1" and "a<tab>b 1": two nodes and a
	// weight, or two cells with spaces in them.
	spacedOrCSV = regexp.MustCompile(`^[^\s,;|]+( +[^\s,;|]+(( +[-+]?\d+)* +[-+]?\d+,\d+( +[-+]?[\d,]+)*| *\t\s*[-+]?[\d.,]+)| *\t\s*[^\s,;|]+ +[-+]?[\d.,]+)$`)
)

// IsSpaced tells a table with only spaces between its cells from CSV.
func IsSpaced(file *text.File) (bool, error) {
	if konect.MatchString(file.Start()) {
		return true, nil // with spaces and tabs in any mix
	}
	var rows, delimited, doubtful, likeDIMACS, lastLine int
	var countsAreDelimited bool
	lastIsDelimited := false // captions stand above a table, so the last row says most
	for number, line := range file.Preview().Lines() {
		if text.IsComment(line) {
			continue
		}
		if isFirst := lastLine == 0; isFirst && countsLine.MatchString(line) { // which may have its own separator
			lastLine, countsAreDelimited = number, strings.Contains(line, "\t")
			continue
		}
		if dimacsLine.MatchString(line) {
			likeDIMACS++
		}
		line = opaqueText.ReplaceAllString(line, "_")
		lastLine, lastIsDelimited = number, false
		if spacedOrCSV.MatchString(line) || mixedNumbers.MatchString(line) {
			doubtful++
		} else if lastIsDelimited = strings.ContainsAny(line, delimiters); lastIsDelimited {
			delimited++
		}
		if rows++; rows == sampledRows {
			break
		}
	}
	switch {
	case rows == 0 && lastLine > 0:
		return !countsAreDelimited, nil
	case doubtful > 0 && doubtful == rows:
		return false, text.ErrorAt(lastLine, `%w: this could be two nodes and a weight ("spaces"), or two names with spaces in them ("csv")`, network.ErrFormat)
	case likeDIMACS > 0 && likeDIMACS == rows && delimited == 0 && dimacsEdge.MatchString(file.Head()):
		return false, text.ErrorAt(lastLine, `%w: this could be an edge list ("spaces"), but a DIMACS file needs "p edge NODES EDGES" or "p sp NODES ARCS" before its edges`, network.ErrFormat)
	case lastIsDelimited, 2*delimited >= rows, delimited > 0 && delimited+doubtful == rows:
		return false, nil
	}
	return true, nil
}
