package primitive

import "slices"

// A History is an array whose earlier versions stay readable. They share an old
// copy and a log of the changes since, so a change or a new version takes O(1) amortised time.
type History[T comparable] struct {
	now, old []T // old is nil if no version reads from it
	log      []change[T]
}

type change[T any] struct {
	at    int32
	value T
}

// NewHistory takes over the given array.
func NewHistory[T comparable](values []T) *History[T] { return &History[T]{now: values} }

// Now returns the present values, which must be changed only by Set.
func (h *History[T]) Now() []T { return h.now }

// Set changes one value.
func (h *History[T]) Set(at int32, value T) {
	if h.now[at] == value {
		return
	}
	if h.now[at] = value; h.old == nil {
		return
	}
	if h.log = append(h.log, change[T]{at, value}); len(h.log) > len(h.now)/2 {
		h.old, h.log = nil, nil
	}
}

// Version returns a function that makes a copy of the array as it is now, in O(n)
// time. It may be called at any time, from any goroutine.
func (h *History[T]) Version() func() []T {
	if h.old == nil {
		h.old = slices.Clone(h.now)
	}
	old, log := h.old, h.log
	return func() []T {
		values := slices.Clone(old)
		for _, c := range log {
			values[c.at] = c.value
		}
		return values
	}
}
