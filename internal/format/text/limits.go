package text

import "fmt"

// The limits keep a small or endless file from taking all of a machine's memory.
// The page docs/formats.md states them.
const (
	MaxFileBytes = 1 << 30  // after decompression
	MaxLineBytes = 16 << 20 // and of anything in quotes, or between XML's tags

	maxSpareNodes = 1_000_000 // declared beyond the two that each edge can touch
	MaxCoordinate = 1e15      // keeps every distance below 2⁵³, where it can still be rounded
)

// CheckDeclaredSize refuses counts that no file within the limits could live up to.
func CheckDeclaredSize(nodes, edges int64) error {
	switch {
	case edges > MaxFileBytes:
		return fmt.Errorf("%d edges do not fit in the limit of %d GiB for a file", edges, MaxFileBytes>>30)
	case nodes > 2*edges+maxSpareNodes:
		return fmt.Errorf("%d nodes are too many: the limit is %d, and two more for each edge", nodes, maxSpareNodes)
	}
	return nil
}
