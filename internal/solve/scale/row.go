package scale

import "math"

// A Converter puts the rows of a matrix on a grid, with vector instructions where it can.
type Converter struct {
	sign, floor float64
	factor      float64 // from a gain to units
	least, most float64 // the range of units in which arithmetic alone gives Grid.Units
	sliver      float64 // a positive gain counts as at least this, so that its product cannot underflow to 0
	absent      int64
	divides     bool // the grid has decimal places, so that a product may be off by rounding

	grid  Grid
	exact bool
}

// NewConverter returns a converter under which a gain at or below floor has the
// units absent. Unless it must be exact, it raises any very low gain to a
// level that is quick to convert, as Grid.Units does at -Limit.
func NewConverter(g Grid, floor float64, absent int64, exact bool) Converter {
	c := Converter{sign: g.gain(1), floor: floor, absent: absent, grid: g, exact: exact}
	switch {
	case g.binary:
		c.factor, c.most, c.exact = shifted(1, -g.exponent), Limit, max(g.exponent, -g.exponent) > 1000
		if g.exponent > 0 {
			c.sliver = shifted(1, g.exponent-1)
		}
	case g.exponent == 0:
		c.factor, c.most = 1, largestWhole
	case -22 <= g.exponent && g.exponent < 0:
		c.factor, c.most, c.divides = math.Pow10(-g.exponent), 1e15-1, true
	default:
		c.exact = true
	}
	c.least = -c.most
	return c
}

// IsSlow reports whether weights are converted one by one.
func (c *Converter) IsSlow() bool { return c.exact }

// MayHaveRaised reports whether a weight of so many units may be worse than that.
func (c *Converter) MayHaveRaised(units int64) bool {
	return units == -Limit || !c.exact && units == int64(c.least)
}

// Convert fills in the units of each weight. It reports whether none was NaN, or above Limit.
func (c *Converter) Convert(units []int64, weights []float64) bool {
	for done := 0; done < len(weights); done++ {
		if !c.exact {
			if done += convertRow(c, units[done:len(weights)], weights[done:]); done == len(weights) {
				break
			}
		}
		switch w := weights[done]; {
		case math.IsNaN(w):
			return false
		case c.sign*w <= c.floor:
			units[done] = c.absent
		default:
			if units[done] = c.grid.Units(w); units[done] > Limit {
				return false
			}
		}
	}
	return true
}

// convertRowGo converts weights until one is NaN or too large for arithmetic alone, and returns how many it did.
func convertRowGo(c *Converter, units []int64, weights []float64) int {
	for i, w := range weights {
		gain := c.sign * w
		if gain > 0 && gain < c.sliver {
			gain = c.sliver
		}
		whole := math.Ceil(gain * c.factor)
		if c.divides {
			if whole = math.RoundToEven(gain * c.factor); whole/c.factor < gain {
				whole++
			}
		}
		switch {
		case c.sign*w <= c.floor:
			units[i] = c.absent
		case !(whole <= c.most):
			return i
		case whole < c.least:
			units[i] = int64(c.least)
		default:
			units[i] = int64(whole)
		}
	}
	return len(weights)
}
