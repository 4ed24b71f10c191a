// Package picture draws in Graphviz's DOT language. A [Scene] is an answer over its
// graph. The pictures of gsp share the rest: names that stay text, and lists of
// attributes for gonum's encoder.
package picture

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding/dot"
)

// Name returns a node's DOTID if it has one, and otherwise its ID.
func Name(n graph.Node) string {
	if named, ok := n.(dot.Node); ok {
		return named.DOTID()
	}
	return strconv.FormatInt(n.ID(), 10)
}

// IDs is the set of names in use in one picture.
type IDs map[string]bool

// New returns a DOT ID for a node. Graphviz would merge namesakes, so later ones get a suffix.
func (taken IDs) New(name string, id int64) string {
	name = shorten(name)
	for taken[name] {
		name += fmt.Sprint("#", id)
	}
	taken[name] = true
	return ID(name)
}

// ID quotes a name that package dot would pass on as HTML, as already quoted,
// or with its control characters. That package quotes the rest.
func ID(name string) string {
	if strings.HasPrefix(name, "<") || strings.HasPrefix(name, `"`) || strings.ContainsFunc(name, unprintable) {
		return strconv.Quote(name)
	}
	return name
}

// Label returns a label that Graphviz draws as the given text, although it
// expands both escapes and entities. What cannot be printed is spelled out.
func Label(text string) string {
	var shown strings.Builder
	for _, r := range shorten(text) {
		switch {
		case r == '&':
			shown.WriteString("&amp;")
		case r != '\n' && unprintable(r):
			shown.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		default:
			shown.WriteRune(r)
		}
	}
	return strconv.QuoteToGraphic(shown.String())
}

func unprintable(r rune) bool { return !strconv.IsGraphic(r) || r == utf8.RuneError }

// shorten keeps a string, escapes included, within the 16 KiB that Graphviz can parse.
func shorten(text string) string {
	const most = 1000
	if utf8.RuneCountInString(text) > most {
		return fmt.Sprintf("%.*s…", most, text)
	}
	return text
}

// Number writes x in the fewest digits that identify it.
func Number(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-4 || size >= 1e16) {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
