package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/picture"
)

// A Result is a set of edges that a solver chose.
type Result interface {
	Edges() []blossom.Edge
	Weight() float64
	Gap() float64
}

// A walk is a Result whose edges are taken in order.
type walk interface{ Steps() []blossom.Edge }

// A ranking is a Result with further criteria after its weight.
type ranking interface{ Criteria() []Criterion }

// A Criterion is a column that broke ties.
type Criterion struct {
	Column string    `json:"column"`
	Total  float64   `json:"total"`
	Values []float64 `json:"-"` // by line ID
}

// WriteEdges writes a set of edges, or a walk, in n's graph.
func WriteEdges(w io.Writer, n *network.Network, r Result, opts Options) error {
	d, err := newEdgeReport(n, r, opts)
	if err != nil {
		return err
	}
	return write(w, d, opts.Format)
}

// edgeReport is a Result in the file's own words.
type edgeReport struct {
	Weight   float64         `json:"weight"`
	Then     []Criterion     `json:"then,omitempty"`
	Gap      float64         `json:"gap"`
	Verified bool            `json:"verified"`
	Size     int64           `json:"size"` // counts every copy
	Edges    []namedEdge     `json:"edges"`
	LeftOut  *leftOut        `json:"unassigned,omitempty"` // nil unless this is an assignment
	Read     network.Summary `json:"read"`
	distinct int64
	noun     string // for what Size counts
	headings network.Headings
	scene    picture.Scene
}

type namedEdge struct {
	From   string    `json:"from"`
	To     string    `json:"to"`
	Weight float64   `json:"weight"`
	Count  int64     `json:"count"`
	Then   []float64 `json:"then,omitempty"`
}

func newEdgeReport(n *network.Network, r Result, opts Options) (edgeReport, error) {
	edges, endNames := r.Edges(), n.EndNames
	out := edgeReport{Weight: r.Weight(), Gap: r.Gap(), Verified: opts.Verified, Read: n.Summary(), distinct: int64(len(edges)), noun: "edge", headings: n.Headings}
	w, isWalk := r.(walk)
	if isWalk {
		edges, out.noun = w.Steps(), "step"
		endNames = func(e blossom.Edge) (from, to string) { return n.Name(e.F.ID()), n.Name(e.T.ID()) }
		out.headings.From, out.headings.To = network.Weighted.From, network.Weighted.To // a step may go against the file's columns
	}
	if err := picture.CheckEnds(edges); err != nil {
		return edgeReport{}, err
	}
	if ranked, ok := r.(ranking); ok {
		out.Then = ranked.Criteria()
	}
	out.Edges = make([]namedEdge, len(edges))
	written := network.Extent{Text: rowBytes(opts.Format) * int64(len(edges))} // and the names, which may be long and on many edges
	for i, e := range edges {
		from, to := endNames(e)
		written.Text += int64(len(from) + len(to))
		out.Edges[i] = namedEdge{From: from, To: to, Weight: e.W, Count: e.Count}
		for _, c := range out.Then {
			out.Edges[i].Then = append(out.Edges[i].Then, c.Values[e.Line])
		}
		out.Size += e.Count
	}
	out.scene = sceneOf(n, opts)
	out.scene.Chosen, out.scene.Walk, out.scene.Caption = edges, isWalk, out.summary()
	return out, n.Check(written)
}

// rowBytes is about what an edge takes in a format, apart from its names.
func rowBytes(format string) int64 {
	if strings.EqualFold(format, "json") {
		return 130
	}
	return 50
}

func (r edgeReport) rows(yield func([]string) bool) {
	row := func(from, to, weight, copies string, further []string) bool {
		cells := []string{from, to}
		if r.headings.Weight != "" {
			cells = append(cells, weight)
		}
		if r.Size > int64(len(r.Edges)) {
			cells = append(cells, copies)
		}
		return yield(append(cells, further...))
	}
	if len(r.Edges) == 0 || !row(r.headings.From, r.headings.To, r.headings.Weight, "copies", r.furtherTitles(printable)) {
		return
	}
	for _, e := range r.Edges {
		if !row(e.From, e.To, formatNumber(e.Weight), strconv.FormatInt(e.Count, 10), e.furtherCells()) {
			return
		}
	}
}

func (r edgeReport) remarks() []string { return r.LeftOut.lines() }

func (r edgeReport) summary() string {
	size := message.Count(r.Size, r.noun)
	if r.Size > r.distinct {
		size += fmt.Sprintf(" (%d distinct)", r.distinct)
	}
	totals := formatNumber(r.Weight)
	for _, c := range r.Then {
		totals += fmt.Sprintf(", then %s %s", printable(c.Column), formatNumber(c.Total))
	}
	return fmt.Sprintf("%s, total weight %s (%s)", size, totals, quality(r.Gap, r.Verified))
}

func (r edgeReport) furtherTitles(escape func(string) string) (titles []string) {
	for _, c := range r.Then {
		titles = append(titles, escape(c.Column))
	}
	return titles
}

func (e namedEdge) furtherCells() (cells []string) {
	for _, x := range e.Then {
		cells = append(cells, formatNumber(x))
	}
	return cells
}

func (r edgeReport) records(yield func([]string) bool) {
	if !yield(append([]string{"from", "to", "weight", "count"}, r.furtherTitles(textCell)...)) {
		return
	}
	for _, e := range r.Edges {
		if !yield(append([]string{textCell(e.From), textCell(e.To), formatNumber(e.Weight), strconv.FormatInt(e.Count, 10)}, e.furtherCells()...)) {
			return
		}
	}
	if r.LeftOut != nil {
		r.LeftOut.records(yield)
	}
}

func (r edgeReport) draw() ([]byte, error) { return r.scene.DOT() }
