package primitive

// TwoSides returns a side for each of n vertices, such that every edge from u[i]
// to v[i] crosses over. It returns nil as soon as the edges close an odd cycle.
func TwoSides(n int, u, v []int32) []bool {
	forest := make(parityForest, n)
	for x := range forest {
		forest[x] = 2 * int32(x)
	}
	for i := range u {
		a, b := forest[u[i]], forest[v[i]]
		if a^b == 1 {
			continue
		}
		if a, b = forest.find(u[i]), forest.find(v[i]); a == b {
			return nil
		} else if a^b != 1 {
			forest[max(a, b)>>1] = min(a, b) ^ max(a, b)&1 ^ 1
		}
	}
	sides := make([]bool, n)
	for x := range sides {
		sides[x] = forest.find(int32(x))&1 == 0
	}
	return sides
}

// A parityForest is a union-find. An entry is twice the parent, plus 1 if that is on the other side.
type parityForest []int32

// find returns the entry that x would have under its root, and halves the path there.
func (f parityForest) find(x int32) (entry int32) {
	for f[x]>>1 != x {
		f[x] = f[f[x]>>1] ^ f[x]&1
		entry, x = entry^f[x]&1, f[x]>>1
	}
	return 2*x + entry
}
