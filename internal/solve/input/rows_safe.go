//go:build safe

package input

import (
	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
)

// readTable declines, since the tag safe forbids the pointer that reaches a private table.
func (*Graph) readTable(graph.Graph, *control.Monitor) (ok bool, err error) { return false, nil }
