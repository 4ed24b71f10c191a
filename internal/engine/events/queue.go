package events

import (
	"math"
	"math/bits"
	"sync"

	"github.com/blossom/blossom/blossomdata"
)

// Never is later than any appointment.
const Never = math.MaxInt64

// An Queue holds at most one appointment for each vertex, and hands them out
// in order of time, first come first served among equals.
//
// It is a radix heap. An appointment waits in the bucket named by the highest
// digit in which its time differs from now, and moves down when now reaches
// that bucket. Times have a fixed number of digits, so every operation is O(1)
// amortised.
type Queue struct {
	now     int64
	entries []entry        // the head of each bucket, then one for each vertex
	used    [levels]uint64 // a bucket whose bit is clear is empty, unless it is that of now
}

// An index is the place of an entry.
type index int32

// An entry is a member of a circular list.
type entry struct {
	due        int64 // Never, if the vertex has no appointment
	prev, next index
}

const (
	digitBits = 6
	radix     = 1 << digitBits
	levels    = (63 + digitBits - 1) / digitBits

	// lastInLine is the bucket for what is due now, but yields to all else that is.
	lastInLine = levels * radix
	buckets    = lastInLine + 1

	// On a small graph the heads would be most of the cost of a solve, so they are reused.
	smallGraph = 1 << 10
)

var smallQueues = sync.Pool{New: func() any { return newQueue(smallGraph) }}

// NewQueue returns an empty agenda for n vertices, at time 0.
func NewQueue(n int) *Queue {
	if n <= smallGraph {
		return smallQueues.Get().(*Queue)
	}
	return newQueue(n)
}

func newQueue(n int) *Queue {
	a := &Queue{entries: make([]entry, buckets+n)}
	for i := range index(len(a.entries)) {
		a.entries[i] = entry{Never, i, i}
	}
	return a
}

// Release lets a later call of NewQueue reuse the agenda, which must not be used again.
func (a *Queue) Release() {
	if len(a.entries) == buckets+smallGraph {
		a.Reset()
		smallQueues.Put(a)
	}
}

// Due returns the time of v's appointment, or Never.
func (a *Queue) Due(v vertex) int64 { return a.entries[buckets+v].due }

// Book gives v an appointment at the given time, unless it has one as early.
func (a *Queue) Book(v vertex, due int64) {
	if due < a.Due(v) {
		a.Cancel(v)
		a.file(index(buckets+v), due)
	}
}

// Postpone gives v an appointment now, after all the others that are or become
// due now, unless it has one now already.
func (a *Queue) Postpone(v vertex) {
	if a.Due(v) > a.now {
		a.Cancel(v)
		a.push(lastInLine, index(buckets+v), a.now)
	}
}

// Cancel drops any appointment that v has.
func (a *Queue) Cancel(v vertex) {
	if e := &a.entries[buckets+v]; e.due != Never {
		a.entries[e.prev].next, a.entries[e.next].prev = e.next, e.prev
		e.due = Never
	}
}

func (a *Queue) file(i index, due int64) {
	level := uint(bits.Len64(uint64(due^a.now)|1)-1) / digitBits
	digit := uint(due>>(level*digitBits)) % radix
	a.used[level] |= 1 << digit
	a.push(index(level*radix+digit), i, due)
}

func (a *Queue) push(bucket, i index, due int64) {
	last := a.entries[bucket].prev
	a.entries[i] = entry{due, last, bucket}
	a.entries[last].next, a.entries[bucket].prev = i, i
}

// present returns the bucket of what is due now.
func (a *Queue) present() index { return index(a.now & (radix - 1)) }

// Busy reports whether any appointment is due now and has not been postponed.
func (a *Queue) Busy() bool { return a.entries[a.present()].next >= buckets }

// Now returns the time of the last appointment handed out.
func (a *Queue) Now() int64 { return a.now }

// Next removes the earliest appointment and moves now to its time. It returns
// None if the agenda is empty.
func (a *Queue) Next() vertex {
	for {
		first := a.entries[a.present()].next
		if first < buckets {
			first = a.entries[lastInLine].next
		}
		if first >= buckets {
			a.Cancel(vertex(first - buckets))
			return vertex(first - buckets)
		}
		if !a.advance() {
			return blossomdata.None
		}
	}
}

// advance moves now to the earliest appointment, if there is one.
func (a *Queue) advance() bool {
	for level := range a.used {
		for a.used[level] != 0 {
			bucket := index(level*radix + bits.TrailingZeros64(a.used[level]))
			a.used[level] &= a.used[level] - 1
			first := a.entries[bucket].next
			if first == bucket {
				continue
			}
			if a.now = a.entries[first].due; level > 0 {
				a.spread(bucket)
			}
			return true
		}
	}
	return false
}

// spread moves now to the earliest time in a bucket, and its entries to lower levels.
func (a *Queue) spread(bucket index) {
	first := a.entries[bucket].next
	for i := first; i != bucket; i = a.entries[i].next {
		a.now = min(a.now, a.entries[i].due)
	}
	a.entries[bucket].prev, a.entries[bucket].next = bucket, bucket
	for i := first; i != bucket; {
		e := a.entries[i]
		a.file(i, e.due)
		i = e.next
	}
}

// Reset drops every appointment, in time proportional to their number, and turns the clock back to 0.
func (a *Queue) Reset() {
	a.drop(a.present())
	a.drop(lastInLine)
	for level, used := range a.used {
		for ; used != 0; used &= used - 1 {
			a.drop(index(level*radix + bits.TrailingZeros64(used)))
		}
	}
	a.now, a.used = 0, [levels]uint64{}
}

func (a *Queue) drop(bucket index) {
	for i := a.entries[bucket].next; i != bucket; i = a.entries[i].next {
		a.entries[i].due = Never
	}
	a.entries[bucket].prev, a.entries[bucket].next = bucket, bucket
}
