package format

import (
	"regexp"

	"github.com/blossom/blossom/internal/format/dot"
	"github.com/blossom/blossom/internal/format/table"
	"github.com/blossom/blossom/internal/format/text"
)

// signatures give formats away. Any other text is taken for an edge list, so none
// may match a likely row of one. A format with no reader is refused by name.
var signatures = []struct {
	format  inputFormat
	pattern *regexp.Regexp
}{
	{marketFormat, regexp.MustCompile(`(?im)^[ \t]*%+[ \t]*MatrixMarket\b`)},
	{graphmlFormat, regexp.MustCompile(`(?s)\A\s*(<[?!].*)?<(\w+:)?graphml[\s>]`)},
	{inputFormat{name: "XML other than GraphML"}, regexp.MustCompile(`\A\s*<(\?xml|gexf)`)},
	{inputFormat{name: "JSON"}, regexp.MustCompile(`\A\s*(\{\s*"|\[\s*[\[{])`)},
	{dotFormat, regexp.MustCompile(`(?im)(^|\*/)\s*(strict\s+)?(di)?graph\b(\s*"[^"]*"|[^,;\n]*)\s*(//.*\s*)*\{`)},
	{inputFormat{name: "GML"}, regexp.MustCompile(`(?m)^graph\s*\[\s*$`)},
	{inputFormat{name: "Pajek"}, regexp.MustCompile(`(?im)^\*vertices\s+\d`)},
	{tsplibFormat, regexp.MustCompile(`(?im)^\s*(DIMENSION\s*:\s*\d+|EDGE_WEIGHT_TYPE\s*:\s*\w+|(NODE_COORD|EDGE_WEIGHT)_SECTION)\s*$`)},
	{dimacsFormat, regexp.MustCompile(`(?im)^\s*p[ \t]+((edges?|col|sp)[ \t][^,;\n]*|(max|min|asn|cnf)([ \t]+\d+){2}[ \t]*|geom([ \t]+\d+){1,2}[ \t]*)$`)},
}

func detectFormat(file *text.File) (inputFormat, error) {
	if dot.Opens(file) {
		return dotFormat, nil
	}
	for _, s := range signatures {
		if !s.pattern.MatchString(file.Start()) {
			continue
		}
		if s.format.read == nil {
			return s.format, text.Errorf("this looks like %s, but the formats read are tables, DOT, GraphML, DIMACS, Matrix Market and TSPLIB", s.format.name)
		}
		return s.format, nil
	}
	isSpaced, err := table.IsSpaced(file)
	if isSpaced {
		return spacedFormat, err
	}
	return csvFormat, err
}
