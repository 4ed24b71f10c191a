package assign

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/assignment"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/mat"
)

// A solver is the memory of one call, which later calls reuse.
//
// A pass over the matrix can be most of a solve, so the grid is fitted to a
// sample. That is safe: entries that miss the grid are rounded in their favour,
// which matters only if the answer takes them. Then they join the sample.
type solver struct {
	problem
	matrix
	monitor control.Monitor
	engine  *assignment.Engine
	scaled  scaledRows

	sample []float64
	floor  float64 // gains at or below it have no say in the grid
	exact  bool    // no entry may be raised for speed
	taken  []float64
	tried  []scale.Grid
}

var solvers = sync.Pool{New: func() any { return new(solver) }}

func (p problem) solve(m mat.Matrix, opts []blossom.Option) (*Assignment, error) {
	given, err := open(m)
	if err != nil {
		return nil, err
	}
	s := solvers.Get().(*solver)
	defer s.release()
	s.problem, s.matrix, s.engine = p, given.wide(), assignment.NewEngine()
	if control.Apply(&s.monitor, opts); s.monitor.Invalid != nil {
		return nil, s.monitor.Invalid
	}
	if err := s.monitor.Err(); err != nil {
		return nil, err
	}
	s.monitor.Begin(int64(s.rows))
	if err := s.takeSample(); err != nil {
		return nil, err
	}
	best, err := s.solveOnGrids()
	if err == nil {
		err = s.refine(best, m)
	}
	if err != nil {
		return nil, err
	}
	s.monitor.Finish()
	return best, nil
}

func (s *solver) release() {
	s.engine.Release()
	if s.columns <= 1<<12 {
		*s = solver{sample: s.sample[:0], taken: s.taken[:0], tried: s.tried[:0]}
		solvers.Put(s)
	}
}

func (s *solver) takeSample() error {
	for k := range min(s.rows, 1) * (4 + (s.rows+s.columns)/8) {
		lot := primitive.Hash(int64(k))
		if entry := s.at(int(lot>>32*uint64(s.rows)>>32), int(lot<<32>>32*uint64(s.columns)>>32)); entry-entry == 0 {
			s.sample = append(s.sample, entry)
		}
	}
	if !s.optional || math.IsInf(s.limit, -1) {
		s.floor = s.penalty()
		return nil
	}
	return s.sampleLimit(s.sample)
}

// penalty returns the worst gain in the sample if it dwarfs all others, and else -Inf.
// People rule out pairs with one huge cost, which should not take the grid's bits.
func (s *solver) penalty() float64 {
	worst, others := 0.0, 0.0
	for _, entry := range s.sample {
		if gain := s.gain(entry); gain < worst {
			worst, others = gain, max(others, -worst)
		} else if gain > worst {
			others = max(others, math.Abs(gain))
		}
	}
	choices := int64(0)
	for _, entry := range s.sample {
		if s.gain(entry) > worst {
			choices += int64(s.columns)
		}
	}
	// With few other choices for a row, the answer is likely to pay it.
	if choices > 32*int64(len(s.sample)) && -worst > 256*others {
		return worst
	}
	return math.Inf(-1)
}

// sampleLimit adds the limit to the sample. If it dwarfs the given entries it
// would take all the grid's bits, so it is lowered to one with the same answers.
func (s *solver) sampleLimit(entries []float64) error {
	largest := 0.0
	for _, entry := range entries {
		if s.allows(entry) {
			largest = max(largest, math.Abs(entry))
		}
	}
	if s.asked == 0 && (math.IsInf(s.limit, 1) || largest > 0 && s.limit > largest*float64(s.rows) && s.limit > enoughFor(s.rows, largest)) {
		best, worst, err := s.survey(s.problem, s.monitor.Spend)
		if err != nil {
			return err
		}
		s.asked, s.limit = s.limit, min(s.limit, enoughFor(s.rows, max(math.Abs(best), math.Abs(worst))))
		if math.IsInf(s.limit, 1) {
			return fmt.Errorf("%w: costs from %v to %v are too large for a limit of +Inf; scale them down", blossom.ErrInvalidInput, best, worst)
		}
	}
	s.sample, s.floor = append(s.sample, s.limit), math.Nextafter(-s.limit, math.Inf(-1))
	return nil
}

