package text

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// ParseNumber reads a decimal number or an infinity. The error is a predicate,
// such as "is not a number", for the caller to give a subject.
func ParseNumber(s string) (float64, error) {
	s = strings.Replace(s, "−", "-", 1)
	x, err := strconv.ParseFloat(s, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, errors.New("is too large for a 64-bit float")
	case math.IsNaN(x):
		return 0, errors.New("is not a number")
	case err != nil, strings.ContainsAny(s, "xX_"): // Go's own literals are not data
		return 0, errors.New("is not a plain number, such as -1234.5")
	case math.Abs(x) >= 1<<53 && losesDigits(s, x):
		return 0, errors.New("has more digits than a 64-bit float holds")
	}
	return x, nil
}

// losesDigits reports whether s is a whole number other than x, its nearest float.
func losesDigits(s string, x float64) bool {
	digits := strings.TrimLeft(s, "+-0")
	if strings.Trim(digits, "0123456789") != "" {
		return false
	}
	x = math.Abs(x)
	return digits != strconv.FormatFloat(x, 'f', 0, 64) && digits != strconv.FormatFloat(x, 'f', -1, 64)
}

// ParseCount reads a count that a file declares.
func ParseCount(what, s string) (int64, error) {
	n, err := strconv.ParseUint(s, 10, 63)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%s %s is too large", what, Excerpt(s))
	case err != nil:
		return 0, fmt.Errorf("%s %s is not a whole number of 0 or more", what, Excerpt(s))
	}
	return int64(n), nil
}

// ParseIndex reads a number from 1 to count, such as a node's, and returns it counted from 0.
func ParseIndex(what, s string, count int64) (int32, error) {
	number, err := strconv.ParseInt(s, 10, 32)
	if err != nil || number < 1 || number > count {
		return 0, fmt.Errorf("%s %s is not a number from 1 to %d", what, Excerpt(s), count)
	}
	return int32(number - 1), nil
}

// ParseWeight reads the weight of an edge.
func ParseWeight(s string) (float64, error) {
	w, err := ParseNumber(s)
	if err != nil {
		return 0, fmt.Errorf("the weight %s %w", Excerpt(s), err)
	}
	return w, nil
}

// ParseCoordinate reads a coordinate within the limit.
func ParseCoordinate(s string) (float64, error) {
	x, err := ParseNumber(s)
	switch {
	case err != nil:
		return 0, fmt.Errorf("the coordinate %s %w", Excerpt(s), err)
	case math.Abs(x) > maxCoordinate:
		return 0, fmt.Errorf("the coordinate %s is beyond the limit of ±%g", Excerpt(s), maxCoordinate)
	}
	return x, nil
}

// quantity matches a number as people dress it: "1,5", "$3", "12 km", "(40%)".
var quantity = regexp.MustCompile(`^([A-Z]{3} )?[-+−(='~<>\p{Sc}\p{Zs}]*[.,]?\p{Nd}[\p{Nd}.,'’_\p{Zs}]*([eE][-+]?\d+)?[-\pL\p{Sc}%°)]*$`)

// LooksNumeric reports whether a cell is meant as a number, readable or not.
func LooksNumeric(cell string) bool {
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil || quantity.MatchString(cell)
}
