package network

import (
	"math/bits"
	"math/rand/v2"
)

// An Index finds numbers by 64-bit keys, at the cost of one cache miss. Several may
// share a key, so a key can be a hash. The zero value is empty.
type Index struct {
	slots []slot // open addressing, and at most three quarters full
	used  int
	salt  uint64 // so that no file can crowd the slots
}

// A slot splits its key, which spares it four bytes of padding.
type slot struct {
	low, high uint32
	successor int32 // the number plus one; 0 in a free slot
}

func (s slot) key() uint64 { return uint64(s.high)<<32 | uint64(s.low) }

// mix spreads a key over all 64 bits.
func mix(key uint64) uint64 {
	high, low := bits.Mul64(key, 0x9e3779b97f4a7c15)
	return (high ^ low) * 0xd6e8feb86659fd93
}

func (x *Index) home(key uint64) int {
	at, _ := bits.Mul64(mix(key^x.salt), uint64(len(x.slots)))
	return int(at)
}

// Find returns a number with the key that also passes the test, if there is one.
func (x *Index) Find(key uint64, test func(int32) bool) (number int32, ok bool) {
	if x.used == 0 {
		return 0, false
	}
	for at := x.home(key); x.slots[at].successor != 0; at = (at + 1) & (len(x.slots) - 1) {
		if s := x.slots[at]; s.key() == key && (test == nil || test(s.successor-1)) {
			return s.successor - 1, true
		}
	}
	return 0, false
}

// Add files a number of 0 or more under a key.
func (x *Index) Add(key uint64, number int32) {
	if x.used++; x.used > len(x.slots)/4*3 {
		x.grow()
	}
	x.place(slot{uint32(key), uint32(key >> 32), number + 1})
}

func (x *Index) place(s slot) {
	at := x.home(s.key())
	for x.slots[at].successor != 0 {
		at = (at + 1) & (len(x.slots) - 1)
	}
	x.slots[at] = s
}

func (x *Index) grow() {
	old := x.slots
	if x.slots = make([]slot, max(16, 2*len(old))); old == nil {
		x.salt = rand.Uint64()
	}
	for _, s := range old {
		if s.successor != 0 {
			x.place(s)
		}
	}
}

// warm brings the first slot for each key into the cache. Its loads do not depend on each
// other, so their misses overlap. It needs somewhere to put them, or they would be compiled away.
func (x *Index) warm(keys []uint64, scratch []int32) {
	for i := 0; i < len(keys) && x.used > 0; i++ {
		scratch[i] = x.slots[x.home(keys[i])].successor
	}
}
