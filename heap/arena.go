package heap

import (
	"cmp"
	"math"
)

// A Handle names an item from its insertion until its removal. The zero Handle
// names no item. A handle has meaning only in the arena that issued it.
type Handle uint64

// A slot is an index into Arena.items.
type slot int32

const noSlot slot = -1

// A handle pairs a slot with a stamp, so that it dies when its item does,
// although the slot is used again.
func newHandle(x slot, stamp uint32) Handle { return Handle(stamp)<<32 | Handle(x) }

// An item is a node of a heap-ordered tree.
type item[K cmp.Ordered, V any] struct {
	key         K // never less than the parent's
	value       V
	parent      slot   // noSlot for a root
	child       slot   // any one child, or noSlot
	left, right slot   // the ring of siblings, or of roots; right also chains free slots
	owner       owner  // leads to the owner of the item's heap
	stamp       uint32 // zero exactly when the slot is free
	degree      uint8  // the number of children
	marked      bool   // has lost a child since it last became a child itself
}

// An Arena stores the items of any number of heaps, up to 2³¹-1 items at once.
// The zero Arena is ready to use. It must not be copied after first use.
type Arena[K cmp.Ordered, V any] struct {
	items  []item[K, V]
	heaps  []header
	owners owners

	firstFree slot // meaningful only while free > 0
	free      int

	stamp  uint32 // the last one issued; it outlives Reset, so old handles stay dead
	resets uint64
	steps  int64

	// byDegree is scratch for consolidate. A tree of degree d has at least φ^d
	// items, so no degree reaches 64.
	byDegree [64]slot
}

// NewHeap returns an empty heap that stores its items in a.
// Each NewHeap and each Meld occupies a few bytes of a until the next Reset.
func (a *Arena[K, V]) NewHeap() Fibonacci[K, V] {
	a.heaps = append(a.heaps, header{min: noSlot, owner: a.owners.add()})
	return Fibonacci[K, V]{arena: a, resets: a.resets, index: len(a.heaps) - 1}
}

// Reset drops every heap and item in O(1) time and keeps the memory for reuse.
// Whatever the dropped keys and values point to stays reachable until their
// slots are filled again.
func (a *Arena[K, V]) Reset() {
	a.items, a.heaps, a.owners = a.items[:0], a.heaps[:0], a.owners[:0]
	a.free = 0
	a.resets++
}

// Key returns the key of an item, or the zero K if h names none.
func (a *Arena[K, V]) Key(h Handle) (key K) {
	if x, ok := a.slotOf(h); ok {
		key = a.items[x].key
	}
	return key
}

// Value returns the value of an item, or the zero V if h names none.
func (a *Arena[K, V]) Value(h Handle) (value V) {
	if x, ok := a.slotOf(h); ok {
		value = a.items[x].value
	}
	return value
}

// Steps returns the number of elementary operations that the arena's heaps have
// performed: a measure of work that is the same on every machine.
// Reset does not clear it.
func (a *Arena[K, V]) Steps() int64 { return a.steps }

// slotOf returns the slot of the item that h names, if there is one.
func (a *Arena[K, V]) slotOf(h Handle) (slot, bool) {
	x, stamp := uint32(h), uint32(h>>32)
	return slot(x), stamp != 0 && uint(x) < uint(len(a.items)) && a.items[x].stamp == stamp
}

func (a *Arena[K, V]) handleOf(x slot) Handle { return newHandle(x, a.items[x].stamp) }

// allocate stores a new item, alone in its ring. It fails when the arena is full.
func (a *Arena[K, V]) allocate(key K, value V, o owner) (slot, bool) {
	var x slot
	switch {
	case a.free > 0:
		x = a.firstFree
		a.firstFree = a.items[x].right
		a.free--
	case len(a.items) < math.MaxInt32:
		x = slot(len(a.items))
		a.items = append(a.items, item[K, V]{})
	default:
		return noSlot, false
	}
	a.stamp = max(a.stamp+1, 1)
	a.items[x] = item[K, V]{
		key: key, value: value, owner: o, stamp: a.stamp,
		parent: noSlot, child: noSlot, left: x, right: x,
	}
	return x, true
}

// release frees the slot of an item that nothing links to.
func (a *Arena[K, V]) release(x slot) {
	a.items[x] = item[K, V]{right: a.firstFree}
	a.firstFree = x
	a.free++
}
