// Package reuse spares small solves their allocations.
package reuse

// Slice returns n zero values, in the memory of old if that is enough.
func Slice[S ~[]E, E any](old S, n int) S {
	if n > cap(old) {
		return make(S, n)
	}
	clear(old[:n])
	return old[:n]
}
