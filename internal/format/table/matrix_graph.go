package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// hasSameTitles reports whether the rows and the columns name the same nodes, in any
// order. A triangle without its diagonal lacks one name at the top and one at the side.
func (l *layout) hasSameTitles() bool {
	if !l.hasTitles() || !l.hasLabels || len(l.rows) != l.width {
		return false
	}
	rows, columns, last := l.rowTitles(), l.columnNodes(), l.width-1
	isLower := last > 0 && slices.Equal(rows[:last], columns[1:]) && isAbsent(l.rows[0].cell(l.width))
	isUpper := last > 0 && slices.Equal(rows[1:], columns[:last]) && isAbsent(l.rows[last].cell(1))
	return slices.Equal(distinct(rows), distinct(columns)) || (isLower || isUpper) && isWord(rows[0])
}

// columnNodes returns the titles of the columns, spelt as those of the rows if they
// differ only as "New.York", which R writes at the top, does from "New York".
func (l *layout) columnNodes() []string {
	rows, columns := l.rowTitles(), l.columnTitles()
	isAlike := func(row, column string) bool {
		return row == column || isWord(row) && titleKey(row) != "" && titleKey(row) == titleKey(column)
	}
	if slices.EqualFunc(rows, columns, isAlike) && !slices.Equal(distinct(rows), distinct(columns)) {
		return rows
	}
	return columns
}

// soleTitles returns the names of the nodes of a square matrix that has titles on one
// side at most: those, or else 1, 2, …. Row numbers and R's V1, V2, … are no titles.
func (l *layout) soleTitles(rows, columns network.Names) (nodes network.Names, ok bool) {
	namesRows := l.hasLabels && !counts(l.rowTitles())
	namesColumns := l.hasTitles() && !(l.titles.cell(l.first()) == "V1" && isSeries(l.columnTitles()))
	switch {
	case len(l.rows) != l.width, l.width < 2, namesRows && namesColumns:
		return nodes, false
	case namesRows:
		return rows, true
	case namesColumns:
		return columns, true
	}
	return network.Numbered("", l.width), true
}

// isSymmetric reports whether a square matrix is its own transpose, or one triangle with no diagonal.
func (m entries) isSymmetric() bool {
	s := square{size: m.width, values: m.values}
	_, _, differs := s.firstDifference()
	return !differs || m.width > 2 && s.hasEmptyDiagonal() && (s.isHalf(math.IsNaN) || s.transposed().isHalf(math.IsNaN))
}

// symmetricGraph reads a square matrix as a graph, though its titles do not say that it is one.
func (m entries) symmetricGraph(nodes network.Names, directed bool) (*network.Network, error) {
	s := square{size: m.width, values: m.values, names: nodes}
	n, err := s.graph(directed)
	if err == nil && !directed && !s.hasEmptyDiagonal() {
		n.Warnings = append(n.Warnings, "the symmetric matrix is read as a graph, without its diagonal: WithBipartite(true) reads it as rows against columns")
	}
	return n, err
}

// warnOfUnlikeTitles is for the matrix of a graph in which titles are misspelt, shortened or missing.
func (m entries) warnOfUnlikeTitles(columns network.Names) []string {
	const cure = "WithBipartite(true) says that this is meant"
	for _, title := range m.rowTitles() {
		if isWord(title) && columns.Has(title) {
			return []string{fmt.Sprintf("%s titles a row and a column, which are read as two nodes since other titles differ: %s", text.Excerpt(title), cure)}
		}
	}
	if len(m.rows) == m.width && m.width > 2 && m.isSymmetric() {
		return []string{"the matrix is symmetric, but is read as rows against columns since their titles differ: " + cure}
	}
	return nil
}

