package primitive

// Zeroed returns n zero values, in the memory of old if that is enough. It spares small solves their allocations.
func Zeroed[S ~[]E, E any](old S, n int) S {
	if n > cap(old) {
		return make(S, n)
	}
	clear(old[:n])
	return old[:n]
}
