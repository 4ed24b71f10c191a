// Package graphviztest lets tests see a picture as its reader would.
package graphviztest

import (
	"errors"
	"html"
	"os/exec"
	"testing"

	"github.com/blossom/blossom/internal/graphviz"
	"gonum.org/v1/gonum/graph/formats/dot"
)

// Render returns a picture in SVG, with its entities expanded. If Graphviz is
// not installed, it only checks the syntax, and then skips the test.
func Render(t *testing.T, picture string) string {
	t.Helper()
	if _, err := dot.ParseString(picture); err != nil {
		t.Fatalf("%v in\n%s", err, picture)
	}
	svg, err := graphviz.SVG([]byte(picture))
	if errors.Is(err, exec.ErrNotFound) {
		t.Skip("Graphviz is not installed")
	}
	if err != nil {
		t.Fatal(err)
	}
	return html.UnescapeString(string(svg))
}
