//go:build !amd64 || noasm || safe || gccgo

package assignment

func relaxRow(weights, prices, ranks, distances, parents []int64, base, row int64) int {
	return relaxRowGo(weights, prices, ranks, distances, parents, base, row)
}

func laneMaxima(weights, prices []int64, maxima *[lanes]int64) { laneMaximaGo(weights, prices, maxima) }

func nextAbove(weights, prices []int64, from int, bar int64) (int, uint32) {
	return nextAboveGo(weights, prices, from, bar)
}
