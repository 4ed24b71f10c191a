package workload

import (
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom"
)

// TwoSided lists the kinds of problem whose edges all run from the first Rows nodes to the others.
var TwoSided = []Kind{
	{Name: "assignment", Nodes: 100_000, Make: sparseAssignment},
	{Name: "schools", Nodes: 20_000, Make: schools},
	{Name: "depots", Nodes: 20_000, Make: depots},
	{Name: "reviewers", Nodes: 10_000, Make: reviewers},
	{Name: "bids", Nodes: 50_000, Make: bids},
	{Name: "wide", Nodes: 10_000, Make: wide},
}

// chosenPairs gives each of the first rows nodes so many draws from the others.
// The first draws go round those in turn, so that they can be shared out evenly.
func chosenPairs(n, rows, choices int, draw func(columns int) int) (pairs []pair) {
	for u := range rows {
		pairs = append(pairs, pair{int32(u), int32(rows + u%(n-rows))})
		for range choices - 1 {
			pairs = append(pairs, pair{int32(u), int32(rows + draw(n-rows))})
		}
	}
	return pairs
}

func crossPairs(n, rows int) (pairs []pair) {
	for u := range int32(rows) {
		for v := int32(rows); int(v) < n; v++ {
			pairs = append(pairs, pair{u, v})
		}
	}
	return pairs
}

// bounded gives each row from row[0] to row[1] edges, and likewise each other node.
func (in Instance) bounded(rows int, row, column [2]int) Instance {
	spread := func(i int) []int64 {
		return append(slices.Repeat([]int64{int64(row[i])}, rows), slices.Repeat([]int64{int64(column[i])}, in.N-rows)...)
	}
	in.Rows, in.Least, in.Degree = rows, spread(0), spread(1)
	return in
}

func sparseAssignment(rng *rand.Rand, n int) Instance {
	n -= n % 2
	in := weigh(n, chosenPairs(n, n/2, 10, rng.IntN), randomWeights(rng, wideRange))
	in.Rows, in.Minimize, in.Size = n/2, true, blossom.Perfect
	return in
}

// schools places every pupil, when all prefer the same few schools and there is little room to spare.
func schools(rng *rand.Rand, n int) Instance {
	count := 2 + n/400
	pupils, fame := n-count, rng.Perm(1000)
	in := weigh(n, crossPairs(n, pupils), func(p pair) float64 { return float64(fame[p.v%1000] + 1 + rng.IntN(1000)) })
	return in.bounded(pupils, [2]int{1, 1}, [2]int{0, pupils/count + 10})
}

// depots serves clustered customers from depots of equal size, over the least distance.
func depots(rng *rand.Rand, n int) Instance {
	count := 2 + n/400
	customers := n - count
	in := weigh(n, crossPairs(n, customers), roundedLengths(append(clusteredPoints(rng, customers), uniformPoints(rng, count)...)))
	in.Minimize = true
	return in.bounded(customers, [2]int{1, 1}, [2]int{0, customers/count + 1})
}

// reviewers gives each paper three, and each reviewer from one to six papers. Some suit every paper better.
func reviewers(rng *rand.Rand, n int) Instance {
	papers, skill := n*3/5, rng.Perm(n)
	in := weigh(n, chosenPairs(n, papers, 100, rng.IntN), func(p pair) float64 { return float64(rng.IntN(3000 + 10_000*skill[p.v]/n)) })
	return in.bounded(papers, [2]int{3, 3}, [2]int{1, 6})
}

// bids fills the slots of a few sites, of which the first draw most of the bids.
func bids(rng *rand.Rand, n int) Instance {
	adverts := n - 2 - n/50
	popular := func(sites int) int { x := rng.Float64(); return int(float64(sites) * x * x * x) }
	return weigh(n, chosenPairs(n, adverts, 5, popular), randomWeights(rng, 1000)).bounded(adverts, [2]int{0, 1}, [2]int{0, 40})
}

// wide matches a few rows into many columns.
func wide(rng *rand.Rand, n int) Instance {
	rows := 2 + n/100
	in := weigh(n, crossPairs(n, rows), randomWeights(rng, wideRange))
	in.Rows, in.Minimize, in.Size = rows, true, blossom.MaxSize
	return in
}
