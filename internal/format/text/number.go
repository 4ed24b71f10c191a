package text

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// ParseNumber reads a decimal number or an infinity. The error is a predicate,
// such as "is not a number", for the caller to give a subject.
func ParseNumber(s string) (float64, error) {
	if x, ok := ParsePlain(s); ok {
		return x, nil
	}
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

// ParsePlain reads what most numbers are: up to 15 digits, with perhaps a minus and a point.
// The digits and the power of ten are then exact floats, so their quotient is rounded rightly.
func ParsePlain(s string) (x float64, ok bool) {
	s, isNegative := strings.CutPrefix(s, "-")
	if len(s) > 15 || s == "" || s == "." {
		return 0, false
	}
	digits, point := int64(0), -1
	for i := range len(s) {
		switch c := s[i]; {
		case c-'0' <= 9:
			digits = 10*digits + int64(c-'0')
		case c == '.' && point < 0:
			point = i
		default:
			return 0, false
		}
	}
	if x = float64(digits); point >= 0 {
		x /= math.Pow10(len(s) - 1 - point)
	}
	if isNegative {
		x = -x
	}
	return x, true
}

// losesDigits reports whether s, whose nearest float x is large, is no way of printing x.
func losesDigits(s string, x float64) bool {
	if x = math.Abs(x); math.IsInf(x, 0) {
		return false
	}
	if !strings.ContainsAny(s, "eE") {
		whole, _, _ := strings.Cut(strings.TrimLeft(s, "+-0"), ".")
		return whole != strconv.FormatFloat(x, 'f', 0, 64) && whole != strconv.FormatFloat(x, 'f', -1, 64)
	}
	digits := significantDigits(s)
	return digits != significantDigits(strconv.FormatFloat(x, 'e', len(digits)-1, 64)) &&
		digits != significantDigits(strconv.FormatFloat(x, 'e', -1, 64))
}

func significantDigits(withExponent string) string {
	mantissa := withExponent[:strings.IndexAny(withExponent, "eE")]
	return strings.Trim(strings.Replace(mantissa, ".", "", 1), "+-0")
}

// ParseAttribute reads a further value of an edge: a number, a word for true or false
// as 1 or 0, or nothing as NaN. The error is a predicate, as that of [ParseNumber] is.
func ParseAttribute(s string) (float64, error) {
	switch strings.ToLower(s) {
	case "", "na", "n/a", "#n/a", "null", "none", "nan":
		return math.NaN(), nil
	case "true", "t", "yes", "y", "x":
		return 1, nil
	case "false", "f", "no", "n":
		return 0, nil
	}
	x, err := ParseNumber(s)
	if err != nil && !LooksNumeric(s) {
		return 0, errors.New("is neither a number nor true or false")
	}
	return x, err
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
	case math.Abs(x) > MaxCoordinate:
		return 0, fmt.Errorf("the coordinate %s is beyond the limit of ±%g", Excerpt(s), MaxCoordinate)
	}
	return x, nil
}

// quantity matches a number as people dress it: "1,5", "$3", "12 km", "(40%)".
var quantity = regexp.MustCompile(`^([A-Z]{3} )?[-+−(='~<>\p{Sc}\p{Zs}]*[.,]?\p{Nd}[\p{Nd}.,'’_\p{Zs}]*([eE][-+]?\d+)?[-\pL\p{Sc}%°)]*$`)

// LooksNumeric reports whether a cell is meant as a number, readable or not.
func LooksNumeric(cell string) bool {
	if _, ok := ParsePlain(cell); ok {
		return true
	}
	if !strings.ContainsFunc(cell, unicode.IsDigit) {
		word := strings.TrimLeft(cell, "+-")
		return strings.EqualFold(word, "inf") || strings.EqualFold(word, "infinity") || strings.EqualFold(cell, "nan")
	}
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil || quantity.MatchString(cell)
}
