package degree

import (
	"maps"
	"math"
)

// A Bound gives a limit on the degree of the node with the given ID. It must
// give the same answer each time, and is called on the caller's goroutine only.
type Bound func(id int64) int64

// Unlimited is an upper bound or a capacity that is no limit.
const Unlimited = math.MaxInt64

// Constant returns the same bound for every node.
func Constant(bound int64) Bound {
	return func(int64) int64 { return bound }
}

// FromMap returns each node's bound in a copy of the map, and the fallback for a node that is not in it.
func FromMap(bounds map[int64]int64, fallback int64) Bound {
	bounds = maps.Clone(bounds)
	return func(id int64) int64 {
		if bound, ok := bounds[id]; ok {
			return bound
		}
		return fallback
	}
}
