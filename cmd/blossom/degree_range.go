package main

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/blossom/blossom/degree"
)

// A degreeRange is the value of --each-row or --each-column.
type degreeRange struct{ least, most int64 }

// setRange reads N, or LEAST..MOST with either end left open.
func setRange(r **degreeRange) func(string) error {
	return func(value string) error {
		first, last, isRange := strings.Cut(value, "..")
		if !isRange {
			last = first
		} else {
			first, last = cmp.Or(first, "0"), cmp.Or(last, strconv.FormatInt(degree.Unlimited, 10))
		}
		least, errLeast := parseEdgeCount(first)
		most, errMost := parseEdgeCount(last)
		if errLeast != nil || errMost != nil || least > most {
			return errors.New("want a number of edges, or a range such as 2..4, 1.. or ..3")
		}
		*r = &degreeRange{least, most}
		return nil
	}
}

// override returns bounds in which the nodes from first up to end have the range, if there is one.
func (r *degreeRange) override(lo, hi degree.Bound, first, end int64) (degree.Bound, degree.Bound) {
	if r == nil {
		return lo, hi
	}
	with := func(own int64, others degree.Bound) degree.Bound {
		return func(id int64) int64 {
			if first <= id && id < end {
				return own
			}
			return others(id)
		}
	}
	return with(r.least, lo), with(r.most, hi)
}
