package workload

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestDelaunayAgreesWithItsDefinition(t *testing.T) {
	scatters := map[string]func(*rand.Rand, int) []point{
		"uniform": uniformPoints, "clustered": clusteredPoints, "grid": gridPoints,
	}
	for name, scatter := range scatters {
		for n := 3; n <= 60; n++ {
			points := scatter(rand.New(rand.NewPCG(1, uint64(n))), n)
			want := slices.DeleteFunc(allPairs(n), func(e pair) bool { return !hasEmptyCircle(points, e) })
			if got := delaunay(points); !slices.Equal(got, want) {
				t.Errorf("%d %s points: got edges %v, want %v", n, name, got, want)
			}
		}
	}
}

// hasEmptyCircle reports whether some circle through the ends of e holds no
// point. One does if the widest angles that e subtends on its two sides add up
// to less than a half turn.
func hasEmptyCircle(points []point, e pair) bool {
	var left, right float64
	for i, p := range points {
		if int32(i) != e.u && int32(i) != e.v {
			a, b := points[e.u].minus(p), points[e.v].minus(p)
			angle := math.Atan2(a.cross(b), a.dot(b))
			left, right = max(left, angle), max(right, -angle)
		}
	}
	return left+right < math.Pi
}
