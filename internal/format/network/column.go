package network

import "slices"

// A Column is a list that grows without copying, so that a file of unknown length
// leaves no trail of outgrown arrays. The zero value is empty.
type Column[T any] struct {
	full [][]T // of columnBlock values each
	last []T
}

const columnBlock = 1 << 14

// Len counts the values.
func (c *Column[T]) Len() int { return len(c.full)*columnBlock + len(c.last) }

// Append adds a value at the end.
func (c *Column[T]) Append(value T) {
	if len(c.last) == columnBlock {
		c.full, c.last = append(c.full, c.last), make([]T, 0, columnBlock)
	}
	c.last = append(c.last, value)
}

// At returns the place of a value, which holds until the next change of length.
func (c *Column[T]) At(i int) *T {
	if block := i / columnBlock; block < len(c.full) {
		return &c.full[block][i%columnBlock]
	}
	return &c.last[i-len(c.full)*columnBlock]
}

// All moves the values into one slice, which the column goes on using.
func (c *Column[T]) All() []T {
	if c.full != nil {
		c.full, c.last = nil, slices.Concat(append(c.full, c.last)...)
	}
	return c.last
}

// drop removes the values that are marked.
func (c *Column[T]) drop(marked []bool) {
	values := c.All()
	kept := values[:0]
	for i, value := range values {
		if !marked[i] {
			kept = append(kept, value)
		}
	}
	c.last = kept
}
