package network

import (
	"slices"
	"strconv"
	"strings"
)

// A Side is one of the two sets of nodes of a two-sided graph.
type Side int

const (
	Rows Side = iota
	Columns
)

// sideTitles can always stand before a name, whatever the file's own titles are.
var sideTitles = [2]string{Rows: "row", Columns: "column"}

// Sides names the nodes of a two-sided graph. The rows have the first IDs, and the
// columns the rest. A row and a column may have the same name.
type Sides struct {
	Names  [2]Names  // by Side
	titles [2]string // tell namesakes apart, as in "student:1"
	shared bool      // there are namesakes
}

// Numbered returns the names prefix1, prefix2 and so on, for a side with no titles.
func Numbered(prefix string, count int) (names Names) {
	for i := range count {
		names.ID(prefix + strconv.Itoa(i+1))
	}
	return names
}

// TwoSided returns the graph of edges from a row U to a column V, each counted
// from 0 on its own side. It renumbers V.
func (l *Edges) TwoSided(rows, columns Names, h Headings) *Network {
	for e := range l.V.All() {
		*l.V.At(e) += int32(rows.Len())
	}
	n := l.Network(rows.Len()+columns.Len(), h)
	n.Sides = &Sides{Names: [2]Names{rows, columns}, titles: sideTitles}
	for v := int32(0); int(v) < rows.Len() && !n.Sides.shared; v++ {
		n.Sides.shared = columns.Has(rows.At(v))
	}
	isOwn := func(title string) bool {
		return !strings.Contains(title, ":") && !slices.Contains([]string{"", "from", "to", "row", "column"}, strings.ToLower(title))
	}
	if isOwn(h.From) && isOwn(h.To) && !strings.EqualFold(h.From, h.To) {
		n.Sides.titles = [2]string{h.From, h.To}
	}
	return n
}

// Span returns the IDs of a side's nodes, from first up to but not including end.
func (s *Sides) Span(side Side) (first, end int64) {
	if side == Columns {
		first = int64(s.Names[Rows].Len())
	}
	return first, first + int64(s.Names[side].Len())
}

// Of returns a node's side, and its name there.
func (s *Sides) Of(id int64) (Side, string) {
	if first, _ := s.Span(Columns); id >= first {
		return Columns, s.Names[Columns].At(int32(id - first))
	}
	return Rows, s.Names[Rows].At(int32(id))
}

// Titled returns the side that a word stands for.
func (s *Sides) Titled(title string) (side Side, ok bool) {
	for side := Rows; side <= Columns; side++ {
		if strings.EqualFold(title, s.titles[side]) || strings.EqualFold(title, sideTitles[side]) {
			return side, true
		}
	}
	return 0, false
}

// FindOn returns the ID of the node with a name on one side.
func (s *Sides) FindOn(side Side, name string) (id int64, ok bool) {
	first, _ := s.Span(side)
	place, ok := s.Names[side].Find(name)
	return first + int64(place), ok
}

// name differs from that of every other node.
func (s *Sides) name(id int64) string {
	side, name := s.Of(id)
	if s.shared {
		return s.titles[side] + ":" + name
	}
	return name
}

// find takes a name that only one side has, or any name after its side's title.
func (s *Sides) find(name string) (id int64, ok bool) {
	row, isRow := s.FindOn(Rows, name)
	column, isColumn := s.FindOn(Columns, name)
	if title, rest, hasTitle := strings.Cut(name, ":"); hasTitle && (s.shared || isRow == isColumn) {
		if side, ok := s.Titled(title); ok {
			return s.FindOn(side, rest)
		}
	}
	if isRow {
		return row, !isColumn
	}
	return column, isColumn
}
