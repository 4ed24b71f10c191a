package assignment

import "math"

// Each kernel has a twin in AVX2 that gives the same result. A row is as long as the
// prices: a multiple of vectorLanes for the first two kernels, and of lanes for the others.
const (
	vectorLanes = 4
	lanes       = 16
)

// relaxRowGo lowers each column's distance to base less its value to a row, and
// then notes the row as its parent. It returns the first column with the least distance and rank.
func relaxRowGo(weights, prices, ranks, distances, parents []int64, base, row int64) (nearest int) {
	prices, ranks, distances, parents = prices[:len(weights)], ranks[:len(weights)], distances[:len(weights)], parents[:len(weights)]
	least := int64(math.MaxInt64)
	for j, w := range weights {
		distance, parent := distances[j], parents[j]
		if d := base - w + prices[j]; d < distance {
			distance, parent = d, row
		}
		distances[j], parents[j] = distance, parent
		if key := distance<<1 | ranks[j]; key < least {
			least, nearest = key, j
		}
	}
	return nearest
}

// leastLossesGo goes through rows that start a stride apart. A row's loss at a
// column is its best value, or floor if that is more, less its value there. Each
// column's loss is lowered to the least, and the first such row becomes its parent.
func leastLossesGo(weights []int64, rows, stride int, prices, losses, parents []int64, floor int64) {
	for i := range rows {
		row, best := weights[i*stride:][:len(prices)], floor
		for j, w := range row {
			best = max(best, w-prices[j])
		}
		for j, w := range row {
			if loss := best - w + prices[j]; loss < losses[j] {
				losses[j], parents[j] = loss, int64(i)
			}
		}
	}
}

// laneMaximaGo finds the best value among the columns of each remainder modulo lanes.
func laneMaximaGo(weights, prices []int64, maxima *[lanes]int64) {
	fill(maxima[:], math.MinInt64)
	for j, w := range weights {
		maxima[j%lanes] = max(maxima[j%lanes], w-prices[j])
	}
}

// nextAboveGo finds the first block of columns, from the given one, in which some
// value is above the bar. It returns its start and a bit for each such column, or the length and 0.
func nextAboveGo(weights, prices []int64, from int, bar int64) (start int, above uint32) {
	for start = from; start < len(weights); start += lanes {
		block := prices[start : start+lanes]
		for lane, w := range weights[start : start+lanes] {
			if w-block[lane] > bar {
				above |= 1 << lane
			}
		}
		if above != 0 {
			break
		}
	}
	return start, above
}
