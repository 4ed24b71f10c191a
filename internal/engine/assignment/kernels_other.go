//go:build !amd64 || noasm || safe || gccgo

package assignment

func relaxRow(weights, prices, ranks, distances, parents []int64, base, row int64) int {
	return relaxRowGo(weights, prices, ranks, distances, parents, base, row)
}

func leastLosses(weights []int64, rows, stride int, prices, losses, parents []int64, floor int64) {
	leastLossesGo(weights, rows, stride, prices, losses, parents, floor)
}

func laneMaxima(weights, prices []int64, maxima *[lanes]int64) { laneMaximaGo(weights, prices, maxima) }

func nextAbove(weights, prices []int64, from int, bar int64) (int, uint32) {
	return nextAboveGo(weights, prices, from, bar)
}
