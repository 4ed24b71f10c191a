// Package oracle solves tiny problems by exhaustion, for tests to compare with.
package oracle

import "math/bits"

// Matchings returns, for each k up to the size of a largest matching, the
// greatest weight of a matching with k edges. It takes O(2ⁿ·m) time.
func Matchings(n int, u, v []int32, w []int64) []int64 {
	// heaviest[set] is the best weight of a matching that covers exactly that set.
	heaviest := make([]int64, 1<<n)
	coverable := make([]bool, 1<<n)
	coverable[0] = true
	var bySize []int64
	for set := range uint(1 << n) {
		for e := range w {
			ends := uint(1)<<u[e] | 1<<v[e]
			if u[e] == v[e] || set&ends != ends || !coverable[set&^ends] {
				continue
			}
			if total := heaviest[set&^ends] + w[e]; !coverable[set] || total > heaviest[set] {
				heaviest[set], coverable[set] = total, true
			}
		}
		if k := bits.OnesCount(set) / 2; coverable[set] && k == len(bySize) {
			bySize = append(bySize, heaviest[set])
		} else if coverable[set] {
			bySize[k] = max(bySize[k], heaviest[set])
		}
	}
	return bySize
}
