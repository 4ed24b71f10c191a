package heap

import "cmp"

// Fibonacci is a min-heap of values of type V under keys of type K, made by
// [Arena.NewHeap]. Like a map, it is a small reference: copies name the same
// heap. The zero Fibonacci, like a heap dropped by [Arena.Reset], is empty and
// refuses items.
//
// Items with equal keys leave in an order that is unspecified, but the same on
// every run.
type Fibonacci[K cmp.Ordered, V any] struct {
	arena  *Arena[K, V]
	resets uint64 // the heap exists while this equals arena.resets
	index  int    // into arena.heaps
}

// A header is the state of one heap.
type header struct {
	min   slot // a root of least key, or noSlot in an empty heap
	size  int32
	owner owner // a root of Arena.owners that no other heap has
}

// Len returns the number of items.
func (f Fibonacci[K, V]) Len() int {
	if h := f.header(); h != nil {
		return int(h.size)
	}
	return 0
}

// Insert adds an item and returns its handle. It returns the zero Handle, and
// adds nothing, if key is NaN, the heap has been dropped or the arena is full.
func (f Fibonacci[K, V]) Insert(key K, value V) Handle {
	a, h := f.arena, f.header()
	if h == nil || isNaN(key) {
		return 0
	}
	x, ok := a.allocate(key, value, h.owner)
	if !ok {
		return 0
	}
	a.addRoots(h, x)
	h.size++
	return a.handleOf(x)
}

// Min returns an item of least key, or false if the heap is empty.
func (f Fibonacci[K, V]) Min() (Handle, bool) {
	h := f.header()
	if h == nil || h.size == 0 {
		return 0, false
	}
	return f.arena.handleOf(h.min), true
}

// ExtractMin removes the item that Min returns and gives its key and value,
// or false if the heap is empty.
func (f Fibonacci[K, V]) ExtractMin() (key K, value V, ok bool) {
	a, h := f.arena, f.header()
	if h == nil || h.size == 0 {
		return key, value, false
	}
	key, value = a.items[h.min].key, a.items[h.min].value
	a.removeRoot(h, h.min)
	return key, value, true
}

// DecreaseKey gives an item a key no greater than its present one. It returns
// false, and changes nothing, if key is greater or NaN, or if the item is not
// in this heap.
func (f Fibonacci[K, V]) DecreaseKey(item Handle, key K) bool {
	a := f.arena
	h, x, ok := f.locate(item)
	if !ok || isNaN(key) || key > a.items[x].key {
		return false
	}
	a.items[x].key = key
	if p := a.items[x].parent; p != noSlot && key < a.items[p].key {
		a.cut(h, x)
	}
	if key < a.items[h.min].key {
		h.min = x
	}
	return true
}

// Delete removes an item. It returns false if the item is not in this heap.
func (f Fibonacci[K, V]) Delete(item Handle) bool {
	a := f.arena
	h, x, ok := f.locate(item)
	if !ok {
		return false
	}
	if a.items[x].parent != noSlot {
		a.cut(h, x)
	}
	a.removeRoot(h, x)
	return true
}

// Meld moves every item of other into f. Their handles stay valid, and other is
// left empty and usable. Meld returns false, and changes nothing, unless f and
// other are two different heaps of one arena.
func (f Fibonacci[K, V]) Meld(other *Fibonacci[K, V]) bool {
	if other == nil || other.arena != f.arena {
		return false
	}
	a, to, from := f.arena, f.header(), other.header()
	if to == nil || from == nil || to == from {
		return false
	}
	if from.size > 0 {
		a.addRoots(to, from.min)
		to.size += from.size
		to.owner = a.owners.unite(to.owner, from.owner)
		*from = header{min: noSlot, owner: a.owners.add()}
	}
	return true
}

// header returns the heap's state, or nil for a zero or dropped heap.
func (f Fibonacci[K, V]) header() *header {
	if f.arena == nil || f.resets != f.arena.resets {
		return nil
	}
	return &f.arena.heaps[f.index]
}

// locate returns the heap's state and the item's slot, if the item is in f.
func (f Fibonacci[K, V]) locate(item Handle) (h *header, x slot, ok bool) {
	a, h := f.arena, f.header()
	if h == nil {
		return nil, noSlot, false
	}
	if x, ok = a.slotOf(item); !ok {
		return nil, noSlot, false
	}
	root, links := a.owners.find(a.items[x].owner)
	a.items[x].owner = root
	a.steps += 1 + links
	return h, x, root == h.owner
}

func isNaN[K cmp.Ordered](key K) bool { return key != key }
