package graphio

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/blossom/blossom"
)

const (
	// maxCities bounds the memory that a DIMENSION line can claim.
	maxCities = 1_000_000
	// maxCoordinate keeps every distance below 2⁵³, where it can still be rounded.
	maxCoordinate = 1e15
)

// tsplibReader reads a TSPLIB file of the weight type EUC_2D or CEIL_2D.
type tsplibReader struct {
	dimensionLine int                            // 0 until DIMENSION is read
	round         func(distance float64) float64 // nil until EDGE_WEIGHT_TYPE is read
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
	return r.network()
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
		return r.readWeightType(value)
	case "DIMENSION":
		return r.readDimension(number, value)
	case "NODE_COORD_SECTION":
		if r.dimensionLine == 0 || r.round == nil {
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

func (r *tsplibReader) readWeightType(value string) error {
	switch word, _, _ := strings.Cut(value, " "); strings.ToUpper(word) {
	case "EUC_2D":
		r.round = func(distance float64) float64 { return math.Floor(distance + 0.5) }
	case "CEIL_2D":
		r.round = math.Ceil
	default:
		return fmt.Errorf("the EDGE_WEIGHT_TYPE %s is not supported, only EUC_2D and CEIL_2D", excerpt(value))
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
		return fmt.Errorf("%d cities are over the limit of %d", n, maxCities)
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

func (r *tsplibReader) network() (*Network, error) {
	coordinates := make([][]float64, len(r.cities))
	positions := make([]position, len(r.cities))
	for i, c := range r.cities {
		positions[i] = position{c.x, c.y, true}
		coordinates[i] = []float64{c.x, c.y}
	}
	g, err := blossom.NewPoints(coordinates, r.round)
	if err != nil {
		return nil, err
	}
	return &Network{graph: g, order: len(r.cities), positions: positions, headings: weightedHeadings}, nil
}