// graph reads a matrix whose rows and columns name the same nodes.
func (m entries) graph(rows, columns []string, directed bool) (*network.Network, error) {
	var s square
	order := slices.Concat(rows, columns)
	if !slices.Contains(rows, columns[0]) {
		order = slices.Concat(columns, rows) // a lower triangle has no row for its first node
	}
	for _, title := range order {
		s.names.ID(title)
	}
	s.size = s.names.Len()
	s.values = slices.Repeat([]float64{math.NaN()}, s.size*s.size)
	for column, title := range columns {
		v := int(s.names.ID(title))
		for row, title := range rows {
			s.values[int(s.names.ID(title))*s.size+v] = m.at(row, column)
		}
	}
	return s.graph(directed)
}

// A square is the matrix of a graph, with its rows and columns in the same order. NaN is an absent entry.
type square struct {
	size         int
	values       []float64
	names        network.Names
	isTransposed bool
}

func (s square) at(u, v int) float64 {
	if s.isTransposed {
		u, v = v, u
	}
	return s.values[u*s.size+v]
}

func (s square) transposed() square {
	s.isTransposed = !s.isTransposed
	return s
}

// above yields the cells above the diagonal.
func (s square) above(yield func(u, v int) bool) {
	for u := range s.size {
		for v := u + 1; v < s.size; v++ {
			if !yield(u, v) {
				return
			}
		}
	}
}

// isHalf reports whether all that stands below the diagonal is filler.
func (s square) isHalf(isFiller func(float64) bool) bool {
	for u, v := range s.above {
		if !isFiller(s.at(v, u)) {
			return false
		}
	}
	return true
}

func (s square) firstDifference() (u, v int, found bool) {
	for u, v := range s.above {
		if cmp.Compare(s.at(u, v), s.at(v, u)) != 0 {
			return u, v, true
		}
	}
	return 0, 0, false
}

func (s square) hasEmptyDiagonal() bool {
	for v := range s.size {
		if x := s.at(v, v); x != 0 && !math.IsNaN(x) && !math.IsInf(x, 0) {
			return false
		}
	}
	return true
}

// upperHalf returns the matrix turned so that its edges stand above the diagonal.
func (s square) upperHalf() (half square, warnings []string, err error) {
	u, v, differs := s.firstDifference()
	if !differs {
		return s, nil, nil
	}
	for _, half := range []square{s, s.transposed()} {
		if half.isHalf(math.IsNaN) {
			return half, nil, nil
		}
	}
	for _, half := range []square{s, s.transposed()} {
		if s.size > 2 && half.isHalf(func(x float64) bool { return x == 0 }) {
			return half, []string{"one triangle of the matrix is all zeros, and only the other is read: WithBipartite(true) reads both, as rows against columns"}, nil
		}
	}
	entry := func(u, v int) string { return strings.Replace(fmt.Sprint(s.at(u, v)), "NaN", "empty", 1) }
	return s, nil, text.Errorf("the matrix is not symmetric: %s to %s is %s, but the way back is %s; WithBipartite(true) reads it as rows against columns, and ReadOptions.Directed as arcs",
		text.Excerpt(s.names.At(int32(u))), text.Excerpt(s.names.At(int32(v))), entry(u, v), entry(v, u))
}

func (s square) graph(directed bool) (n *network.Network, err error) {
	var warnings []string
	if !directed {
		if s, warnings, err = s.upperHalf(); err != nil {
			return nil, err
		}
	}
	edges := network.Edges{Directed: directed}
	add := func(u, v int) {
		if x := s.at(u, v); !math.IsNaN(x) {
			edges.Add(int32(u), int32(v), x)
		}
	}
	for u, v := range s.above {
		if add(u, v); directed {
			add(v, u)
		}
	}
	if slices.Contains(edges.W.All(), 0) {
		warnings = append(warnings, "the zeros of the matrix are read as edges of weight 0; an empty cell or NA is no edge")
	}
	n = edges.Network(s.size, network.Weighted)
	n.Names, n.Warnings = s.names, append(warnings, s.names.WarnOfLookalikes()...)
	return n, nil
}
