//go:build !noasm && !safe && !gccgo

package assignment

import "golang.org/x/sys/cpu"

func relaxRow(weights, prices, ranks, distances, parents []int64, base, row int64) int {
	if cpu.X86.HasAVX2 {
		return relaxRowAVX2(&weights[0], &prices[0], &ranks[0], &distances[0], &parents[0], len(weights), base, row)
	}
	return relaxRowGo(weights, prices, ranks, distances, parents, base, row)
}

func leastLosses(weights []int64, rows, stride int, prices, losses, parents []int64, floor int64) {
	if cpu.X86.HasAVX2 {
		leastLossesAVX2(&weights[0], rows, stride, &prices[0], &losses[0], &parents[0], len(prices), floor)
	} else {
		leastLossesGo(weights, rows, stride, prices, losses, parents, floor)
	}
}

func laneMaxima(weights, prices []int64, maxima *[lanes]int64) {
	if cpu.X86.HasAVX2 {
		laneMaximaAVX2(&weights[0], &prices[0], len(weights), maxima)
	} else {
		laneMaximaGo(weights, prices, maxima)
	}
}

func nextAbove(weights, prices []int64, from int, bar int64) (int, uint32) {
	if cpu.X86.HasAVX2 {
		return nextAboveAVX2(&weights[0], &prices[0], len(weights), from, bar)
	}
	return nextAboveGo(weights, prices, from, bar)
}

//go:noescape
func relaxRowAVX2(weights, prices, ranks, distances, parents *int64, n int, base, row int64) (nearest int)

//go:noescape
func leastLossesAVX2(weights *int64, rows, stride int, prices, losses, parents *int64, n int, floor int64)

//go:noescape
func laneMaximaAVX2(weights, prices *int64, n int, maxima *[lanes]int64)

//go:noescape
func nextAboveAVX2(weights, prices *int64, n, from int, bar int64) (start int, above uint32)
