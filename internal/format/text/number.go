package graphio

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// parseNumber reads a decimal number or an infinity. The error is a predicate,
// such as "is not a number", for the caller to give a subject.
func parseNumber(s string) (float64, error) {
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

// parseCount reads a count that a file declares.
func parseCount(what, s string) (int64, error) {
	n, err := strconv.ParseUint(s, 10, 63)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%s %s is too large", what, excerpt(s))
	case err != nil:
		return 0, fmt.Errorf("%s %s is not a whole number of 0 or more", what, excerpt(s))
	}
	return int64(n), nil
}

// parseIndex reads a number from 1 to count, such as a node's, and returns it counted from 0.
func parseIndex(what, s string, count int64) (int32, error) {
	number, err := strconv.ParseInt(s, 10, 32)
	if err != nil || number < 1 || number > count {
		return 0, fmt.Errorf("%s %s is not a number from 1 to %d", what, excerpt(s), count)
	}
	return int32(number - 1), nil
}

func parseWeight(s string) (float64, error) {
	w, err := parseNumber(s)
	if err != nil {
		return 0, fmt.Errorf("the weight %s %w", excerpt(s), err)
	}
	return w, nil
}

func parseCoordinate(s string) (float64, error) {
	x, err := parseNumber(s)
	switch {
	case err != nil:
		return 0, fmt.Errorf("the coordinate %s %w", excerpt(s), err)
	case math.Abs(x) > maxCoordinate:
		return 0, fmt.Errorf("the coordinate %s is beyond the limit of ±%g", excerpt(s), maxCoordinate)
	}
	return x, nil
}
