package oracle

import (
	"iter"
	"math/big"
	"strconv"
)

// EachSubgraph yields the copies of each edge in every subgraph within the bounds. It ignores the weights.
func EachSubgraph(p DegreeProblem) iter.Seq[[]int64] {
	return func(yield func([]int64) bool) {
		counts, degrees := make([]int64, len(p.U)), make([]int64, len(p.Max))
		var from func(e int) bool
		from = func(e int) bool {
			if e == len(counts) {
				for v, least := range p.Min {
					if degrees[v] < least {
						return true
					}
				}
				return yield(counts)
			}
			u, v, more := p.U[e], p.V[e], true
			for counts[e] = 0; more && counts[e] <= p.Capacity[e] && degrees[u] <= p.Max[u] && degrees[v] <= p.Max[v]; counts[e]++ {
				more = from(e + 1)
				degrees[u]++
				degrees[v]++
			}
			degrees[u] -= counts[e]
			degrees[v] -= counts[e]
			return more
		}
		from(0)
	}
}

// Readings returns finite weights as whole numbers in two ways: their binary
// values times 2¹⁰⁷⁴, and the decimals that they print as, times 10³⁴⁰.
func Readings(weights []float64) (readings [2][]*big.Int) {
	scales := [2]*big.Int{new(big.Int).Lsh(big.NewInt(1), 1074), new(big.Int).Exp(big.NewInt(10), big.NewInt(340), nil)}
	for _, w := range weights {
		printed, _ := new(big.Rat).SetString(strconv.FormatFloat(w, 'e', -1, 64))
		for i, value := range [2]*big.Rat{new(big.Rat).SetFloat64(w), printed} {
			readings[i] = append(readings[i], value.Mul(value, new(big.Rat).SetInt(scales[i])).Num())
		}
	}
	return readings
}

// Total returns the sum of so many copies of each weight.
func Total(weights []*big.Int, counts []int64) *big.Int {
	total := new(big.Int)
	for e, count := range counts {
		for range count {
			total.Add(total, weights[e])
		}
	}
	return total
}

// IsBest reports whether no rival beats an answer, under one of the Readings of the weights, which are maximised.
func IsBest(weights []float64, answer []int64, rivals iter.Seq[[]int64]) bool {
	for _, reading := range Readings(weights) {
		total, beaten := Total(reading, answer), false
		for rival := range rivals {
			if beaten = Total(reading, rival).Cmp(total) > 0; beaten {
				break
			}
		}
		if !beaten {
			return true
		}
	}
	return false
}
