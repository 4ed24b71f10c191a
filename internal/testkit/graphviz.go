// Package testkit is what the tests of several packages share. Below it are
// answers by exhaustion, in oracle, and seeded problems, in workload.
package testkit

import (
	"errors"
	"html"
	"os/exec"
	"testing"

	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph/formats/dot"
)

// Render returns a picture in SVG, as its reader would see it, with its entities expanded. If Graphviz is
// not installed, it only checks the syntax, and then skips the test.
func Render(t *testing.T, drawing string) string {
	t.Helper()
	if _, err := dot.ParseString(drawing); err != nil {
		t.Fatalf("%v in\n%s", err, drawing)
	}
	svg, warnings, err := picture.SVG(t.Context(), []byte(drawing))
	if errors.Is(err, exec.ErrNotFound) {
		t.Skip("Graphviz is not installed")
	}
	if err != nil || warnings != "" {
		t.Fatalf("%v %s in\n%.5000s", err, warnings, drawing)
	}
	return html.UnescapeString(string(svg))
}
