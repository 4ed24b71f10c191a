package graphio

import (
	"fmt"
	"strconv"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
)

// report is a Result in the file's own words.
type report struct {
	Weight   float64     `json:"weight"`
	Gap      float64     `json:"gap"`
	Verified bool        `json:"verified"`
	Size     int64       `json:"size"` // counts every copy
	Edges    []namedEdge `json:"edges"`
	distinct int64
	noun     string // for what Size counts
	headings headings
	scene    scene
}

type namedEdge struct {
	From   string  `json:"from"`
	To     string  `json:"to"`
	Weight float64 `json:"weight"`
	Count  int64   `json:"count"`
}

func newReport(n *Network, r Result, opts WriteOptions) (report, error) {
	edges, endNames := r.Edges(), n.endNames
	out := report{Weight: r.Weight(), Gap: r.Gap(), Verified: opts.Verified, distinct: int64(len(edges)), noun: "edge", headings: n.headings}
	w, isWalk := r.(walk)
	if isWalk {
		edges, out.noun = w.Steps(), "step"
		endNames = func(e blossom.Edge) (from, to string) { return n.Name(e.F.ID()), n.Name(e.T.ID()) }
		out.headings.from, out.headings.to = weightedHeadings.from, weightedHeadings.to // a step may go against the file's columns
	}
	if err := checkEnds(edges); err != nil {
		return report{}, err
	}
	out.Edges = make([]namedEdge, len(edges))
	for i, e := range edges {
		from, to := endNames(e)
		out.Edges[i] = namedEdge{From: from, To: to, Weight: e.W, Count: e.Count}
		out.Size += e.Count
	}
	out.scene = n.scene(edges, DrawOptions{Walk: isWalk, Marked: opts.Marked, Caption: out.summary()})
	return out, nil
}

func (r report) rows(yield func([]string) bool) {
	row := func(from, to, weight, copies string) bool {
		cells := []string{from, to}
		if r.headings.weight != "" {
			cells = append(cells, weight)
		}
		if r.Size > int64(len(r.Edges)) {
			cells = append(cells, copies)
		}
		return yield(cells)
	}
	if len(r.Edges) == 0 || !row(r.headings.from, r.headings.to, r.headings.weight, "copies") {
		return
	}
	for _, e := range r.Edges {
		if !row(e.From, e.To, formatNumber(e.Weight), strconv.FormatInt(e.Count, 10)) {
			return
		}
	}
}

func (r report) summary() string {
	size := message.Count(r.Size, r.noun)
	if r.Size > r.distinct {
		size += fmt.Sprintf(" (%d distinct)", r.distinct)
	}
	return fmt.Sprintf("%s, total weight %s (%s)", size, formatNumber(r.Weight), quality(r.Gap, r.Verified))
}

func (r report) records(yield func([]string) bool) {
	if !yield([]string{"from", "to", "weight", "count"}) {
		return
	}
	for _, e := range r.Edges {
		if !yield([]string{textCell(e.From), textCell(e.To), formatNumber(e.Weight), strconv.FormatInt(e.Count, 10)}) {
			return
		}
	}
}

func (r report) draw() ([]byte, error) { return r.scene.marshal() }
