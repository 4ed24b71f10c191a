// Package certify checks answers against their certificates. It shares no logic
// with the engines or with pricing, only the general tools of package
// primitive, and trusts nothing that they hand it.
package certify

// Graph is a multigraph with whole weights, to be maximised. Edge i joins U[i]
// and V[i], unless W[i] is dual.Absent.
type Graph struct {
	N    int
	U, V []int32
	W    []int64
	Name func(v int32) string // what messages call a vertex
}
