package assign

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve"
	"gonum.org/v1/gonum/mat"
)

// EntryError reports an entry that is NaN, or infinite on the side that the
// problem seeks. It matches [blossom.ErrInvalidInput].
type EntryError struct {
	Row, Column int // counted from 0
	Value       float64
}

func (e *EntryError) Error() string {
	e = primitive.OrZero(e)
	text := fmt.Sprintf("%v: the entry in row %d and column %d is %v", blossom.ErrInvalidInput, e.Row, e.Column, e.Value)
	if math.IsInf(e.Value, 0) {
		text += fmt.Sprintf(", which would beat every answer; to forbid a pair in this problem, give it %+v", -e.Value)
	}
	return text
}

// Unwrap returns [blossom.ErrInvalidInput].
func (e *EntryError) Unwrap() error { return blossom.ErrInvalidInput }

// InfeasibleError proves, by Hall's theorem, that the shorter side cannot all be
// paired. If Rows are more than Columns, those rows allow no other columns.
// Otherwise those columns allow no other rows. It matches [blossom.ErrInfeasible].
type InfeasibleError struct {
	Rows, Columns []int // sorted, and counted from 0

	minimize bool
}

func (s *solver) infeasible() error {
	sorted := func(places []int32) (list []int) {
		for _, i := range places {
			list = append(list, int(i))
		}
		slices.Sort(list)
		return list
	}
	e := &InfeasibleError{sorted(s.engine.Crowded), sorted(s.engine.Scarce), s.minimize}
	if s.flipped {
		e.Rows, e.Columns = e.Columns, e.Rows
	}
	return e
}

// sides returns the larger set, the smaller, and the noun for each.
func (e *InfeasibleError) sides() (crowded, scarce []int, nouns [2]string) {
	if e = primitive.OrZero(e); len(e.Rows) > len(e.Columns) {
		return e.Rows, e.Columns, [2]string{"row", "column"}
	}
	return e.Columns, e.Rows, [2]string{"column", "row"}
}

func (e *InfeasibleError) Error() string {
	crowded, scarce, nouns := e.sides()
	partners := "only " + mention(scarce, nouns[1])
	if len(scarce) == 0 {
		partners = "no " + nouns[1]
	}
	return fmt.Sprintf("%v: %s can be paired with %s; MinCostBelow with a limit of +Inf pairs as many as possible", blossom.ErrInfeasible, mention(crowded, nouns[0]), partners)
}

func mention(places []int, noun string) string {
	return message.List(noun, len(places), func(i int) string { return fmt.Sprint(places[i]) })
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *InfeasibleError) Unwrap() error { return blossom.ErrInfeasible }

// Verify reads m again, and checks that the larger set must all be paired, and
// has no allowed pair beyond the smaller. Any error matches [blossom.ErrNotVerified].
func (e *InfeasibleError) Verify(m mat.Matrix) error { return solve.NotVerified(e.check(m)) }

func (e *InfeasibleError) check(m mat.Matrix) error {
	given, err := open(m)
	if err != nil {
		return err
	}
	crowded, scarce, nouns := e.sides()
	if nouns[0] == "column" {
		given = given.transposed()
	}
	switch {
	case len(crowded) == len(scarce):
		return fmt.Errorf("the witness has as many rows as columns")
	case !isSet(crowded, given.rows) || !isSet(scarce, given.columns):
		return fmt.Errorf("the witness is not sorted sets of the matrix's rows and columns")
	case given.rows > given.columns:
		return fmt.Errorf("not every %s needs a %s, since they are the longer side", nouns[0], nouns[1])
	}
	forbidden, buffer := math.Inf(-1), make([]float64, given.columns)
	if e.minimize {
		forbidden = math.Inf(1)
	}
	for _, i := range crowded {
		for j, entry := range given.read(i, buffer) {
			if entry == forbidden {
				continue
			}
			if _, listed := slices.BinarySearch(scarce, j); !listed {
				return fmt.Errorf("%s %d can also be paired with %s %d", nouns[0], i, nouns[1], j)
			}
		}
	}
	return nil
}

// isSet reports whether places rise, from 0 to below n.
func isSet(places []int, n int) bool {
	for i, place := range places {
		if place < 0 || place >= n || i > 0 && place <= places[i-1] {
			return false
		}
	}
	return true
}
