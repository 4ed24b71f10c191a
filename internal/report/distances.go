package report

import (
	"fmt"
	"io"
	"math"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/picture"
)

// Distances are shortest paths, with a proven bound on the error of their lengths.
type Distances interface {
	picture.Paths
	Gap() float64
}

// WriteDistances writes the distance of each of n's nodes.
func WriteDistances(w io.Writer, n *network.Network, d Distances, opts Options) error {
	r := distanceReport{From: n.Name(d.From().ID()), Gap: d.Gap(), Verified: opts.Verified, Read: n.Summary(), Distances: make([]namedDistance, n.Order)}
	r.paths, r.scene = d, sceneOf(n, opts)
	for id := range int64(n.Order) {
		r.Distances[id].Node = n.Name(id)
		distance := d.WeightTo(id)
		if math.IsInf(distance, 1) && d.EdgesTo(id) == nil { // and not just too long for a float64
			continue
		}
		r.Distances[id].Distance = &distance
		r.reached++
	}
	return write(w, r, opts.Format)
}

// distanceReport is Distances in the file's own words.
type distanceReport struct {
	From      string          `json:"from"`
	Gap       float64         `json:"gap"`
	Verified  bool            `json:"verified"`
	Distances []namedDistance `json:"distances"`
	Read      network.Summary `json:"read"`
	reached   int
	paths     Distances
	scene     picture.Scene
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

func (r distanceReport) remarks() []string { return nil }

func (r distanceReport) summary() string {
	return fmt.Sprintf("%d of %d nodes reached from %s (%s)", r.reached, len(r.Distances), printable(r.From), quality(r.Gap, r.Verified))
}

func (r distanceReport) draw() ([]byte, error) {
	if err := r.scene.ChoosePaths(r.paths); err != nil {
		return nil, err
	}
	r.scene.Caption = r.summary()
	return r.scene.DOT()
}
