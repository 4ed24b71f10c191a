package scale

import (
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// A Sequence is the grids on which one problem is solved, which are usually just
// one. A coarser grid follows if the duals overflow. A finer one follows if an
// answer shows that its rounding is the fault of edges too bad to matter.
//
// The body of a loop over All tells the Sequence how each search went, by Fails and Improves.
type Sequence struct {
	Weights  []float64
	Minimize bool
	// OnlyGains is set if no edge need be taken unless it gains something.
	OnlyGains bool
	// ForPaths makes every grid a Cautious one.
	ForPaths bool
	Monitor  *control.Monitor

	Grid  Grid // the present one
	units []int64
	spare *[]int64 // the memory of units, for Release
	// raising is set while the edges beyond the grid get a gain just below the
	// floor, and not -Limit, at which they alone could make the duals overflow.
	raising  bool
	floor    float64 // no gain at or below this matters
	leastGap float64
	answered bool
	err      error
}

// All yields the weights in the units of each grid in turn.
func (s *Sequence) All(yield func(units []int64) bool) {
	for s.floor = Floor(s.OnlyGains); ; {
		floor := s.floor
		for s.fit(); s.err == nil; s.Grid, s.err = s.Grid.Coarser(), nil {
			if s.convert(); s.err != nil || !yield(s.raised()) {
				return
			}
			if s.err != control.ErrOverflow {
				break
			}
		}
		if s.err != nil || s.floor == floor {
			return
		}
	}
}

func (s *Sequence) fit() {
	if s.raising = s.answered && !s.ForPaths; s.ForPaths {
		var c Cautious
		c, s.err = FitCautious(s.Weights, s.floor, s.Monitor)
		s.Grid = c.grid
	} else {
		s.Grid, s.err = Fit(s.Weights, s.Minimize, s.floor, s.Monitor)
	}
}

func (s *Sequence) convert() {
	if s.ForPaths {
		s.units, s.err = s.Cautious().Gains(s.Weights, s.Monitor)
	} else {
		s.spare = spareUnits.Get().(*[]int64)
		*s.spare = primitive.Zeroed(*s.spare, len(s.Weights))
		s.units, s.err = *s.spare, s.Grid.fillUnits(*s.spare, s.Weights, s.Monitor)
	}
}

// Small graphs are solved in loops, where fresh memory is much of the cost. So up to so many units, it is reused.
const reusedUnits = 1 << 12

var spareUnits = sync.Pool{New: func() any { return new([]int64) }}

// Release lets another Sequence reuse the memory of the last units, which must not be used again.
func (s *Sequence) Release() {
	if s.spare != nil && cap(*s.spare) <= reusedUnits {
		spareUnits.Put(s.spare)
	}
	s.units, s.spare = nil, nil
}

func (s *Sequence) raised() []int64 {
	if !s.raising {
		return s.units
	}
	units, gain := slices.Clone(s.units), max(s.Grid.Units(s.Grid.weight(s.floor)), 1-Limit)-1
	for e, w := range units {
		if w == -Limit {
			units[e] = gain
		}
	}
	return units
}

// Cautious returns the present grid of a Sequence for paths.
func (s *Sequence) Cautious() Cautious { return Cautious{s.Grid} }

// Fails reports whether a search has given no answer: it returned an error, or
// took an edge that was cut off and so looked better than it is.
func (s *Sequence) Fails(err error, taken []int32) bool {
	if s.err = err; err == nil && slices.ContainsFunc(taken, func(e int32) bool { return s.units[e] == -Limit }) {
		s.err, s.raising = control.ErrOverflow, false
	}
	return s.err != nil
}

// Improves reports whether an answer has the least gap so far. It has the given
// weights, and no answer has more than size edges.
func (s *Sequence) Improves(gap float64, taken []float64, size int64) bool {
	improves := !s.answered || gap < s.leastGap
	if improves {
		if s.answered, s.leastGap = true, gap; gap > 0 {
			s.floor = max(s.floor, s.Grid.Hopeless(s.Weights, taken, size))
		}
	}
	return improves
}

// Err returns the error that ended the Sequence, if any.
func (s *Sequence) Err() error { return s.err }
