package graphio

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/blossom/blossom"
)

// Result is a set of edges that a solver chose, such as a weighted.Matching.
type Result interface {
	Edges() []blossom.Edge
	Weight() float64
	Gap() float64 // a proven bound on the distance from the optimum
}

// WriteOptions say how to write a result. The zero value writes [Text].
type WriteOptions struct {
	Format   Format
	Verified bool // the caller has checked the result's certificate
}

// Format is a form of output.
type Format string

const (
	// Text is a table of the edges and a line of totals, for people to read.
	Text Format = "text"
	// JSON is an object with the keys "weight", "gap", "verified", "size" and
	// "edges". Each edge has "from", "to", the "weight" of one copy, and the
	// "count" of copies taken. The size counts every copy.
	JSON Format = "json"
)

var renderers = map[Format]func(report) ([]byte, error){
	Text: renderText,
	JSON: renderJSON,
}

// ParseFormat returns the format with the given name, in any letter case.
func ParseFormat(name string) (Format, error) {
	format := Format(strings.ToLower(name))
	if renderers[format] == nil {
		return "", fmt.Errorf("the format %q is not one of %q", name, slices.Sorted(maps.Keys(renderers)))
	}
	return format, nil
}

// Write writes r, a result for n's graph, with n's node names. It escapes the
// characters of a name that would steer a terminal. If r cannot be put in the
// format, nothing is written.
func Write(w io.Writer, n *Network, r Result, opts WriteOptions) error {
	format, err := ParseFormat(string(cmp.Or(opts.Format, Text)))
	if err != nil {
		return err
	}
	output, err := renderers[format](newReport(n, r, opts.Verified))
	if err != nil {
		return err
	}
	_, err = w.Write(output)
	return err
}

// report is a result in the file's own words, ready for any format.
type report struct {
	Weight   float64     `json:"weight"`
	Gap      float64     `json:"gap"`
	Verified bool        `json:"verified"`
	Size     int64       `json:"size"` // counts every copy
	Edges    []namedEdge `json:"edges"`
	headings headings
}

type namedEdge struct {
	From   string  `json:"from"`
	To     string  `json:"to"`
	Weight float64 `json:"weight"`
	Count  int64   `json:"count"`
}

func newReport(n *Network, r Result, verified bool) report {
	edges := r.Edges()
	named := make([]namedEdge, len(edges))
	var size int64
	for i, e := range edges {
		from, to := n.endNames(e)
		named[i] = namedEdge{From: from, To: to, Weight: e.W, Count: e.Count}
		size += e.Count
	}
	return report{Weight: r.Weight(), Gap: r.Gap(), Verified: verified, Size: size, Edges: named, headings: n.headings}
}

func (r report) repeatsAnEdge() bool { return r.Size > int64(len(r.Edges)) }

// steersTerminal reports whether printing r could move the cursor, start an
// escape sequence or reorder the text around it.
func steersTerminal(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}
