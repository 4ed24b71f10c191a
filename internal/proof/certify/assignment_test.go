package certify

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func TestForgedAssignmentsAreRejected(t *testing.T) {
	type list = []int64
	claim := func(columns, rowDuals, columnDuals list) AssignmentClaim {
		return AssignmentClaim{Column: columns, RowDual: rowDuals, ColumnDual: columnDuals}
	}
	optional := func(c AssignmentClaim, bonus int64) AssignmentClaim {
		c.Optional, c.Bonus = true, bonus
		return c
	}
	for _, c := range []struct {
		weights []list
		claim   AssignmentClaim
		want    string
	}{
		{[]list{{-3, -5}}, claim(list{0}, list{-3}, list{0, 0}), ""},
		{[]list{{-3}, {dual.Absent}}, claim(list{0, -1}, list{0, 0}, list{-3}), ""},
		{[]list{{-3}}, optional(claim(list{0}, list{1}, list{0}), 4), ""},
		{[]list{{0}}, claim(list{0, -1}, list{0}, list{0}), "the matrix is"},
		{[]list{{0}}, claim(list{0}, list{0, 0}, list{0}), "the matrix is"},
		{[]list{{0}}, claim(list{0}, list{0}, list{0, 0}), "the matrix is"},
		{[]list{{0}}, claim(list{1}, list{0}, list{0}), "cannot have column"},
		{[]list{{0}}, claim(list{-2}, list{0}, list{0}), "cannot have column"},
		{[]list{{0, 0}, {0, 0}}, optional(claim(list{0, 0}, list{0, 0}, list{0, 0}), 0), "cannot have column"},
		{[]list{{0, 0}}, claim(list{-1}, list{0}, list{0, 0}), "row 0 has no partner"},
		{[]list{{0}, {0}}, claim(list{-1, -1}, list{0, 0}, list{0}), "column 0 has no partner"},
		{[]list{{1, 2}}, claim(list{0}, list{2}, list{-1, 0}), "negative dual"},
		{[]list{{-1}}, optional(claim(list{0}, list{-1}, list{0}), 0), "negative dual"},
		{[]list{{1, 2}}, claim(list{0}, list{1}, list{0, 1}), "yet has a dual"},
		{[]list{{1, 2}}, claim(list{0}, list{2}, list{0, 0}), "does not equal its duals"},
		{[]list{{dual.Absent}}, claim(list{0}, list{dual.Absent}, list{0}), "is forbidden"},
		{[]list{{1, 2}}, claim(list{0}, list{1}, list{0, 0}), "do not cover"},
		{[]list{{-3}}, optional(claim(list{-1}, list{0}, list{0}), 4), "do not cover"},
	} {
		err := Assignment(len(c.weights), len(c.weights[0]), c.claim, func(i int) []int64 { return c.weights[i] })
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v on %v: got %v, want %q", c.claim, c.weights, err, c.want)
		}
	}
}
