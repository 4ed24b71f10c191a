// Package agenda is the event queue of the tuned searches.
package agenda

import (
	"math"
	"math/bits"

	"github.com/blossom/blossom/blossomdata"
)

type vertex = blossomdata.Vertex

const none = blossomdata.None

// Never is later than any appointment.
const Never = math.MaxInt64

// An Agenda holds at most one appointment for each vertex, and hands them out
// in order of time, first come first served among equals.
//
// It is a radix heap. An appointment waits in the bucket named by the highest
// digit in which its time differs from now, and moves down when now reaches
// that bucket. Times have a fixed number of digits, so every operation is O(1)
// amortised.
type Agenda struct {
	now      int64
	entries  []entry // one for each vertex, then the head of each bucket
	vertices vertex
	heads    vertex         // the index of the head of bucket 0
	used     [levels]uint64 // a set bit marks a bucket that may not be empty; so may that of now
}

// An entry is a member of a circular list.
type entry struct {
	due        int64 // Never, if the vertex has no appointment
	prev, next vertex
}

const (
	digitBits = 6
	radix     = 1 << digitBits
	levels    = (63 + digitBits - 1) / digitBits

	// lastInLine is the bucket for what is due now, but yields to all else that is.
	lastInLine = -1

	// Heads are made as later times call for them, or a small graph would spend
	// most of its time on them. It starts with room for this many levels.
	usualLevels = 4
	smallGraph  = 1 << 10
)

// New returns an empty agenda for n vertices, at time 0.
func New(n int) Agenda {
	room := levels
	if n < smallGraph {
		room = usualLevels
	}
	a := Agenda{entries: make([]entry, 0, n+1+room*radix), heads: vertex(n + 1), vertices: vertex(n)}
	a.addEntries(n + 1 + radix)
	return a
}

func (a *Agenda) addEntries(total int) {
	for v := vertex(len(a.entries)); int(v) < total; v++ {
		a.entries = append(a.entries, entry{Never, v, v})
	}
}

// Book gives v an appointment at the given time, unless it has one as early.
func (a *Agenda) Book(v vertex, due int64) {
	if due < a.entries[v].due {
		a.Cancel(v)
		a.file(v, due)
	}
}

// Postpone gives v an appointment now, after all the others that are or become
// due now. If v is due now already, it keeps its place.
func (a *Agenda) Postpone(v vertex) {
	if a.entries[v].due > a.now {
		a.Cancel(v)
		a.push(lastInLine, v, a.now)
	}
}

// Cancel drops any appointment that v has.
func (a *Agenda) Cancel(v vertex) {
	if e := &a.entries[v]; e.due != Never {
		a.entries[e.prev].next, a.entries[e.next].prev = e.next, e.prev
		e.due = Never
	}
}

func (a *Agenda) file(v vertex, due int64) {
	level := uint(bits.Len64(uint64(due^a.now)|1)-1) / digitBits
	digit := uint(due>>(level*digitBits)) % radix
	a.used[level] |= 1 << digit
	if end := int(a.heads) + int(level+1)*radix; end > len(a.entries) {
		a.addEntries(end)
	}
	a.push(vertex(level*radix+digit), v, due)
}

func (a *Agenda) push(bucket, v vertex, due int64) {
	head := a.heads + bucket
	last := a.entries[head].prev
	a.entries[v] = entry{due, last, head}
	a.entries[last].next, a.entries[head].prev = v, v
}

// first returns the first entry in a bucket, or none.
func (a *Agenda) first(bucket vertex) vertex {
	if v := a.entries[a.heads+bucket].next; v < a.vertices {
		return v
	}
	return none
}

// Busy reports whether any appointment is due now and has not been postponed.
func (a *Agenda) Busy() bool { return a.first(vertex(a.now&(radix-1))) != none }

// Next removes the earliest appointment and moves now to its time. It returns
// None if the agenda is empty.
func (a *Agenda) Next() vertex {
	for {
		v := a.first(vertex(a.now & (radix - 1)))
		if v == none {
			v = a.first(lastInLine)
		}
		if v != none {
			a.Cancel(v)
			return v
		}
		if !a.advance() {
			return none
		}
	}
}

// Now returns the time of the last appointment handed out.
func (a *Agenda) Now() int64 { return a.now }

// advance moves now to the earliest appointment, if there is one.
func (a *Agenda) advance() bool {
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
func (a *Agenda) spread(head vertex) {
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

// Reset drops every appointment, in time proportional to their number, and turns the clock back to 0.
func (a *Agenda) Reset() {
	a.drop(vertex(a.now & (radix - 1)))
	a.drop(lastInLine)
	for level, used := range a.used {
		for ; used != 0; used &= used - 1 {
			a.drop(vertex(level*radix + bits.TrailingZeros64(used)))
		}
	}
	a.now, a.used = 0, [levels]uint64{}
}

func (a *Agenda) drop(bucket vertex) {
	head := a.heads + bucket
	for v := a.entries[head].next; v != head; v = a.entries[v].next {
		a.entries[v].due = Never
	}
	a.entries[head].prev, a.entries[head].next = head, head
}
