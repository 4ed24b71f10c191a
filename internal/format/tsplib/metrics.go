package tsplib

import (
	"math"

	"github.com/blossom/blossom/internal/format/network"
)

// A metric is an EDGE_WEIGHT_TYPE of TSPLIB. Each is a function of a Euclidean
// distance, so that the graph can be a blossom.Points.
type metric struct {
	cityForm     string
	weigh        func(distance float64) float64 // nil if the file lists the weights
	isGeographic bool
}

var metrics = map[string]metric{
	"EUC_2D":   {cityForm: planarCity, weigh: roundHalfUp},
	"EUC_3D":   {cityForm: spatialCity, weigh: roundHalfUp},
	"CEIL_2D":  {cityForm: planarCity, weigh: math.Ceil},
	"ATT":      {cityForm: planarCity, weigh: pseudoEuclidean},
	"GEO":      {cityForm: planarCity, weigh: kilometresAlongChord, isGeographic: true},
	"EXPLICIT": {cityForm: planarCity},
}

func (m metric) isExplicit() bool { return m.weigh == nil }

func (m metric) build(l cityList, opts network.Options) (*network.Network, error) {
	points := make([][]float64, len(l.cities))
	for i, c := range l.cities {
		if points[i] = c.coordinates; m.isGeographic {
			points[i] = onUnitSphere(c.coordinates[0], c.coordinates[1])
		}
	}
	return network.Complete(points, m.weigh, opts)
}

func roundHalfUp(distance float64) float64 { return math.Floor(distance + 0.5) }

// pseudoEuclidean is distance/√10, rounded up. It compares square roots, since
// the quotient may land just above a whole number that it should equal.
func pseudoEuclidean(distance float64) float64 {
	nearest := math.Round(distance / math.Sqrt(10))
	if math.Sqrt(10*nearest*nearest) < distance {
		return nearest + 1
	}
	return nearest
}

// TSPLIB's published optima depend on these very digits.
const (
	tsplibPi    = 3.141592
	earthRadius = 6378.388 // km
)

// degrees converts from DDD.MM, degrees and minutes. TSPLIB's report rounds the
// degrees, but its FAQ and its optima truncate them.
func degrees(x float64) float64 {
	whole, minutes := math.Modf(x)
	return whole + 5*minutes/3
}

func onUnitSphere(latitude, longitude float64) []float64 {
	return network.OnUnitSphere(tsplibPi*degrees(latitude)/180, tsplibPi*degrees(longitude)/180)
}

// kilometresAlongChord is the GEO weight of the arc over a chord of the unit sphere.
func kilometresAlongChord(chord float64) float64 {
	return math.Floor(earthRadius*network.ArcOverChord(chord) + 1)
}
