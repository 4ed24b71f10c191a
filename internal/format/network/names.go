package network

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
	"golang.org/x/text/unicode/norm"
)

// Names numbers names in order of first appearance. The zero value is empty.
type Names struct {
	ids   map[string]int32 // by nameKey
	names []string         // by ID
}

// nameKey makes "é" the same letter as one code point or as two.
func nameKey(name string) string { return norm.NFC.String(name) }

// Len counts the names.
func (n *Names) Len() int { return len(n.names) }

// At returns the name with a number.
func (n *Names) At(id int32) string { return n.names[id] }

// Find returns the number of a name, if it has one.
func (n *Names) Find(name string) (id int32, ok bool) {
	id, ok = n.ids[nameKey(name)]
	return id, ok
}

// Has reports whether a name has a number.
func (n *Names) Has(name string) bool {
	_, ok := n.Find(name)
	return ok
}

// ID returns the number of a name, which it adds if it is new.
func (n *Names) ID(name string) int32 {
	key := nameKey(name)
	id, known := n.ids[key]
	if !known {
		if n.ids == nil {
			n.ids = map[string]int32{}
		}
		id = int32(len(n.names))
		n.ids[key] = id
		n.names = append(n.names, name)
	}
	return id
}

// WarnOfLookalikes reports the first two names that may be one node spelt two
// ways. They stay apart, since "a" and "A" can be meant as different nodes.
func (n *Names) WarnOfLookalikes() []string {
	seen := make(map[string]string, len(n.names))
	for _, name := range n.names {
		key := looseSpelling(name)
		if earlier, ok := seen[key]; ok {
			return []string{fmt.Sprintf("%s and %s look alike, but are read as different nodes", text.Excerpt(earlier), text.Excerpt(name))}
		}
		seen[key] = name
	}
	return nil
}

// looseSpelling ignores letter case, character width, spacing and how a number is written.
func looseSpelling(name string) string {
	name = strings.ToLower(norm.NFKC.String(name))
	if x, err := strconv.ParseFloat(name, 64); err == nil && math.Abs(x) < 1<<53 {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strings.Join(strings.Fields(name), " ")
}
