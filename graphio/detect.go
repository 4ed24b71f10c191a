package graphio

import "regexp"

// inputFormat is a kind of graph file.
type inputFormat struct {
	name       string
	signature  *regexp.Regexp                                        // matches the start of such a file
	read       func(text string, opts ReadOptions) (*Network, error) // nil if the format is known only to be refused by name
	hasColumns bool
}

// markedFormats are the formats that a signature gives away. Any other text is
// taken for CSV, so no signature may match a likely row of an edge list.
var markedFormats = []inputFormat{
	{name: "Matrix Market", signature: regexp.MustCompile(`(?i)\A\s*%%MatrixMarket`)},
	{name: "XML", signature: regexp.MustCompile(`\A\s*<(\?xml|graphml|gexf)`)},
	{name: "JSON", signature: regexp.MustCompile(`\A\s*(\{\s*"|\[\s*[\[{])`)},
	{name: "DOT", signature: regexp.MustCompile(`(?im)^\s*(strict\s+)?(di)?graph\b[^,;\n]*\s*\{`)},
	{
		name:      "TSPLIB",
		signature: regexp.MustCompile(`(?im)^\s*(DIMENSION\s*:\s*\d+|EDGE_WEIGHT_TYPE\s*:\s*\w+|NODE_COORD_SECTION)\s*$`),
		read:      readTSPLIB,
	},
	{
		name:      "DIMACS",
		signature: regexp.MustCompile(`(?im)^\s*(p[ \t]+(edges?|col|sp|max|min|asn|cnf)[ \t][^,;\n]*|[ae] \d+ \d+( [\d.-]+)?)$`),
		read:      readDIMACS,
	},
}

var csvFormat = inputFormat{name: "CSV", read: readCSV, hasColumns: true}

// detectionWindow is how many bytes may come before a signature.
const detectionWindow = 64 << 10

func detectFormat(text string) inputFormat {
	start := text[:min(len(text), detectionWindow)]
	for _, format := range markedFormats {
		if format.signature.MatchString(start) {
			return format
		}
	}
	return csvFormat
}
