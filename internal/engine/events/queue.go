package events

import (
	"math"
	"math/bits"
	"sync"

	"github.com/blossom/blossom/blossomdata"
)

// Never is later than any event.
const Never = math.MaxInt64

// A Queue holds at most one event for each vertex, and hands them out
// in order of time, first come first served among equals.
//
// It is a radix heap. An event waits in the bucket named by the highest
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
	due        int64 // Never, if the vertex has no event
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

// NewQueue returns an empty queue for n vertices, at time 0.
func NewQueue(n int) *Queue {
	if n <= smallGraph {
		return smallQueues.Get().(*Queue)
	}
	return newQueue(n)
}

func newQueue(n int) *Queue {
	q := &Queue{entries: make([]entry, buckets+n)}
	for i := range index(len(q.entries)) {
		q.entries[i] = entry{Never, i, i}
	}
	return q
}

// Release lets a later call of NewQueue reuse the queue, which must not be used again.
func (q *Queue) Release() {
	if len(q.entries) == buckets+smallGraph {
		q.Reset()
		smallQueues.Put(q)
	}
}

// Due returns the time of v's event, or Never.
func (q *Queue) Due(v vertex) int64 { return q.entries[buckets+v].due }

// Push gives v an event at the given time, unless it has one as early.
func (q *Queue) Push(v vertex, due int64) {
	if due < q.Due(v) {
		q.Cancel(v)
		q.file(index(buckets+v), due)
	}
}

// Postpone gives v an event now, after all the others that are or become
// due now, unless it has one now already.
func (q *Queue) Postpone(v vertex) {
	if q.Due(v) > q.now {
		q.Cancel(v)
		q.link(lastInLine, index(buckets+v), q.now)
	}
}

// Cancel drops any event that v has.
func (q *Queue) Cancel(v vertex) {
	if e := &q.entries[buckets+v]; e.due != Never {
		q.entries[e.prev].next, q.entries[e.next].prev = e.next, e.prev
		e.due = Never
	}
}

func (q *Queue) file(i index, due int64) {
	level := uint(bits.Len64(uint64(due^q.now)|1)-1) / digitBits
	digit := uint(due>>(level*digitBits)) % radix
	q.used[level] |= 1 << digit
	q.link(index(level*radix+digit), i, due)
}

func (q *Queue) link(bucket, i index, due int64) {
	last := q.entries[bucket].prev
	q.entries[i] = entry{due, last, bucket}
	q.entries[last].next, q.entries[bucket].prev = i, i
}

// present returns the bucket of what is due now.
func (q *Queue) present() index { return index(q.now & (radix - 1)) }

// Busy reports whether any event is due now and has not been postponed.
func (q *Queue) Busy() bool { return q.entries[q.present()].next >= buckets }

// Now returns the time of the last event handed out.
func (q *Queue) Now() int64 { return q.now }

// Next removes the earliest event and moves now to its time. It returns
// None if the queue is empty.
func (q *Queue) Next() vertex {
	for {
		first := q.entries[q.present()].next
		if first < buckets {
			first = q.entries[lastInLine].next
		}
		if first >= buckets {
			q.Cancel(vertex(first - buckets))
			return vertex(first - buckets)
		}
		if !q.advance() {
			return blossomdata.None
		}
	}
}

// advance moves now to the earliest event, if there is one.
func (q *Queue) advance() bool {
	for level := range q.used {
		for q.used[level] != 0 {
			bucket := index(level*radix + bits.TrailingZeros64(q.used[level]))
			q.used[level] &= q.used[level] - 1
			first := q.entries[bucket].next
			if first == bucket {
				continue
			}
			if q.now = q.entries[first].due; level > 0 {
				q.spread(bucket)
			}
			return true
		}
	}
	return false
}

// spread moves now to the earliest time in a bucket, and its entries to lower levels.
func (q *Queue) spread(bucket index) {
	first := q.entries[bucket].next
	for i := first; i != bucket; i = q.entries[i].next {
		q.now = min(q.now, q.entries[i].due)
	}
	q.entries[bucket].prev, q.entries[bucket].next = bucket, bucket
	for i := first; i != bucket; {
		e := q.entries[i]
		q.file(i, e.due)
		i = e.next
	}
}

// Reset drops every event, in time proportional to their number, and turns the clock back to 0.
func (q *Queue) Reset() {
	q.drop(q.present())
	q.drop(lastInLine)
	for level, used := range q.used {
		for ; used != 0; used &= used - 1 {
			q.drop(index(level*radix + bits.TrailingZeros64(used)))
		}
	}
	q.now, q.used = 0, [levels]uint64{}
}

func (q *Queue) drop(bucket index) {
	for i := q.entries[bucket].next; i != bucket; i = q.entries[i].next {
		q.entries[i].due = Never
	}
	q.entries[bucket].prev, q.entries[bucket].next = bucket, bucket
}