// solveOnGrids returns the answer with the least gap.
func (s *solver) solveOnGrids() (best *Assignment, err error) {
	grid := scale.Guess(s.sample, s.minimize, s.floor)
	for s.tried = append(s.tried, grid); ; {
		switch err := s.search(grid); {
		case err == control.ErrOverflow:
			grid = grid.Coarser()
		case err == errOffGrid:
			highest, _, err := s.survey(s.problem, s.monitor.Spend)
			if err != nil {
				return nil, err
			}
			s.sample = append(s.sample, highest)
			grid = s.widened(grid)
		case err != nil:
			return nil, err
		case s.engine.Crowded != nil:
			return nil, s.infeasible()
		case s.tookRaisedEntry():
			s.sample, s.floor = append(s.sample, s.taken...), min(s.floor, math.Nextafter(s.worstGain(), math.Inf(-1)))
			grid, s.exact = s.widened(grid), true
		default:
			a := s.answer(grid)
			if best == nil || a.gap < best.gap {
				best = a
			}
			// Entries that come from arithmetic are seldom exact on any grid.
			if a.gap == 0 || !grid.IsDecimal() && a.gap < math.Abs(a.weight)*0x1p-50 {
				return best, nil
			}
			if err := s.sampleAnswer(grid); err != nil {
				return nil, err
			}
			var better bool
			if grid, better = s.finerGrid(a); !better {
				return best, nil
			}
		}
	}
}

func (s *solver) search(grid scale.Grid) error {
	s.scaled = scaledRows{s.matrix, scale.NewConverter(grid, s.gain(s.limit), assignment.Forbidden, s.exact)}
	p := assignment.Problem{
		Matrix: &s.scaled, Rows: s.rows, Columns: s.columns, Idle: assignment.Forbidden,
		Concurrent: s.other == nil, Slow: !s.isInPlace() || s.scaled.converter.IsSlow(),
	}
	if s.optional {
		p.Idle = s.idleUnits(grid)
	}
	return s.engine.Solve(p, &s.monitor)
}

// widened returns a grid for a sample that has gained larger entries, and one that is new, so that the solve ends.
func (s *solver) widened(last scale.Grid) scale.Grid {
	grid := scale.Refit(s.sample, s.minimize, s.floor)
	if slices.Contains(s.tried, grid) && (s.exact || grid != last) {
		return last.Coarser()
	}
	s.tried = append(s.tried, grid)
	return grid
}

// tookRaisedEntry notes the entries that the engine took, and reports whether any looked better to it than the grid has it.
func (s *solver) tookRaisedEntry() (raised bool) {
	taken := s.taken[:0]
	for i, j := range s.engine.Column {
		if j >= 0 {
			taken = append(taken, s.at(i, int(j)))
			raised = raised || s.scaled.converter.MayHaveRaised(s.engine.Weight[i])
		}
	}
	s.taken = taken
	return raised
}

func (s *solver) worstGain() float64 {
	return min(s.gain(slices.Min(s.taken)), s.gain(slices.Max(s.taken)))
}

// sampleAnswer adds the entries taken to the sample, and drops those that they show to be hopeless.
func (s *solver) sampleAnswer(grid scale.Grid) error {
	if s.sample = append(s.sample, s.taken...); s.optional {
		return s.sampleLimit(s.taken)
	}
	s.floor = grid.Hopeless(s.sample, s.taken, int64(s.rows))
	return nil
}

// finerGrid looks for a grid on which the answer would be exact, or far more nearly so.
func (s *solver) finerGrid(a *Assignment) (_ scale.Grid, better bool) {
	grid := scale.Refit(s.sample, s.minimize, s.floor)
	if slices.Contains(s.tried, grid) {
		return grid, false
	}
	s.tried = append(s.tried, grid)
	_, gap := s.total(grid, s.taken)
	return grid, gap < a.gap/256 || a.grid.IsDecimal()
}
