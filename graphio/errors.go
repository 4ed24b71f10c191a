package graphio

import "github.com/blossom/blossom/internal/format/network"

// An error of [Read] matches one of these, under [errors.Is], when one of the
// [ReadOptions] would settle it.
var (
	// ErrWeightColumn means that several columns could hold the weights, or
	// that the one asked for cannot. ReadOptions.Weight settles it.
	ErrWeightColumn = network.ErrWeightColumn

	// ErrHeader means that a row could be column titles or an edge.
	// ReadOptions.Header settles it.
	ErrHeader = network.ErrHeader

	// ErrFormat means that the text could be in either of two formats.
	// ReadOptions.Format settles it.
	ErrFormat = network.ErrFormat

	// ErrDirected means that the file makes sense only as a directed graph.
	// ReadOptions.Directed settles it.
	ErrDirected = network.ErrDirected
)
