package primitive

import "slices"

// UnionFind is a partition of 0..n-1; gonum's own is not exported.
// An entry is its element's parent or, at a root, minus the size of its set.
type UnionFind []int32

// NewUnionFind returns n sets of one element each.
func NewUnionFind(n int) UnionFind { return slices.Repeat(UnionFind{-1}, n) }

// Root returns the element by which v's set is known.
func (s UnionFind) Root(v int32) int32 {
	for s[v] >= 0 {
		if above := s[s[v]]; above >= 0 {
			s[v] = above
		}
		v = s[v]
	}
	return v
}

// Size returns the number of elements in v's set.
func (s UnionFind) Size(v int32) int { return int(-s[s.Root(v)]) }

// Join merges the sets of u and v.
func (s UnionFind) Join(u, v int32) {
	if u, v = s.Root(u), s.Root(v); s[u] > s[v] {
		u, v = v, u
	}
	if u != v {
		s[u], s[v] = s[u]+s[v], u
	}
}
