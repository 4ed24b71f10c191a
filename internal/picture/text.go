// Package picture draws in Graphviz's DOT language. A [Scene] is an answer over its
// graph. The pictures of gsp share the rest: names that stay text, and lists of
// attributes for gonum's encoder.
package picture

import (
	"cmp"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/blossom/blossom/internal/message"
	"gonum.org/v1/gonum/graph"
)

// Name returns a node's own name if it has one, and otherwise its ID.
func Name(n graph.Node) string {
	return cmp.Or(message.Name(n), strconv.FormatInt(n.ID(), 10))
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
	return strconv.QuoteToGraphic(strings.ReplaceAll(spelled(text), "&", "&amp;"))
}

// HTML is Label for text within an HTML label. It is never empty, which Graphviz refuses.
func HTML(text string) string {
	return htmlEscapes.Replace(html.EscapeString(cmp.Or(spelled(text), " ")))
}

// Graphviz expands backslashes after it has parsed the HTML, and refuses a text that is only "]".
var htmlEscapes = strings.NewReplacer(`\`, `\\`, "\n", " ", "]", "&#93;")

func spelled(text string) string {
	var shown strings.Builder
	for _, r := range shorten(text) {
		if r != '\n' && unprintable(r) {
			shown.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			shown.WriteRune(r)
		}
	}
	return shown.String()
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

// Rounded is Number, but cuts a long fraction, such as a distance between points, to what a reader takes in.
func Rounded(x float64) string {
	const longest = 8
	if text := Number(x); len(text) <= longest || !strings.Contains(text, ".") {
		return text
	}
	return fmt.Sprintf("≈%.4g", x)
}
