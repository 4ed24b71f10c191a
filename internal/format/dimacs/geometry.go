package dimacs

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// geometry is what the "d", "v" and "x" lines say. It makes the graph of "p geom".
// Where the edges are listed, it only places the nodes in pictures.
type geometry struct {
	dimension int64 // 0 if it is not declared
	isSquared bool
	points    [][]float64 // as listed, perhaps after their numbers
	numbers   int64       // in all the points
}

// maxNumbers bounds the memory of the points.
const maxNumbers = 32 << 20

func (r *reader) readGeometry(tag string, values []string) (err error) {
	g, makesGraph := &r.geometry, r.edgeTag == ""
	switch {
	case len(values) == 0:
		return fmt.Errorf("nothing follows the %q", tag)
	case tag == "v":
		return r.readPoint(values)
	case tag == "x" && makesGraph && slices.Contains([]string{"MINLENGTH", "MAXLENGTH"}, strings.ToUpper(values[0])):
		return fmt.Errorf(`%s is not supported in "p geom": list the edges under "p edge"`, values[0])
	case tag == "x":
		return nil
	}
	if metric := strings.ToUpper(values[len(values)-1]); makesGraph && len(values) > 1 {
		if g.isSquared = metric == "L2S"; !g.isSquared && metric != "L2" {
			return fmt.Errorf("the metric %s is not supported, only L2 and L2S", text.Excerpt(metric))
		}
	}
	g.dimension, err = text.ParseCount("the dimension", values[0])
	return err
}

func (r *reader) readPoint(values []string) (err error) {
	g := &r.geometry
	switch g.numbers += int64(len(values)); {
	case len(g.points) == r.Numbered:
		return fmt.Errorf("more points than the %d that line %d declares", r.Numbered, r.problemLine)
	case len(g.points) > 0 && len(values) != len(g.points[0]):
		return fmt.Errorf("%d numbers, but the first point has %d", len(values), len(g.points[0]))
	case g.numbers > maxNumbers:
		return errors.New("the points have too many coordinates")
	}
	point := make([]float64, len(values))
	for i, value := range values {
		if point[i], err = text.ParseCoordinate(value); err != nil {
			return err
		}
	}
	g.points = append(g.points, point)
	return nil
}

// byNode returns the coordinates of each node. The lines give them in order, or else each starts with its node.
func (g *geometry) byNode() (points [][]float64, hasNumbers bool) {
	if len(g.points) == 0 {
		return nil, false
	}
	if width := int64(len(g.points[0])); width != g.dimension+1 && g.dimension > 0 || g.dimension == 0 && width < 3 {
		return g.points, false
	}
	points = make([][]float64, len(g.points))
	for _, line := range g.points {
		if line[0] < 1 || line[0] > float64(len(points)) || line[0] != float64(int(line[0])) || points[int(line[0])-1] != nil {
			return g.points, false
		}
		points[int(line[0])-1] = line[1:]
	}
	return points, true
}

func (r *reader) placeNodes() {
	if points, _ := r.geometry.byNode(); len(points) > 0 && len(points) == r.Numbered {
		if r.Positions = network.InPlane(points); r.Len() == 0 {
			r.Warnings = append(r.Warnings, `the file has points and no edges: "p geom" would join every point to every other`)
		}
	}
}

// complete returns the graph of "p geom".
func (r *reader) complete(opts network.Options) (*network.Network, error) {
	g := &r.geometry
	points, hasNumbers := g.byNode()
	switch {
	case len(points) < r.Numbered:
		return nil, text.ErrorAt(r.problemLine, "%d points are declared, but the file ends after %d: is it cut short?", r.Numbered, len(points))
	case len(points) > 0 && g.dimension > 0 && int64(len(points[0])) != g.dimension:
		return nil, text.ErrorAt(r.problemLine, "the dimension is %d, but the points have %d coordinates", g.dimension, len(points[0]))
	case hasNumbers && g.dimension == 0:
		return nil, text.ErrorAt(r.problemLine, `the first number of each point could be its node or a coordinate: write "p geom NODES DIMENSION"`)
	}
	var weigh func(float64) float64
	if g.isSquared {
		weigh = squaring(points)
	}
	n, err := network.Complete(points, weigh, opts)
	if err == nil {
		n.Positions = network.InPlane(points)
	}
	return n, err
}

// squaring undoes the rounding of a square root where the coordinates, and so the squares, are whole.
func squaring(points [][]float64) func(distance float64) float64 {
	hasFraction := func(point []float64) bool {
		return slices.ContainsFunc(point, func(x float64) bool { return x != math.Trunc(x) })
	}
	if slices.ContainsFunc(points, hasFraction) {
		return func(distance float64) float64 { return distance * distance }
	}
	return func(distance float64) float64 { return math.Round(distance * distance) }
}
