package pricing

import "github.com/blossom/blossom/internal/proof/dual"

// SharedDual returns a function that gives the total dual of the blossoms that hold both u and v, in O(1) time.
func SharedDual(d dual.Matching) func(u, v int32) int64 {
	var t *nesting
	if len(d.Blossoms) > 0 {
		t = newNesting(d.Order, d.Blossoms)
	}
	return t.shared
}
