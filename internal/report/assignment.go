package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
)

// WriteAssignment writes pairs in a two-sided graph, and who is in none.
func WriteAssignment(w io.Writer, n *network.Network, r Result, opts Options) error {
	d, err := newEdgeReport(n, r, opts)
	if err != nil {
		return err
	}
	paired := map[int64]bool{}
	for _, e := range r.Edges() {
		paired[e.F.ID()], paired[e.T.ID()] = true, true
	}
	unpaired := func(side network.Side) []string {
		names := []string{} // JSON's empty list
		for id, end := n.Sides.Span(side); id < end; id++ {
			if !paired[id] {
				names = append(names, n.ShortName(id))
			}
		}
		return names
	}
	d.noun, d.LeftOut = "pair", &leftOut{Rows: unpaired(network.Rows), Columns: unpaired(network.Columns), headings: n.Headings}
	d.scene.Caption = d.summary()
	return write(w, d, opts.Format)
}

// leftOut names the nodes that an assignment gives no partner.
type leftOut struct {
	Rows     []string `json:"rows"`
	Columns  []string `json:"columns"`
	headings network.Headings
}

// lines has a line for each side on which some are left out.
func (l *leftOut) lines() (lines []string) {
	if l == nil {
		return nil
	}
	const most = 50
	add := func(heading string, names []string) {
		var shown []string
		for _, name := range names[:min(len(names), most)] {
			if strings.Contains(name, ",") {
				name = strconv.Quote(name)
			}
			shown = append(shown, printable(name))
		}
		if len(names) > most {
			shown = append(shown, fmt.Sprintf("and %d more, which CSV and JSON list", len(names)-most))
		}
		if len(shown) > 0 {
			lines = append(lines, fmt.Sprintf("left out (%s): %s", printable(heading), strings.Join(shown, ", ")))
		}
	}
	h := l.headings
	if h.From == network.Weighted.From {
		h = network.RowsAndColumns
	}
	add(h.From, l.Rows)
	add(h.To, l.Columns)
	return lines
}

// records yields a row of CSV for each, with no partner and a count of 0.
func (l *leftOut) records(yield func([]string) bool) {
	for _, name := range l.Rows {
		if !yield([]string{textCell(name), "", "", "0"}) {
			return
		}
	}
	for _, name := range l.Columns {
		if !yield([]string{"", textCell(name), "", "0"}) {
			return
		}
	}
}
