package heap

import "math/bits"

// addRoots adds a ring of trees to the heap; x is a root of least key among them.
func (a *Arena[K, V]) addRoots(h *header, x slot) {
	a.steps++
	if h.min == noSlot {
		h.min = x
		return
	}
	a.splice(h.min, x)
	if a.items[x].key < a.items[h.min].key {
		h.min = x
	}
}

// cut makes a root of x, which has a parent. An ancestor that thereby loses its
// second child is cut too, which keeps a tree's size exponential in its degree.
func (a *Arena[K, V]) cut(h *header, x slot) {
	for {
		a.steps++
		p := a.items[x].parent
		parent := &a.items[p]
		parent.child = a.unlink(x)
		parent.degree--
		a.items[x].parent = noSlot
		a.splice(h.min, x)
		if parent.parent == noSlot {
			return
		}
		if !parent.marked {
			parent.marked = true
			return
		}
		x = p
	}
}

// removeRoot deletes the root x and makes roots of its children.
func (a *Arena[K, V]) removeRoot(h *header, x slot) {
	a.steps++
	if child := a.items[x].child; child != noSlot {
		for range a.items[x].degree {
			a.steps++
			a.items[child].parent = noSlot
			child = a.items[child].right
		}
		a.splice(x, child)
	}
	rest := a.unlink(x)
	a.release(x)
	h.size--
	if x == h.min {
		a.consolidate(h, rest)
	}
}

// consolidate links the trees of a ring until their degrees all differ, and
// makes them the heap's roots.
func (a *Arena[K, V]) consolidate(h *header, ring slot) {
	var degrees uint64 // bit d is set when byDegree[d] holds a tree
	for ring != noSlot {
		a.steps++
		x := ring
		ring = a.unlink(x)
		d := a.items[x].degree
		for ; degrees&(1<<d) != 0; d++ {
			degrees &^= 1 << d
			x = a.link(x, a.byDegree[d])
		}
		degrees |= 1 << d
		a.byDegree[d] = x
	}
	h.min = noSlot
	for ; degrees != 0; degrees &= degrees - 1 {
		a.addRoots(h, a.byDegree[bits.TrailingZeros64(degrees)])
	}
}

// link joins two trees, each alone in its ring, and returns the new tree's root.
func (a *Arena[K, V]) link(x, y slot) slot {
	a.steps++
	if a.items[y].key < a.items[x].key {
		x, y = y, x
	}
	root, child := &a.items[x], &a.items[y]
	child.parent, child.marked = x, false
	if root.child == noSlot {
		root.child = y
	} else {
		a.splice(root.child, y)
	}
	root.degree++
	return x
}

// splice joins the ring of x and the ring of y, which differ.
func (a *Arena[K, V]) splice(x, y slot) {
	items := a.items
	afterX, beforeY := items[x].right, items[y].left
	items[x].right, items[y].left = y, x
	items[beforeY].right, items[afterX].left = afterX, beforeY
}

// unlink leaves x alone in a ring, and returns a member of the rest of its old
// ring, or noSlot if there is none.
func (a *Arena[K, V]) unlink(x slot) slot {
	items := a.items
	left, right := items[x].left, items[x].right
	if right == x {
		return noSlot
	}
	items[left].right, items[right].left = right, left
	items[x].left, items[x].right = x, x
	return right
}
