//go:build !safe

package input

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"sync/atomic"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// rows is how gonum's simple weighted graphs hold their edges: by one end, then by the other.
type rows = map[int64]map[int64]graph.WeightedEdge

// rowsOf returns the graph's own table of edges, to be read only, or nil.
//
// Every public way through these graphs allocates several times the size of the
// edges, and takes about as long as solving. The table is private, so it is
// found by name and type, and checked as it is read. If a later gonum lays it
// out differently, the graph is walked like any other. Only the exact types will
// do: one that embeds them may hide edges or change weights.
func rowsOf(g graph.Graph) rows {
	var name string
	switch g.(type) {
	case *simple.WeightedUndirectedGraph:
		name = "edges"
	case *simple.WeightedDirectedGraph:
		name = "from"
	default:
		return nil
	}
	field := reflect.ValueOf(g).Elem().FieldByName(name)
	if !field.IsValid() || field.Type() != reflect.TypeFor[rows]() {
		return nil
	}
	return *(*rows)(field.Addr().UnsafePointer())
}

// readTable reads the edges from the graph's private table, and reports whether it could.
func (g *Graph) readTable(from graph.Graph, monitor *control.Monitor) (ok bool, err error) {
	table := rowsOf(from)
	if table == nil {
		return false, nil
	}
	return g.readRows(from.(graph.Weighted), table, monitor)
}

// rowCost is the work of reading an entry of a map, beside that of reading an array.
const rowCost = 8

// rowBlock is the number of vertices that a reader takes at a time.
const rowBlock = 256

// readRows reads the edges in the order in which walk would find them, and
// reports whether the table was as expected. Two readers fill the arrays from
// either end until they meet, so neither has to know where the other will stop.
func (g *Graph) readRows(from graph.Weighted, table rows, monitor *control.Monitor) (ok bool, err error) {
	m := 0
	for _, row := range table {
		m += len(row)
	}
	if !g.directed {
		m /= 2
	}
	if m > flat.MaxEdges {
		return false, nil
	}
	g.U, g.V, g.W = make([]int32, m), make([]int32, m), make([]float64, m)

	var unclaimed atomic.Int64
	unclaimed.Store(int64(g.N))
	front := rowReader{Graph: g, table: table, unclaimed: &unclaimed, step: 1}
	back := rowReader{Graph: g, table: table, unclaimed: &unclaimed, step: -1, vertex: g.N - 1, edge: m - 1}
	control.Alongside(g.N, func() { back.readBlocks(new(control.Monitor)) }, func() { front.readBlocks(monitor) })
	if front.err != nil || front.faulty || back.faulty || front.edge != back.edge+1 {
		g.U, g.V, g.W = nil, nil, nil
		return false, front.err
	}

	// The methods of a caller's own edge type are called on the caller's goroutine only.
	for e, w := range g.W {
		if math.IsNaN(w) {
			g.W[e], _ = from.Weight(g.ID(g.U[e]), g.ID(g.V[e]))
			if err := monitor.Spend(rowCost); err != nil {
				return false, err
			}
		}
	}
	return true, nil
}

// A rowReader reads rows in one direction, from the next vertex into the next edge.
type rowReader struct {
	*Graph
	table              rows
	unclaimed          *atomic.Int64 // vertices
	vertex, edge, step int
	row                []rowEntry
	faulty             bool
	err                error
}

type rowEntry struct {
	v int32
	w float64
}

func (r *rowReader) readBlocks(monitor *control.Monitor) {
	for left := r.unclaimed.Add(-rowBlock) + rowBlock; left > 0; left = r.unclaimed.Add(-rowBlock) + rowBlock {
		for range min(left, rowBlock) {
			r.readRow(int32(r.vertex))
			r.vertex += r.step
			if r.err = monitor.Spend(rowCost * (1 + len(r.row))); r.err != nil || r.faulty {
				r.unclaimed.Store(0)
				return
			}
		}
	}
}

func (r *rowReader) readRow(u int32) {
	uid := r.ID(u)
	r.row = r.row[:0]
	for vid, e := range r.table[uid] {
		if vid < uid && !r.directed {
			continue
		}
		v, known := r.Vertex(vid)
		entry := rowEntry{v, math.NaN()}
		if plain, ok := e.(simple.WeightedEdge); ok {
			entry.w = plain.W
		}
		r.row, r.faulty = append(r.row, entry), r.faulty || !known
	}
	slices.SortFunc(r.row, func(a, b rowEntry) int { return r.step * cmp.Compare(a.v, b.v) })
	for _, entry := range r.row {
		if r.edge < 0 || r.edge >= len(r.W) {
			r.faulty = true
			return
		}
		r.U[r.edge], r.V[r.edge], r.W[r.edge] = u, entry.v, entry.w
		r.edge += r.step
	}
}
