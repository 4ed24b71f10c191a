package graphio

import (
	"cmp"
	"fmt"
	"io"
	"math"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
)

// Distances are the lengths of the shortest paths from one node, as in a gsp.Structure or a gsp.Tree.
type Distances interface {
	From() graph.Node
	EdgesTo(id int64) []blossom.Edge // nil if there is no path
	WeightTo(id int64) float64       // +Inf if there is no path
	Gap() float64                    // a proven bound on the error of any distance
}

// WriteDistances writes the distance of each of n's nodes, in order of ID and
// otherwise as [Write] does. Its JSON is an object with the keys "from", "gap",
// "verified" and "distances". Each of the last has a "node" and its "distance",
// which is null if there is no path. Its CSV has those two columns, with an empty
// cell for null, and its DOT draws a shortest path to each node.
func WriteDistances(w io.Writer, n *Network, d Distances, opts WriteOptions) error {
	if err := cmp.Or(required("writer", w), n.check(), required("set of distances", d)); err != nil {
		return err
	}
	if err := required("source of the distances", d.From()); err != nil {
		return err
	}
	r := distanceReport{From: n.Name(d.From().ID()), Gap: d.Gap(), Verified: opts.Verified, Distances: make([]namedDistance, n.order)}
	r.network, r.paths, r.marked = n, d, opts.Marked
	for id := range int64(n.order) {
		r.Distances[id].Node = n.Name(id)
		distance := d.WeightTo(id)
		if math.IsInf(distance, 1) && d.EdgesTo(id) == nil { // and not just too long for a float64
			continue
		}
		r.Distances[id].Distance = &distance
		r.reached++
	}
	return writeDocument(w, r, opts.Format)
}

// distanceReport is Distances in the file's own words.
type distanceReport struct {
	From      string          `json:"from"`
	Gap       float64         `json:"gap"`
	Verified  bool            `json:"verified"`
	Distances []namedDistance `json:"distances"`
	reached   int
	network   *Network
	paths     Distances
	marked    []graph.Node
}

type namedDistance struct {
	Node     string   `json:"node"`
	Distance *float64 `json:"distance"`
}

func (r distanceReport) rows(yield func([]string) bool) { r.table(printable, "unreachable", yield) }

func (r distanceReport) records(yield func([]string) bool) { r.table(textCell, "", yield) }

func (r distanceReport) table(cell func(name string) string, noPath string, yield func([]string) bool) {
	if !yield([]string{"node", "distance"}) {
		return
	}
	for _, d := range r.Distances {
		distance := noPath
		if d.Distance != nil {
			distance = formatNumber(*d.Distance)
		}
		if !yield([]string{cell(d.Node), distance}) {
			return
		}
	}
}

func (r distanceReport) summary() string {
	return fmt.Sprintf("%d of %d nodes reached from %s (%s)", r.reached, len(r.Distances), printable(r.From), quality(r.Gap, r.Verified))
}
