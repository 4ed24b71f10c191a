package network

import (
	"hash/maphash"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Names numbers names in order of first appearance. The zero value is empty.
// An "é" is the same letter as one code point or as two.
type Names struct {
	index Index          // by keyOf
	names Column[string] // by ID
	bytes int            // of all the names

	// byNumber is a cache before the index, for names that are small numbers, as most are. It holds IDs plus one.
	byNumber []int32
}

var nameSeed = maphash.MakeSeed()

// keyOf packs a name of up to nine ASCII characters, so that finding it compares no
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
	if len(name) > 9 {
		return 0, false
	}
	for i := range len(name) {
		if name[i] == 0 || name[i] >= 0x80 {
			return 0, false
		}
		key = key<<7 | uint64(name[i])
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
func (n *Names) ID(name string) int32 {
	if id := n.cached(asNumber(name)); id >= 0 {
		return id
	}
	return n.id(keyOf(name), name)
}

func (n *Names) id(key uint64, name string) int32 {
	id, known := n.find(key, name)
	if !known {
		id, n.bytes = int32(n.Len()), n.bytes+len(name)
		n.index.Add(key, id)
		n.names.Append(strings.Clone(name))
	}
	n.cache(asNumber(name), id)
	return id
}

// NameBatch is the most names that [Names.IDs] takes.
const NameBatch = 256

// IDs sets ids[i] to the ID of names[i]. Among many names, it is several times faster than ID.
func (n *Names) IDs(names []string, ids []int32) {
	var (
		keys    [NameBatch]uint64
		places  [NameBatch]int
		scratch [NameBatch]int32
		missed  int
	)
	for i, name := range names {
		ids[i] = asNumber(name)
	}
	for i := range names { // a loop so short that its cache misses overlap
		ids[i] = n.cached(ids[i])
	}
	for i, name := range names {
		if ids[i] < 0 {
			keys[missed], places[missed] = keyOf(name), i
			missed++
		}
	}
	n.warm(keys[:missed], scratch[:missed])
	for k, i := range places[:missed] {
		ids[i] = n.id(keys[k], names[i])
	}
}

// warm brings into the cache the slots for the keys, and then the names that they lead to.
func (n *Names) warm(keys []uint64, scratch []int32) {
	if n.index.warm(keys, scratch); len(keys) == 0 || keys[0]&hashed == 0 || n.Len() == 0 {
		return
	}
	for i, key := range keys {
		scratch[i], _ = n.index.Find(key, nil)
	}
	var names [NameBatch]string
	for i, id := range scratch {
		names[i] = n.At(id)
	}
	for i, name := range names[:len(keys)] {
		if name != "" {
			scratch[i] = int32(name[0])
		}
	}
}

// asNumber returns -1 unless a name is a number of up to nine digits, in its one plain spelling.
func asNumber(name string) (number int32) {
	if name == "" || len(name) > 9 || name[0] == '0' && len(name) > 1 {
		return -1
	}
	for i := range len(name) {
		digit := name[i] - '0'
		if digit > 9 {
			return -1
		}
		number = 10*number + int32(digit)
	}
	return number
}

// cached returns the ID of a number, or -1.
func (n *Names) cached(number int32) int32 {
	if uint(number) >= uint(len(n.byNumber)) {
		return -1
	}
	return n.byNumber[number] - 1
}

// cache keeps an ID unless the numbers are too sparse for an array.
func (n *Names) cache(number, id int32) {
	const sparsest = 8
	if number < 0 || int(number) >= len(n.byNumber) && int(number)/sparsest > n.Len() {
		return
	}
	if int(number) >= len(n.byNumber) {
		n.byNumber = append(n.byNumber, make([]int32, int(number)+1-len(n.byNumber)+len(n.byNumber)/4)...)
	}
	n.byNumber[number] = id + 1
}
