package graphio

import (
	"regexp"
	"strings"
)

// inputFormat is a kind of graph file.
type inputFormat struct {
	key, name      string // for ReadOptions.Format, and for messages
	read           func(text string, opts ReadOptions) (*Network, error)
	choosesWeights bool
}

var (
	csvFormat    = inputFormat{key: "csv", name: "CSV", read: readCSV, choosesWeights: true}
	spacedFormat = inputFormat{key: "spaces", name: "space-separated", read: readSpaced, choosesWeights: true}
	dotFormat    = inputFormat{key: "dot", name: "DOT", read: readDOT, choosesWeights: true}
	dimacsFormat = inputFormat{key: "dimacs", name: "DIMACS", read: readDIMACS}
	marketFormat = inputFormat{key: "mtx", name: "Matrix Market", read: readMatrixMarket}
	tsplibFormat = inputFormat{key: "tsplib", name: "TSPLIB", read: readTSPLIB}
)

func namedFormat(key string) (inputFormat, error) {
	var keys []string
	for _, format := range []inputFormat{csvFormat, spacedFormat, dotFormat, dimacsFormat, marketFormat, tsplibFormat} {
		if strings.EqualFold(format.key, key) {
			return format, nil
		}
		keys = append(keys, format.key)
	}
	return inputFormat{}, errorf("the input format %s is not one of %s", excerpt(key), strings.Join(keys, ", "))
}

// signatures give formats away. Any other text is taken for an edge list, so none
// may match a likely row of one. A format with no reader is refused by name.
var signatures = []struct {
	format  inputFormat
	pattern *regexp.Regexp
}{
	{marketFormat, regexp.MustCompile(`(?im)^[ \t]*%+[ \t]*MatrixMarket\b`)},
	{inputFormat{name: "XML"}, regexp.MustCompile(`\A\s*<(\?xml|graphml|gexf)`)},
	{inputFormat{name: "JSON"}, regexp.MustCompile(`\A\s*(\{\s*"|\[\s*[\[{])`)},
	{dotFormat, regexp.MustCompile(`(?im)(^|\*/)\s*(strict\s+)?(di)?graph\b(\s*"[^"]*"|[^,;\n]*)\s*(//.*\s*)*\{`)},
	{inputFormat{name: "GML"}, regexp.MustCompile(`(?m)^graph\s*\[\s*$`)},
	{inputFormat{name: "Pajek"}, regexp.MustCompile(`(?im)^\*vertices\s+\d`)},
	{tsplibFormat, regexp.MustCompile(`(?im)^\s*(DIMENSION\s*:\s*\d+|EDGE_WEIGHT_TYPE\s*:\s*\w+|(NODE_COORD|EDGE_WEIGHT)_SECTION)\s*$`)},
	{dimacsFormat, regexp.MustCompile(`(?im)^\s*p[ \t]+((edges?|col|sp)[ \t][^,;\n]*|(max|min|asn|cnf)([ \t]+\d+){2}[ \t]*)$`)},
}

// detectionWindow is how many bytes may come before a signature.
const detectionWindow = 64 << 10

func detectFormat(text string) (inputFormat, error) {
	start := text[:min(len(text), detectionWindow)]
	for _, s := range signatures {
		if !s.pattern.MatchString(start) {
			continue
		}
		if s.format.read == nil {
			return s.format, errorf("this looks like %s, but the formats read are edge lists, DOT, DIMACS, Matrix Market and TSPLIB", s.format.name)
		}
		return s.format, nil
	}
	return detectEdgeList(text)
}

var (
	// opaqueText matches where delimiters mean nothing: quotes, dictionaries and closing comments.
	opaqueText = regexp.MustCompile(`"[^"]*"|\s\{('.*)?\}$|\d\s+#\s.*`)
	// dimacsLine matches a comment or an edge of DIMACS.
	dimacsLine = regexp.MustCompile(`(?i)^(c(\s.*)?|[ae]\s+\d+\s+\d+(\s+\S+)?)$`)
	dimacsEdge = regexp.MustCompile(`(?im)^\s*[ae]\s+\d+\s+\d+`)
	// spacedOrCSV matches "a b 1,5", "a b<tab>1" and "a<tab>b 1": two nodes and a
	// weight, or two cells with spaces in them.
	spacedOrCSV = regexp.MustCompile(`^[^\s,;|]+( +[^\s,;|]+(( +[-+]?\d+)* +[-+]?\d+,\d+( +[-+]?[\d,]+)*| *\t\s*[-+]?[\d.,]+)| *\t\s*[^\s,;|]+ +[-+]?[\d.,]+)$`)
)

// detectEdgeList tells CSV from a list with only spaces between its cells.
func detectEdgeList(text string) (inputFormat, error) {
	var rows, delimited, doubtful, likeDIMACS, lastLine int
	lastIsDelimited := false // captions stand above a table, so the last row says most
	for number, line := range numberedLines(text) {
		if isCommentLine(line) {
			continue
		}
		if dimacsLine.MatchString(line) {
			likeDIMACS++
		}
		line = opaqueText.ReplaceAllString(line, "_")
		lastLine, lastIsDelimited = number, false
		if spacedOrCSV.MatchString(line) {
			doubtful++
		} else if lastIsDelimited = strings.ContainsAny(line, delimiters); lastIsDelimited {
			delimited++
		}
		if rows++; rows == sampledRows {
			break
		}
	}
	switch {
	case doubtful > 0 && doubtful == rows:
		return inputFormat{}, errorAt(lastLine, `%w: this could be two nodes and a weight ("spaces"), or two names with spaces in them ("csv")`, ErrFormat)
	case likeDIMACS > 0 && likeDIMACS == rows && delimited == 0 && dimacsEdge.MatchString(text):
		return inputFormat{}, errorAt(lastLine, `%w: this could be an edge list ("spaces"), but %w`, ErrFormat, errNoProblemLine)
	case lastIsDelimited, 2*delimited >= rows, delimited > 0 && delimited+doubtful == rows:
		return csvFormat, nil
	}
	return spacedFormat, nil
}
