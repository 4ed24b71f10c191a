package refine

import (
	"math/big"
	"math/bits"

	"github.com/blossom/blossom/internal/solve/scale"
)

// Gains give each edge one whole number. It is a sum of fields, which share no bits.
type Gains []field

type field struct {
	*scale.Wide
	shift int
}

// Ranked returns gains in which each criterion outweighs all that follow, between any two matchings of n vertices.
//
// Criteria that fit in one round lie close. The next ones lie beyond reach, so
// that every edge with any slack is dropped before them.
func Ranked(n int, criteria ...*scale.Wide) Gains {
	g, gap := make(Gains, len(criteria)), bits.Len(uint(n))
	shift, left := 0, firstRoom+gap
	for k, c := range criteria {
		if left -= gap + c.Width(); left < 0 && k > 0 {
			shift, left = shift-reach-firstRoom, firstRoom-gap-4-c.Width()
		}
		shift -= gap + c.Width()
		g[k] = field{c, shift}
	}
	for k := range g {
		g[k].shift -= shift
	}
	return g
}

func (g Gains) width() int { return g[0].shift + g[0].Width() }

// Sign returns the sign of an edge's gain.
func (g Gains) Sign(e int32) int {
	for _, f := range g {
		if sign := f.Sign(e); sign != 0 {
			return sign
		}
	}
	return 0
}

// Gain sets z to an edge's gain, and returns it.
func (g Gains) Gain(z *big.Int, e int32) *big.Int {
	var part big.Int
	z.SetInt64(0)
	for _, f := range g {
		z.Add(z, part.Lsh(f.Gain(&part, e), uint(f.shift)))
	}
	return z
}

// widthBelow returns the most bits in what is left of the gains, once those from high up are gone.
func (g Gains) widthBelow(edges []int32, high int) int {
	for _, f := range g {
		if width := f.WidthBelow(edges, high-f.shift); width > 0 {
			return f.shift + width
		}
	}
	return 0
}

func (g Gains) addDigits(sums []float64, edges []int32, low, high int) {
	for _, f := range g {
		f.AddDigits(sums, edges, low-f.shift, high-f.shift)
	}
}
