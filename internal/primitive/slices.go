package primitive

// Zeroed returns n zero values, in the memory of old if that is enough. It spares small solves their allocations.
func Zeroed[S ~[]E, E any](old S, n int) S {
	if n > cap(old) {
		return make(S, n)
	}
	clear(old[:n])
	return old[:n]
}

// Gather returns a new slice of the items at some places, or nil for a nil list.
func Gather[T any](list []T, places []int32) []T {
	if list == nil {
		return nil
	}
	items := make([]T, len(places))
	for i, place := range places {
		items[i] = list[place]
	}
	return items
}
