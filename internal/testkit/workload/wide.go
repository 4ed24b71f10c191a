package workload

import (
	"math"
	"math/rand/v2"
)

// WideWeights returns m weights from 5e-324 to 1e308 in magnitude. They crowd
// round a few scales, so that ties at one are broken by a last bit, or by another.
func WideWeights(rng *rand.Rand, m int) []float64 {
	scales := make([]int, 1+rng.IntN(5))
	for i := range scales {
		scales[i] = []int{-1074, 1020, rng.IntN(2094) - 1074, rng.IntN(140) - 70}[rng.IntN(4)]
	}
	weights, kind, negatives := make([]float64, m), rng.IntN(5), rng.IntN(3)
	for e := range weights {
		scale, small := scales[rng.IntN(len(scales))], float64(rng.IntN(4))
		switch kind {
		case 0:
			weights[e] = small * math.Pow10(scale*3/10)
		case 1:
			weights[e] = math.Ldexp(rng.Float64(), rng.IntN(2098)-1074)
		case 2:
			weights[e] = math.Ldexp(small+float64(rng.IntN(3))*0x1p-51, scale)
		default:
			weights[e] = math.Ldexp(small, scale)
		}
		if rng.IntN(4) < negatives {
			weights[e] = -weights[e]
		}
	}
	return weights
}
