// Package tsplib reads the instances of TSPLIB as complete graphs.
package tsplib

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader reads a TSPLIB file: keywords, and then sections of numbers.
type reader struct {
	lines        map[string]int // where each keyword stands
	dimension    int64
	isAsymmetric bool
	metric       metric
	matrix       weightMatrix
	cities       cityList
	display      cityList
	readData     func(number int, line string) error // nil outside a section
}

// Read reads a TSPLIB file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{lines: map[string]int{}}
	file.Watch(func() error {
		return opts.Check(network.Extent{Nodes: r.dimension, Edges: int64(r.matrix.weights.Len())})
	})
	for number, line := range file.Lines() {
		var err error
		switch {
		case r.has("EOF"):
			err = fmt.Errorf("%s follows EOF", text.Excerpt(line))
		case r.readData != nil && !unicode.IsLetter(rune(line[0])):
			err = r.readData(number, line)
		default:
			err = r.readKeyword(number, line)
		}
		if err != nil {
			return nil, text.ErrorAt(number, "%w", err)
		}
	}
	switch {
	case opts.Sides == network.TwoSides:
		return nil, text.Errorf("a TSPLIB file joins every city to every other, so it has no two sides")
	case opts.Directed && !r.isAsymmetric:
		return nil, text.Errorf("%w", network.ErrUndirected("a TSPLIB file of the type TSP"))
	case r.isAsymmetric && !opts.Directed:
		return nil, text.ErrorAt(r.lines["TYPE"], "%w: an ATSP gives the two ways different weights", network.ErrDirected)
	}
	if err := r.checkComplete(); err != nil {
		return nil, err
	}
	return r.build(opts)
}

func (r *reader) has(keyword string) bool { return r.lines[keyword] > 0 }

func (r *reader) readKeyword(number int, line string) (err error) {
	words := strings.Fields(strings.Replace(strings.ToUpper(line), ":", " ", 1))
	if len(words) == 0 {
		return errors.New("a colon with no keyword before it")
	}
	keyword, values := words[0], words[1:]
	if r.has(keyword) && keyword != "COMMENT" {
		return fmt.Errorf("a second %s; the first is on line %d", keyword, r.lines[keyword])
	}
	r.lines[keyword], r.readData = number, nil
	switch keyword {
	case "NAME", "COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "EOF":
	case "TYPE":
		r.isAsymmetric, err = chooseValue(keyword, values, map[string]bool{"TSP": false, "ATSP": true})
	case "DIMENSION":
		err = r.readDimension(strings.Join(values, " "))
	case "EDGE_WEIGHT_TYPE":
		r.metric, err = chooseValue(keyword, values, metrics)
	case "EDGE_WEIGHT_FORMAT":
		r.matrix.part, err = chooseValue(keyword, values, weightFormats)
	case "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION":
		if err = r.openSection(keyword); err == nil && len(values) > 0 {
			err = r.readData(number, strings.Join(values, " "))
		}
	default:
		err = fmt.Errorf("%s is not a supported TSPLIB keyword", text.Excerpt(keyword))
	}
	return err
}

// chooseValue looks up the first word after a keyword, since a remark may follow it.
func chooseValue[T any](keyword string, words []string, supported map[string]T) (value T, err error) {
	if len(words) > 0 {
		if value, ok := supported[words[0]]; ok {
			return value, nil
		}
	}
	return value, fmt.Errorf("the %s %s is not supported, only %s",
		keyword, text.Excerpt(strings.Join(words, " ")), strings.Join(slices.Sorted(maps.Keys(supported)), ", "))
}

func (r *reader) readDimension(value string) (err error) {
	if r.dimension, err = text.ParseCount("the DIMENSION", value); r.dimension > network.MaxPoints {
		return fmt.Errorf("%d cities are over the limit of %d", r.dimension, network.MaxPoints)
	}
	return err
}

func (r *reader) openSection(keyword string) error {
	if !r.has("DIMENSION") || !r.has("EDGE_WEIGHT_TYPE") {
		return fmt.Errorf("DIMENSION and EDGE_WEIGHT_TYPE must come before %s", keyword)
	}
	switch {
	case keyword == "NODE_COORD_SECTION":
		r.cities, r.readData = newCityList(r.dimension, r.metric.cityForm), r.cities.read
	case keyword == "DISPLAY_DATA_SECTION":
		r.display, r.readData = newCityList(r.dimension, planarCity), r.display.read
	case !r.metric.isExplicit() || r.matrix.part == network.MatrixPart{}:
		return errors.New("EDGE_WEIGHT_SECTION needs the EDGE_WEIGHT_TYPE EXPLICIT and the EDGE_WEIGHT_FORMAT of a matrix before it")
	default:
		r.matrix.cities, r.matrix.directed, r.readData = r.dimension, r.isAsymmetric, r.matrix.read
	}
	return nil
}

func (r *reader) checkComplete() error {
	needed := "NODE_COORD_SECTION"
	if r.metric.isExplicit() {
		needed = "EDGE_WEIGHT_SECTION"
	}
	for _, keyword := range []string{"DIMENSION", "EDGE_WEIGHT_TYPE", needed} {
		if !r.has(keyword) {
			return text.Errorf("the TSPLIB file has no %s", keyword)
		}
	}
	if r.isAsymmetric && (!r.matrix.directed || r.matrix.part != network.WholeMatrix) {
		return text.ErrorAt(r.lines["TYPE"], "an ATSP needs EXPLICIT weights in a FULL_MATRIX below this line")
	}
	for _, list := range []cityList{r.cities, r.display} {
		if list.listed < len(list.cities) {
			return text.ErrorAt(r.lines["DIMENSION"], "%d cities are declared, but a section ends after %d: is it cut short?", r.dimension, list.listed)
		}
	}
	if listed := int64(r.matrix.weights.Len()); listed < r.matrix.size() {
		return text.ErrorAt(r.lines[needed], "%d cities need %d weights in this format, but the section ends after %d: is it cut short?", r.dimension, r.matrix.size(), listed)
	}
	return nil
}

func (r *reader) build(opts network.Options) (n *network.Network, err error) {
	if r.metric.isExplicit() {
		n = r.matrix.build()
	} else {
		n, err = r.metric.build(r.cities, opts)
	}
	if err != nil {
		return nil, err
	}
	switch {
	case r.has("DISPLAY_DATA_SECTION"):
		n.Positions = r.display.positions(false)
	case r.has("NODE_COORD_SECTION"):
		n.Positions = r.cities.positions(r.metric.isGeographic)
	}
	return n, nil
}
