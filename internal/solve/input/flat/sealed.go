package flat

// Sealed holds the contents of a public graph type, which embeds it under a
// private alias. Users then see no field and no method, and [Open] reaches the contents.
type Sealed[T any] struct{ contents T }

//lint:ignore U1000 Open calls it, through a generic interface that staticcheck does not follow.
func (s *Sealed[T]) open() *T { return &s.contents }

// Open returns the contents of g, a non-nil pointer to a struct that embeds [Sealed].
func Open[T any](g interface{ open() *T }) *T { return g.open() }
