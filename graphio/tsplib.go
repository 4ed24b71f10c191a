package graphio

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"
)

const (
	// maxCities bounds the complete graph, which is built in memory.
	maxCities = 5000
	// maxCoordinate keeps every distance below 2⁵³, where it can still be rounded.
	maxCoordinate = 1e15
)

// tsplibReader reads a TSPLIB file of the weight type EUC_2D.
type tsplibReader struct {
	dimensionLine int // 0 until DIMENSION is read
	hasWeightType bool
	inCoordinates bool
	cities        []city // by node ID
	listed        int
}

type city struct {
	x, y float64
	line int // 0 until the city is listed
}

func readTSPLIB(text string, opts ReadOptions) (*Network, error) {
	if opts.Directed {
		return nil, errorf("a TSPLIB file has no directions, so it cannot be read as directed")
	}
	var r tsplibReader
	ended := false
	for number, line := range numberedLines(text) {
		var err error
		switch {
		case ended:
			err = fmt.Errorf("%s follows EOF", excerpt(line))
		case strings.EqualFold(line, "EOF"):
			ended = true
		case r.inCoordinates && !unicode.IsLetter(rune(line[0])):
			err = r.readCity(number, line)
		default:
			err = r.readKeyword(number, line)
		}
		if err != nil {
			return nil, errorAt(number, "%w", err)
		}
	}
	switch {
	case r.dimensionLine == 0:
		return nil, errorf("a TSPLIB file needs a DIMENSION line")
	case r.listed < len(r.cities):
		return nil, errorAt(r.dimensionLine, "%d cities are declared, but the file ends after %d: is it cut short?", len(r.cities), r.listed)
	}
	return completeGraph(r.cities)
}

func (r *tsplibReader) readKeyword(number int, line string) error {
	keyword, value, found := strings.Cut(line, ":")
	if !found {
		keyword, value, _ = strings.Cut(line, " ")
	}
	keyword, value = strings.ToUpper(strings.TrimSpace(keyword)), strings.TrimSpace(value)
	switch keyword {
	case "NAME", "COMMENT", "DISPLAY_DATA_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE":
		return nil
	case "TYPE":
		return requireValue(keyword, value, "TSP")
	case "EDGE_WEIGHT_TYPE":
		r.hasWeightType = true
		return requireValue(keyword, value, "EUC_2D")
	case "DIMENSION":
		return r.readDimension(number, value)
	case "NODE_COORD_SECTION":
		if r.dimensionLine == 0 || !r.hasWeightType {
			return errors.New("DIMENSION and EDGE_WEIGHT_TYPE must come before NODE_COORD_SECTION")
		}
		r.inCoordinates = true
		return nil
	}
	return fmt.Errorf("%s is not a supported TSPLIB keyword", excerpt(keyword))
}

// requireValue checks the first word of a value, since a remark may follow it.
func requireValue(keyword, value, supported string) error {
	if word, _, _ := strings.Cut(value, " "); !strings.EqualFold(word, supported) {
		return fmt.Errorf("the %s %s is not supported, only %s", keyword, excerpt(value), supported)
	}
	return nil
}

func (r *tsplibReader) readDimension(number int, value string) error {
	if r.dimensionLine > 0 {
		return fmt.Errorf("a second DIMENSION; the first is on line %d", r.dimensionLine)
	}
	n, err := parseCount("the DIMENSION", value)
	if err != nil {
		return err
	}
	if n > maxCities {
		return fmt.Errorf("%d cities are over the limit of %d, since their complete graph is built in memory", n, maxCities)
	}
	r.dimensionLine, r.cities = number, make([]city, n)
	return nil
}

func (r *tsplibReader) readCity(number int, line string) error {
	fields := strings.Fields(line)
	if len(fields) != 3 {
		return fmt.Errorf(`expected a city "NUMBER X Y", but found %s`, excerpt(line))
	}
	id, err := parseNode(fields[0], int64(len(r.cities)))
	if err != nil {
		return err
	}
	c := &r.cities[id]
	if c.line > 0 {
		return fmt.Errorf("city %d is already on line %d", id+1, c.line)
	}
	if c.x, err = parseCoordinate(fields[1]); err != nil {
		return err
	}
	if c.y, err = parseCoordinate(fields[2]); err != nil {
		return err
	}
	c.line = number
	r.listed++
	return nil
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

func completeGraph(cities []city) (*Network, error) {
	pairs := len(cities) * (len(cities) - 1) / 2
	edges := edgeList{u: make([]int32, 0, pairs), v: make([]int32, 0, pairs), w: make([]float64, 0, pairs)}
	for i, a := range cities {
		for j := i + 1; j < len(cities); j++ {
			edges.add(int32(i), int32(j), roundedDistance(a, cities[j]))
		}
	}
	return edges.network(len(cities), weightedHeadings)
}

// roundedDistance is TSPLIB's EUC_2D. The conversions forbid a fused
// multiply-add, so that every processor rounds alike.
func roundedDistance(a, b city) float64 {
	dx, dy := a.x-b.x, a.y-b.y
	return math.Floor(math.Sqrt(float64(dx*dx)+float64(dy*dy)) + 0.5)
}
