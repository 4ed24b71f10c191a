package certify

import "math"

// If weights rise with distance, so do the duals across a cell, and its farthest
// corner with its least dual is seldom covered. So each cell also has a gate,
// which may be anywhere. By the triangle inequality, an edge from u to v in the
// cell is no longer than from u to the gate and on to v. With a straight ramp
// over the weights, the second leg and v's dual can be summed up ahead of time.

// A ramp is at least twice the weight of every distance up to the diameter.
type ramp struct {
	base, slope float64
	doubt       float64 // the error of a sum of floats, as a share of its terms' magnitudes
}

// fitRamp measures the weight at many distances. Between two of them it is at most that of the greater.
func (s *PairSearch) fitRamp(diameter float64) ramp {
	const stepsPerPoint = 8
	steps := stepsPerPoint * len(s.vertices)
	r := ramp{base: math.Inf(-1), doubt: float64(s.Dimension+16) * 0x1p-50}
	if diameter < 1e-100 { // the squares of lengths may underflow, which is no small share of them
		return ramp{base: math.Inf(1)}
	}
	r.slope = 2 * (float64(s.Weigh(diameter)) - float64(s.Weigh(0))) / diameter
	for i, last := 1, 0.0; i <= steps; i++ {
		next := diameter * (float64(i) / float64(steps))
		r.base, last = max(r.base, 2*float64(s.Weigh(next))-r.slope*last), next
	}
	r.base += r.doubt * (math.Abs(r.base) + r.slope*diameter)
	return r
}

// placeGates puts each gate a fifth of the way from a cell's points to their
// partners, so that tight edges pass near it and others do not.
func (s *PairSearch) placeGates(c *cell, partners []int32) {
	members := s.vertices[c.start:c.end]
	c.gate, c.beyond = make([]float64, s.Dimension), math.Inf(-1)
	for _, v := range members {
		for axis, x := range s.at(v) {
			c.gate[axis] += (4*x + s.at(partners[v])[axis]) / (5 * float64(len(members)))
		}
	}
	for _, v := range members {
		c.beyond = max(c.beyond, s.ramp.sum(s.ramp.slope*length(c.gate, s.at(v)), -float64(s.duals.Y[v])))
	}
	if c.halves != nil {
		s.placeGates(&c.halves[0], partners)
		s.placeGates(&c.halves[1], partners)
	}
}

// coversByGate reports whether every edge from u into a cell lacks less than 1 of its cover, and so nothing.
func (s *PairSearch) coversByGate(u int32, c *cell, shared int64) bool {
	r := s.ramp
	return r.sum(r.base, r.slope*length(s.at(u), c.gate), c.beyond, -float64(s.duals.Y[u]), -float64(s.duals.C), -float64(shared)) < 1
}

// sum is no less than the true total of the numbers that its terms stand for.
func (r ramp) sum(terms ...float64) (total float64) {
	for _, term := range terms {
		total += term + r.doubt*math.Abs(term)
	}
	return total
}
