package tsplib

import (
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// The forms of a city's line.
const (
	planarCity  = "CITY X Y"
	spatialCity = "CITY X Y Z"
)

// A cityList is a TSPLIB section of coordinates.
type cityList struct {
	form   string
	cities []city // by node ID
	listed int
}

type city struct {
	coordinates []float64
	line        int // 0 until the city is listed
}

func newCityList(cities int64, form string) cityList {
	return cityList{form: form, cities: make([]city, cities)}
}

func (l *cityList) read(number int, line string) error {
	fields := strings.Fields(line)
	if err := text.CheckForm(fields, l.form); err != nil {
		return err
	}
	id, err := text.ParseIndex("node", fields[0], int64(len(l.cities)))
	if err != nil {
		return err
	}
	c := &l.cities[id]
	if c.line > 0 {
		return fmt.Errorf("city %d is already on line %d", id+1, c.line)
	}
	c.line, c.coordinates = number, make([]float64, len(fields)-1)
	for i, field := range fields[1:] {
		if c.coordinates[i], err = text.ParseCoordinate(field); err != nil {
			return err
		}
	}
	l.listed++
	return nil
}

func (l *cityList) positions(isGeographic bool) []network.Position {
	positions := make([]network.Position, len(l.cities))
	for i, c := range l.cities {
		x, y := c.coordinates[0], c.coordinates[1]
		if isGeographic {
			x, y = degrees(y), degrees(x) // north is up
		}
		positions[i] = network.Position{X: x, Y: y, Known: true}
	}
	return positions
}
