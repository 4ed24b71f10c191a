package main

import (
	"fmt"
	"os"
	"runtime/debug"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/message"
)

// A footprint is the memory that a command takes, from reading to writing, in bytes for each
// edge and node. The figures are rounded up from measured peaks, and docs/formats.md states them.
type footprint struct{ perEdge, perNode int64 }

// perTextByte covers a name as it is read, rendered and waiting to be written.
const perTextByte = 6

func (f footprint) of(e network.Extent) int64 {
	return f.perEdge*e.Edges + f.perNode*e.Nodes + perTextByte*e.Text
}

// A room is the memory that the process can count on. A Go program
// that runs out of it cannot recover, so a large graph is refused beforehand.
type room struct {
	bytes int64 // 0 if the system does not say
	needs footprint
}

// claimRoom also makes the collector work harder as the heap nears the limit.
func claimRoom(needs footprint) room {
	r := room{availableMemory(), needs}
	if r.bytes > 0 && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(r.bytes / 4 * 3)
	}
	return r
}

func (r room) check(e network.Extent) error {
	if r.bytes == 0 || r.needs.of(e) <= r.bytes {
		return nil
	}
	size := message.Count(e.Edges, "edge") + " and " + message.Count(e.Nodes, "node")
	if 2*perTextByte*e.Text > r.needs.of(e) {
		size = fmt.Sprintf("%d MB of text to hold", e.Text/1e6)
	}
	return withAdvice(fmt.Errorf("the problem is too large for the %.1f GB of memory that this process may use", float64(r.bytes)/1e9),
		fmt.Sprintf("It has at least %s; this command takes about %d bytes an edge and %d a node.", size, r.needs.perEdge, r.needs.perNode))
}
