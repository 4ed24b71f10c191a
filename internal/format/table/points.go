package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// earthRadius is the mean one, in kilometres.
const earthRadius = 6371.0088

// points reads a table with a row for each point, as the complete graph on them.
func (t *table) points(opts network.Options) (*network.Network, error) {
	if opts.Weight != "" || opts.Nodes != nil || opts.Attributes != nil {
		return nil, text.Errorf("the edges between points weigh their distances, and have no columns to choose")
	}
	if err := t.load(network.MaxPoints + mostCaptions); err != nil {
		return nil, err
	}
	if err := t.takePointHeader(opts); err != nil {
		return nil, err
	}
	if len(t.rows) > network.MaxPoints || !t.isLoaded() {
		return nil, text.Errorf("the file has more points than the limit of %d", network.MaxPoints)
	}
	axes, err := t.chooseAxes(opts.Coordinates)
	if err != nil {
		return nil, err
	}
	points, err := t.coordinates(axes)
	if err != nil {
		return nil, err
	}
	n, err := t.joinPoints(points, axes, opts)
	if err != nil {
		return nil, err
	}
	n.Format, n.Names = "points", t.pointNames(axes)
	for _, column := range axes {
		n.Coordinates = append(n.Coordinates, cmp.Or(t.header.cell(column), t.describe(column)))
	}
	if last := n.Name(int64(n.Order) - 1); isTotal(last) {
		t.warn("%s is read as a point: remove it if it holds sums", text.Excerpt(last))
	}
	n.Warnings = append(t.doubts(), n.Names.WarnOfLookalikes()...)
	return n, nil
}

// takePointHeader needs no guess, since a point has numbers and a header has none, or those that pandas counts.
func (t *table) takePointHeader(opts network.Options) error {
	at, isTitled := t.findPointTitles(opts.Coordinates)
	if !isTitled {
		at = max(0, slices.IndexFunc(t.rows, func(r row) bool { return countFilled(r) > 1 && !text.IsComment(r.cell(0)) }))
	}
	t.rows = t.rows[at:]
	first := t.rows[0]
	hasHeader := isTitled || !slices.ContainsFunc(first.cells, text.LooksNumeric) || first.cell(0) == "" && counts(first.cells[1:])
	if opts.Header == network.WithHeader || opts.Header == network.DetectHeader && hasHeader {
		t.takeTitles()
	} else if opts.Header == network.DetectHeader && first.cell(0) == "0" && len(first.cells) > 1 && counts(first.cells) {
		t.warn("line %d counts the columns, and is read as a point: ReadOptions.Header says whether there are titles", first.line)
	}
	return t.checkWidths()
}

// chooseAxes returns the columns that were asked for, or whose titles say so, or else all that hold numbers.
func (t *table) chooseAxes(asked []string) ([]int, error) {
	if asked != nil {
		axes, err := t.findColumns(asked)
		if err != nil {
			return nil, text.Errorf("cannot choose the coordinates: %w", err)
		}
		return axes, nil
	}
	if sets := titledAxes(t.header); sets != nil {
		if len(sets) > 1 {
			t.warn("the coordinates are read from %s, but could be in %s: WithCoordinates says which", t.list(sets[0]), t.list(sets[1]))
		}
		return sets[0], nil
	}
	axes := t.columnsWhere(func(column int) bool {
		return isMostlyNumeric(t.rows, column) && !t.numbersRows(column) && !isNameTitle(t.header.cell(column))
	})
	if len(axes) > 2 && axes[0] == 0 && len(t.rows) > 2 && counts(cellsOf(t.rows, 0)) {
		axes = axes[1:]
		t.warn("%s counts the rows, so it is read as their names: WithCoordinates says which columns are coordinates", t.describe(0))
	}
	if axes == nil {
		return nil, text.ErrorAt(t.top().line, "no column holds coordinates")
	}
	return axes, nil
}

