package graphio

import "fmt"

// The limits keep a small or endless file from taking all of a machine's memory.
// The page docs/formats.md states them.
const (
	maxFileBytes = 1 << 30 // after decompression; a file is held in memory whole
	maxLineBytes = 16 << 20

	maxSpareNodes = 1_000_000 // declared beyond the two that each edge can touch
	maxCities     = 1_000_000
	maxCoordinate = 1e15 // keeps every distance below 2⁵³, where it can still be rounded

	maxDOTBytes   = 128 << 20  // the syntax tree is many times larger
	maxDOTNesting = 200        // gonum's parser recurses on subgraphs,
	maxDOTChain   = 1_000_000  // and on the links of a chain
	maxDOTEdges   = 10_000_000 // an edge between two subgraphs stands for every pair
)

// checkDeclaredSize refuses counts that no file within the limits could live up to.
func checkDeclaredSize(nodes, edges int64) error {
	switch {
	case edges > maxFileBytes:
		return fmt.Errorf("%d edges do not fit in the limit of %d GiB for a file", edges, maxFileBytes>>30)
	case nodes > 2*edges+maxSpareNodes:
		return fmt.Errorf("%d nodes are too many: the limit is %d, and two more for each edge", nodes, maxSpareNodes)
	}
	return nil
}
