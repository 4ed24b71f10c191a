package network

import (
	"fmt"

	"github.com/blossom/blossom/internal/format/text"
)

// A Listing is what a format means by an edge that it gives in both directions.
type Listing int

const (
	Unsaid   Listing = iota // one edge if every edge is given so, and otherwise two
	TwoWay                  // one edge: the file holds arcs
	Parallel                // two edges
)

const bothWaysCure = "WithBothWays(true) reads each such pair as one edge, and WithBothWays(false) confirms this reading"

// settleBothWays merges the edges that are listed in both directions, or says why it does not.
func (d *Draft) settleBothWays(opts Options) {
	if opts.Directed || opts.BothWays == KeepBothWays {
		return
	}
	t, listed := d.findTwins(d.order()), d.Len()
	isDoubled := t.pairs > 0 && t.single == 0
	merges := opts.BothWays == MergeBothWays || d.Listing == TwoWay || d.Listing == Unsaid && isDoubled
	switch {
	case opts.BothWays == MergeBothWays:
	case d.Listing == TwoWay:
		d.warnOfOneWayArcs(t)
	case merges:
		d.notes = append(d.notes, "every edge is listed in both directions, and is read once; WithBothWays(false) reads it twice")
	case t.pairs > 0 && (d.Listing == Unsaid || isDoubled):
		d.warnOfTwins(t, opts)
	case d.Listing == Unsaid && t.pairs == 0 && t.single > 2 && t.opposed == t.single && opts.copiesMatter(1):
		d.warn("every edge is listed in both directions with different weights, and is read as two edges: ReadOptions.Directed reads them as arcs, and WithBothWays(false) confirms this reading")
	case d.HasArcs && !opts.IgnoresDirections:
		d.warnOfOneWayArcs(t)
	}
	if merges && t.isWayBack != nil {
		d.drop(t.isWayBack)
		d.merged = listed - d.Len()
	}
}

func (d *Draft) warnOfOneWayArcs(t twins) {
	if t.single > 0 {
		d.warn(fmt.Sprintf("arcs with no reverse of equal weight are read as two-way edges: %d of the %d", t.single, d.Len()))
	}
}

// warnOfTwins is silent if no second copy can change the answer.
func (d *Draft) warnOfTwins(t twins, opts Options) {
	u, v, w := d.U.All(), d.V.All(), d.W.All()
	for e, isWayBack := range t.isWayBack {
		if isWayBack && u[e] != v[e] && opts.copiesMatter(w[e]) {
			d.warn(fmt.Sprintf("%d of the %d edges are the same as another in reverse, such as %s to %s, and all are kept: %s",
				2*t.pairs, d.Len(), text.Excerpt(d.name(u[e])), text.Excerpt(d.name(v[e])), bothWaysCure))
			return
		}
	}
	if d.HasArcs && !opts.IgnoresDirections {
		d.warnOfOneWayArcs(t)
	}
}

// IsSymmetric reports whether the edges are a symmetric matrix with nothing on its diagonal.
func (l *Edges) IsSymmetric(nodes int) bool {
	return l.Len() > 0 && 2*l.findTwins(nodes).pairs == l.Len()
}
