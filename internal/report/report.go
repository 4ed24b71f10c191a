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
	"gonum.org/v1/gonum/graph"
)

// Result is a set of edges that a solver chose, such as a weighted.Matching.
// If it also has the method Steps() []blossom.Edge, as a tjoin.Tour does, it is
// a walk: the steps are written in order, each in its direction of travel.
type Result interface {
	Edges() []blossom.Edge
	Weight() float64
	Gap() float64 // a proven bound on the distance from the optimum
}

type walk interface{ Steps() []blossom.Edge }

// WriteOptions say how to write a result. The zero value writes [Text].
type WriteOptions struct {
	Format   Format
	Verified bool         // the caller has checked the result's certificate
	Marked   []graph.Node // nodes to highlight in a picture, such as a T-join's terminals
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
	// CSV is a table with the columns from, to, weight and count, as in JSON, and
	// no totals. A name that a spreadsheet would run as a formula gets an apostrophe.
	CSV Format = "csv"
	// DOT is the picture that [Draw] makes, with the totals as its caption.
	DOT Format = "dot"
)

// A document is what can be written. Its exported fields are its JSON form.
type document interface {
	// rows yields the titles of a table and then its rows, or nothing.
	rows(yield func(cells []string) bool)
	// summary comes last, where it stays in sight below a long table.
	summary() string
	// records yields the titles and rows of the CSV form.
	records(yield func(cells []string) bool)
	// draw returns the DOT form.
	draw() ([]byte, error)
}

var renderers = map[Format]func(document) ([]byte, error){
	Text: renderText,
	JSON: renderJSON,
	CSV:  renderCSV,
	DOT:  document.draw,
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
// format, nothing is written. A nil w, n or r gives an error that matches
// [blossom.ErrInvalidInput].
func Write(w io.Writer, n *Network, r Result, opts WriteOptions) error {
	if err := cmp.Or(required("writer", w), n.check(), required("result", r)); err != nil {
		return err
	}
	report, err := newReport(n, r, opts)
	if err != nil {
		return err
	}
	return writeDocument(w, report, opts.Format)
}

func writeDocument(w io.Writer, d document, format Format) error {
	format, err := ParseFormat(string(cmp.Or(format, Text)))
	if err != nil {
		return err
	}
	output, err := renderers[format](d)
	if err != nil {
		return err
	}
	_, err = w.Write(output)
	return err
}

// steersTerminal reports whether printing r could move the cursor, start an
// escape sequence or reorder the text around it.
func steersTerminal(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}
