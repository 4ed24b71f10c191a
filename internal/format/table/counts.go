package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/message"
)

// declaredCounts are a first line "NODES EDGES" or "NODES NODES EDGES", or one number that is either.
type declaredCounts struct {
	line         int
	nodes, edges int
	numbers      int  // on the line
	isVouched    bool // the caller has said that the line is no edge
}

func parseCounts(r row) (c declaredCounts, ok bool) {
	cells := r.cells[:r.width()]
	if len(cells) == 1 {
		cells = strings.Fields(cells[0]) // above rows with another separator
	}
	if n := len(cells); n == 0 || n > 3 || n == 3 && cells[0] != cells[1] {
		return c, false
	}
	nodes, errNodes := strconv.ParseUint(cells[0], 10, 31)
	edges, errEdges := strconv.ParseUint(cells[len(cells)-1], 10, 31)
	return declaredCounts{line: r.line, nodes: int(nodes), edges: int(edges), numbers: len(cells)}, errNodes == nil && errEdges == nil
}

func (c declaredCounts) covers(name string) bool {
	number, err := strconv.Atoi(name)
	return err == nil && 0 <= number && number <= c.nodes
}

// takeCounts removes a first line of counts, with the comments above it. It returns nil if there is none.
func (t *table) takeCounts(header network.Header) (*declaredCounts, error) {
	at := slices.IndexFunc(t.rows, func(r row) bool { return !text.IsComment(r.cell(0)) })
	if at < 0 || header == network.NoHeader {
		return nil, nil
	}
	first, rest := t.rows[at], t.rows[at+1:]
	c, ok := parseCounts(first)
	if !ok || len(rest) > 0 && !isID(rest[0].cell(0)) && (first.width() != 2 || rest[0].width() < 3 || !text.LooksNumeric(rest[0].cell(2))) {
		return nil, nil
	}
	couldBeEdge := first.width() > 1 && (len(rest) == 0 || first.width() == rest[0].width())
	fits := (c.edges == len(rest) || c.edges > len(rest) && !t.isLoaded()) &&
		!slices.ContainsFunc(rest, func(r row) bool { return !c.covers(r.cell(0)) || !c.covers(r.cell(1)) })
	switch c.isVouched = header == network.WithHeader; {
	case couldBeEdge && !fits:
		return nil, nil
	case !couldBeEdge, c.isVouched:
		t.rows = rest
		return &c, nil
	case t.delimiter == ' ' || t.delimiter == '\t':
		return nil, text.ErrorAt(c.line, "%w: this could be an edge, or the numbers of nodes and edges", network.ErrHeader)
	}
	t.warn("line %d is read as an edge, but could be the numbers of nodes and edges: ReadOptions.Header says which", c.line)
	return nil, nil
}

// checkCounts holds the edges against what was declared, if anything was.
func (l *list) checkCounts(c *declaredCounts) error {
	if c == nil {
		return nil
	}
	nodes := l.Nodes.Len() + l.secondEnds.Len()
	countsEdges := c.edges == l.Len() || c.numbers > 1 && 2*c.edges == l.Len() && l.IsSymmetric(nodes)
	countsNodes := c.nodes >= nodes || l.isTwoSided
	switch {
	case c.isVouched, c.numbers == 1 && (countsEdges || countsNodes):
	case !countsEdges || !countsNodes:
		return text.ErrorAt(c.line, "%w: this is no edge, nor does it count the %s and %s below it: is the file cut short?",
			network.ErrHeader, message.Count(nodes, "node"), message.Count(l.Len(), "edge"))
	}
	if c.nodes > nodes && (c.numbers > 1 || !countsEdges) && !l.isTwoSided {
		l.warn("line %d counts %s, but only the %d that have an edge are read: a DIMACS file can hold the others", c.line, message.Count(c.nodes, "node"), nodes)
	}
	return nil
}
