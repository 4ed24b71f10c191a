package matcher

import (
	"math"
	"math/bits"
)

const never = math.MaxInt64

// An agenda holds at most one appointment for each vertex, and hands them out
// in order of time, first come first served among equals.
//
// It is a radix heap. An appointment waits in the bucket named by the highest
// digit in which its time differs from now, and moves down when now reaches
// that bucket. Times have a fixed number of digits, so every operation is O(1)
// amortised.
type agenda struct {
	now     int64
	entries []entry        // one for each vertex, then the head of each bucket
	heads   vertex         // the index of the first head
	used    [levels]uint64 // a set bit marks a bucket that may not be empty
}

// An entry is a member of a circular list.
type entry struct {
	due        int64 // never, if the vertex has no appointment
	prev, next vertex
}

const (
	digitBits = 6
	radix     = 1 << digitBits
	levels    = (63 + digitBits - 1) / digitBits

	// lastInLine is the bucket for what is due now, but yields to all else that is.
	lastInLine = levels * radix
)

func newAgenda(n int) agenda {
	a := agenda{entries: make([]entry, n+lastInLine+1), heads: vertex(n)}
	for v := range vertex(len(a.entries)) {
		a.entries[v] = entry{never, v, v}
	}
	return a
}

// book gives v an appointment at the given time, unless it has one as early.
func (a *agenda) book(v vertex, due int64) {
	if due < a.entries[v].due {
		a.cancel(v)
		a.file(v, due)
	}
}

// postpone gives v an appointment now, after all the others that are or become due now.
func (a *agenda) postpone(v vertex) {
	if a.entries[v].due > a.now {
		a.cancel(v)
		a.push(lastInLine, v, a.now)
	}
}

func (a *agenda) cancel(v vertex) {
	if e := &a.entries[v]; e.due != never {
		a.entries[e.prev].next, a.entries[e.next].prev = e.next, e.prev
		e.due = never
	}
}

func (a *agenda) file(v vertex, due int64) {
	level := uint(bits.Len64(uint64(due^a.now)|1)-1) / digitBits
	digit := uint(due>>(level*digitBits)) % radix
	a.used[level] |= 1 << digit
	a.push(vertex(level*radix+digit), v, due)
}

func (a *agenda) push(bucket, v vertex, due int64) {
	head := a.heads + bucket
	last := a.entries[head].prev
	a.entries[v] = entry{due, last, head}
	a.entries[last].next, a.entries[head].prev = v, v
}

// first returns the first entry in a bucket, or none.
func (a *agenda) first(bucket vertex) vertex {
	if v := a.entries[a.heads+bucket].next; v < a.heads {
		return v
	}
	return none
}

// busy reports whether any appointment is due now and has not been postponed.
func (a *agenda) busy() bool { return a.first(vertex(a.now&(radix-1))) != none }

// next removes the earliest appointment and moves now to its time. It returns
// none if the agenda is empty.
func (a *agenda) next() vertex {
	for {
		v := a.first(vertex(a.now & (radix - 1)))
		if v == none {
			v = a.first(lastInLine)
		}
		if v != none {
			a.cancel(v)
			return v
		}
		if !a.advance() {
			return none
		}
	}
}

// advance moves now to the earliest appointment, if there is one.
func (a *agenda) advance() bool {
	for level := range a.used {
		for a.used[level] != 0 {
			bucket := vertex(level*radix + bits.TrailingZeros64(a.used[level]))
			a.used[level] &= a.used[level] - 1
			v := a.first(bucket)
			if v == none {
				continue
			}
			a.now = a.entries[v].due
			if level > 0 {
				a.spread(a.heads + bucket)
			}
			return true
		}
	}
	return false
}

// spread moves now to the earliest time in a bucket, and its entries to lower levels.
func (a *agenda) spread(head vertex) {
	first := a.entries[head].next
	for v := first; v != head; v = a.entries[v].next {
		a.now = min(a.now, a.entries[v].due)
	}
	a.entries[head].prev, a.entries[head].next = head, head
	for v := first; v != head; {
		e := a.entries[v]
		a.file(v, e.due)
		v = e.next
	}
}

// reset drops every appointment and turns the clock back to 0.
func (a *agenda) reset() {
	for a.next() != none {
	}
	a.now = 0
}
