package network

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/text"
	"golang.org/x/text/unicode/norm"
)

// WarnOfLookalikes reports the first two names that may be one node spelt two
// ways. They stay apart, since "a" and "A" can be meant as different nodes.
func (n *Names) WarnOfLookalikes() []string {
	var respelt Index // the names that differ from their loose spellings, by those
	for id := range int32(n.Len()) {
		name := n.At(id)
		loose := looseSpelling(name)
		key := keyOf(loose)
		earlier, found := respelt.Find(key, func(other int32) bool { return looseSpelling(n.At(other)) == loose })
		if !found && loose != name {
			earlier, found = n.find(key, loose)
			respelt.Add(key, id)
		}
		if found && earlier < id {
			return []string{fmt.Sprintf("%s and %s look alike, but are read as different nodes", text.Excerpt(n.At(earlier)), text.Excerpt(name))}
		}
	}
	return nil
}

// looseSpelling ignores letter case, character width, spacing and how a number is written.
func looseSpelling(name string) string {
	if asNumber(name) >= 0 {
		return name
	}
	name = strings.ToLower(norm.NFKC.String(name))
	if name != "" && strings.Contains("+-.0123456789", name[:1]) {
		if x, err := strconv.ParseFloat(name, 64); err == nil && math.Abs(x) < 1<<53 {
			return strconv.FormatFloat(x, 'f', -1, 64)
		}
	}
	isOddSpace := func(r rune) bool { return r != ' ' && unicode.IsSpace(r) }
	if strings.Contains(name, "  ") || strings.ContainsFunc(name, isOddSpace) {
		return strings.Join(strings.Fields(name), " ")
	}
	return strings.TrimSpace(name)
}
