package input

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
)

// A Line is one of the edges between two given nodes.
type Line struct {
	ID int64
	W  float64
}

// A lineReader appends the edges between two neighbours to a list.
type lineReader func(list []Line, uid, vid int64) ([]Line, error)

// lineReaderFor prefers lines to Weight, which on a multigraph merges parallel
// lines. Where there is nothing to merge, the two must agree.
func lineReaderFor(g graph.Graph, nodes Nodes) (_ lineReader, isMultigraph bool) {
	read, isMultigraph := trustingLineReader(g, nodes)
	weights, hasWeight := g.(weigher)
	if !isMultigraph || !hasWeight || isKnownConsistent(g) {
		return read, isMultigraph
	}
	return func(list []Line, uid, vid int64) ([]Line, error) {
		lines, err := read(list, uid, vid)
		if err != nil || len(lines) != len(list)+1 || uid == vid {
			return lines, err
		}
		only := lines[len(list)].W
		if w, ok := weights.Weight(uid, vid); !ok || cmp.Compare(w, only) != 0 {
			return nil, fmt.Errorf("%w: the only line between %s weighs %v, but the graph's Weight method returns (%v, %t); "+
				"solvers read a multigraph by its lines, so WeightedLines must give the weights that you mean", blossom.ErrInvalidInput, nodes.bothEnds(uid, vid), only, w, ok)
		}
		return lines, nil
	}, true
}

func trustingLineReader(g graph.Graph, nodes Nodes) (_ lineReader, isMultigraph bool) {
	switch g := g.(type) {
	case graph.WeightedMultigraph:
		return func(list []Line, uid, vid int64) ([]Line, error) {
			for it := g.WeightedLines(uid, vid); it != nil && it.Next(); {
				l := it.WeightedLine()
				if l == nil {
					return nil, nilLineError(nodes, uid, vid)
				}
				list = append(list, Line{l.ID(), l.Weight()})
			}
			return list, nil
		}, true
	case graph.Multigraph:
		return func(list []Line, uid, vid int64) ([]Line, error) {
			for it := g.Lines(uid, vid); it != nil && it.Next(); {
				l := it.Line()
				if l == nil {
					return nil, nilLineError(nodes, uid, vid)
				}
				list = append(list, Line{l.ID(), 1})
			}
			return list, nil
		}, true
	case weigher:
		return func(list []Line, uid, vid int64) ([]Line, error) {
			// Weight(x, x) is a graph's "self" value, not the weight of a loop.
			if weighted, ok := g.(graph.Weighted); ok && uid == vid {
				if loop := weighted.WeightedEdge(uid, vid); loop != nil {
					return append(list, Line{W: loop.Weight()}), nil
				}
			} else if w, ok := g.Weight(uid, vid); ok {
				return append(list, Line{W: w}), nil
			}
			return list, nil
		}, false
	}
	return func(list []Line, _, _ int64) ([]Line, error) { return append(list, Line{W: 1}), nil }, false
}

// weigher is the part of graph.Weighted that an implicit graph may stop at.
type weigher interface {
	Weight(xid, yid int64) (w float64, ok bool)
}

func nilLineError(nodes Nodes, uid, vid int64) error {
	return fmt.Errorf("%w: the graph lists a nil line between %s", blossom.ErrInvalidInput, nodes.bothEnds(uid, vid))
}

func (t Nodes) bothEnds(uid, vid int64) string {
	u, _ := t.Vertex(uid)
	v, _ := t.Vertex(vid)
	return t.Name(u) + " and " + t.Name(v)
}

// sorted returns the lines from u to v in order of ID, reusing the buffer.
func (read lineReader) sorted(buffer []Line, uid, vid int64) ([]Line, error) {
	lines, err := read(buffer[:0], uid, vid)
	slices.SortFunc(lines, func(a, b Line) int { return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(a.W, b.W)) })
	return lines, err
}
