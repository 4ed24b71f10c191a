// Package report writes an answer with the names of its file, as text, CSV, JSON, DOT or SVG.
package report

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph"
)

// Options say how to write an answer. Package graphio documents them.
type Options struct {
	Format   string
	Verified bool
	Marked   []graph.Node
}

// A document is what can be written. Its exported fields are its JSON form.
type document interface {
	// rows yields the titles of a table and then its rows, or nothing.
	rows(yield func(cells []string) bool)
	// remarks are lines of text between the table and the summary.
	remarks() []string
	// summary comes last, where it stays in sight below a long table.
	summary() string
	// records yields the titles and rows of the CSV form.
	records(yield func(cells []string) bool)
	// draw returns the DOT form.
	draw() ([]byte, error)
}

var renderers = map[string]func(document) ([]byte, error){
	"text": renderText,
	"json": renderJSON,
	"csv":  renderCSV,
	"dot":  document.draw,
	"svg":  renderSVG,
}

func renderSVG(d document) ([]byte, error) {
	dot, err := d.draw()
	if err != nil {
		return nil, err
	}
	svg, _, err := picture.SVG(context.Background(), dot)
	return svg, err
}

// ParseFormat returns the name of a format as it is spelt here.
func ParseFormat(name string) (string, error) {
	format := strings.ToLower(name)
	if renderers[format] == nil {
		return "", fmt.Errorf("the format %q is not one of %q", name, slices.Sorted(maps.Keys(renderers)))
	}
	return format, nil
}

// write writes all of d or, if it cannot be put in the format, nothing.
func write(w io.Writer, d document, format string) error {
	format, err := ParseFormat(cmp.Or(format, "text"))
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

// sceneOf shows n's graph with the file's names and positions.
func sceneOf(n *network.Network, opts Options) picture.Scene {
	s := picture.Scene{Graph: n.Graph, Name: n.Name, Position: n.Position, Marked: opts.Marked}
	if n.Sides != nil {
		s.Rows = n.Sides.Names[network.Rows].Len()
	}
	return s
}

// steersTerminal reports whether printing r could move the cursor, start an
// escape sequence or reorder the text around it.
func steersTerminal(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}
