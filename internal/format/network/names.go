package network

import (
	"fmt"
	"hash/maphash"
	"math"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
	"golang.org/x/text/unicode/norm"
)

// Names numbers names in order of first appearance. The zero value is empty.
// An "é" is the same letter as one code point or as two.
type Names struct {
	index Index          // by keyOf
	names Column[string] // by ID
	bytes int            // of all the names
}

var nameSeed = maphash.MakeSeed()

// keyOf packs a name of up to eight ASCII characters, so that finding it compares no
// text. Any other name gets a hash, told apart by its highest bit.
func keyOf(name string) uint64 {
	if key, ok := packed(name); ok {
		return key
	}
	name = composed(name)
	if key, ok := packed(name); ok { // as the kelvin sign is
		return key
	}
	return hashed | maphash.String(nameSeed, name)
}

func packed(name string) (key uint64, ok bool) {
	if len(name) > 8 {
		return 0, false
	}
	for i := range len(name) {
		if name[i] == 0 || name[i] >= 0x80 {
			return 0, false
		}
		key = key<<8 | uint64(name[i])
	}
	return key, true
}

const hashed = 1 << 63

func composed(name string) string {
	for i := range len(name) {
		if name[i] >= 0x80 {
			return norm.NFC.String(name)
		}
	}
	return name
}

// Len counts the names.
func (n *Names) Len() int { return n.names.Len() }

// Bytes returns their total length.
func (n *Names) Bytes() int64 { return int64(n.bytes) }

// At returns the name with a number.
func (n *Names) At(id int32) string { return *n.names.At(int(id)) }

// Find returns the number of a name, if it has one.
func (n *Names) Find(name string) (id int32, ok bool) { return n.find(keyOf(name), name) }

func (n *Names) find(key uint64, name string) (id int32, ok bool) {
	if key&hashed == 0 {
		return n.index.Find(key, nil)
	}
	return n.index.Find(key, func(id int32) bool { return n.At(id) == name || composed(n.At(id)) == composed(name) })
}

// Has reports whether a name has a number.
func (n *Names) Has(name string) bool {
	_, ok := n.Find(name)
	return ok
}

// ID returns the number of a name, which it copies and adds if it is new.
func (n *Names) ID(name string) int32 { return n.id(keyOf(name), name) }

func (n *Names) id(key uint64, name string) int32 {
	id, known := n.find(key, name)
	if !known {
		id, n.bytes = int32(n.Len()), n.bytes+len(name)
		n.index.Add(key, id)
		n.names.Append(strings.Clone(name))
	}
	return id
}

// NameBatch is the most names that [Names.IDs] takes.
const NameBatch = 256

// IDs sets ids[i] to the ID of names[i]. Among many names, it is several times faster than ID.
func (n *Names) IDs(names []string, ids []int32) {
	var keys [NameBatch]uint64
	for i, name := range names {
		keys[i] = keyOf(name)
	}
	n.index.warm(keys[:len(names)], ids)
	for i, name := range names {
		ids[i] = n.id(keys[i], name)
	}
}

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
	if name != "" && name[0] != '0' && strings.Trim(name, "0123456789") == "" {
		return name
	}
	if name = strings.ToLower(norm.NFKC.String(name)); name != "" && strings.Contains("+-.0123456789", name[:1]) {
		if x, err := strconv.ParseFloat(name, 64); err == nil && math.Abs(x) < 1<<53 {
			return strconv.FormatFloat(x, 'f', -1, 64)
		}
	}
	if !strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r >= 0x80 }) {
		return name
	}
	return strings.Join(strings.Fields(name), " ")
}