func (t *table) coordinates(axes []int) ([][]float64, error) {
	points, marks := make([][]float64, len(t.rows)), newDecimalMarks(t.delimiter, "coordinate")
	values, limits := make([]float64, 0, len(t.rows)*len(axes)), t.limitsOf(axes)
	for i, r := range t.rows {
		for axis, column := range axes {
			x, err := t.number(r, column, marks)
			if err != nil {
				return nil, err
			}
			if limit := limits[axis]; !(math.Abs(x) <= limit) {
				return nil, text.ErrorAt(r.line, "the coordinate %s in %s is beyond the limit of ±%g", text.Excerpt(r.cell(column)), t.describe(column), limit)
			}
			values = append(values, x)
		}
		points[i] = values[len(values)-len(axes):]
	}
	return points, marks.check()
}

func (t *table) joinPoints(points [][]float64, axes []int, opts network.Options) (*network.Network, error) {
	var weigh func(float64) float64
	heading, positions := "distance", network.InPlane(points)
	if t.isGlobe(axes) {
		heading, weigh = "km", func(chord float64) float64 { return earthRadius * network.ArcOverChord(chord) }
		isLatitudeFirst := isLatitude(t.header.cell(axes[0]))
		for i, at := range positions {
			if isLatitudeFirst {
				at.X, at.Y = at.Y, at.X
			}
			positions[i], points[i] = at, network.OnUnitSphere(at.Y*math.Pi/180, at.X*math.Pi/180)
		}
		closeDateLine(positions)
	} else if slices.ContainsFunc(axes, func(column int) bool { return isLatitude(t.header.cell(column)) }) {
		t.warn("degrees are read as plain coordinates: for kilometres over the globe, give WithCoordinates just a latitude and a longitude")
	}
	n, err := network.Complete(points, weigh, opts)
	if err == nil {
		n.Headings.Weight, n.Positions = heading, positions
	}
	return n, err
}

// closeDateLine counts longitudes from 0 to 360, if that brings the places closer together in a picture.
func closeDateLine(positions []network.Position) {
	span := func(turned func(float64) float64) float64 {
		least, most := math.Inf(1), math.Inf(-1)
		for _, at := range positions {
			least, most = min(least, turned(at.X)), max(most, turned(at.X))
		}
		return most - least
	}
	eastwards := func(x float64) float64 { return math.Mod(x+360, 360) }
	if given := span(func(x float64) float64 { return x }); given > 180 && span(eastwards) < given/2 {
		for i := range positions {
			positions[i].X = eastwards(positions[i].X)
		}
	}
}

// pointNames returns the best column that tells the points apart. Without one, they go by 1, 2, ….
func (t *table) pointNames(axes []int) network.Names {
	rank := func(column int) int { // the least is the best
		switch title := t.header.cell(column); {
		case slices.Contains(axes, column) || len(t.rows) == 0:
			return -1
		case isNameTitle(title) && isWord(t.rows[0].cell(column)):
			return 0
		case isWord(t.rows[0].cell(column)) && column < slices.Min(axes):
			return 1
		case isNameTitle(title):
			return 2
		case isWord(t.rows[0].cell(column)):
			return 3
		case column == 0 && isID(t.rows[0].cell(0)):
			return 4
		}
		return -1
	}
	candidates := t.columnsWhere(func(column int) bool { return rank(column) >= 0 })
	slices.SortStableFunc(candidates, func(a, b int) int { return rank(a) - rank(b) })
	var fault string
	for _, column := range candidates[:min(len(candidates), mostCaptions)] {
		names, bad := t.namesIn(column)
		if bad == nil {
			return names
		}
		if fault == "" && rank(column) < 3 {
			fault = fmt.Sprintf("line %d has no name of its own in %s", bad.line, t.describe(column))
		}
	}
	if fault != "" {
		t.warn("%s, so the points are numbered from 1; if the rows are edges, say ReadOptions.Format %s", fault, t.listFormat())
	}
	return network.Names{}
}

// namesIn stops at a row whose name is empty or taken.
func (t *table) namesIn(column int) (names network.Names, bad *row) {
	for i, r := range t.rows {
		if r.cell(column) == "" || int(names.ID(r.cell(column))) != i {
			return names, &t.rows[i]
		}
	}
	return names, nil
}
