//go:build !safe

package input

import (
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
	var index int
	switch g.(type) {
	case *simple.WeightedUndirectedGraph:
		index = undirectedRows
	case *simple.WeightedDirectedGraph:
		index = directedRows
	default:
		return nil
	}
	if index < 0 {
		return nil
	}
	return *(*rows)(reflect.ValueOf(g).Elem().Field(index).Addr().UnsafePointer())
}

var (
	undirectedRows = rowsField[simple.WeightedUndirectedGraph]("edges")
	directedRows   = rowsField[simple.WeightedDirectedGraph]("from")
)

// rowsField returns the index of the named field, or -1 unless it is a table of rows.
func rowsField[G any](name string) int {
	field, ok := reflect.TypeFor[G]().FieldByName(name)
	if !ok || len(field.Index) != 1 || field.Type != reflect.TypeFor[rows]() {
		return -1
	}
	return field.Index[0]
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
	ends               []int32              // scratch for a long row
	edges              []graph.WeightedEdge // likewise
	faulty             bool
	err                error
}

func (r *rowReader) readBlocks(monitor *control.Monitor) {
	for left := r.unclaimed.Add(-rowBlock) + rowBlock; left > 0; left = r.unclaimed.Add(-rowBlock) + rowBlock {
		for range min(left, rowBlock) {
			length := r.readRow(int32(r.vertex))
			r.vertex += r.step
			if r.err = monitor.Spend(rowCost * (1 + length)); r.err != nil || r.faulty {
				r.unclaimed.Store(0)
				return
			}
		}
	}
}

// readRow returns the length of the row. It looks into the edges only after the map, so that their cache misses overlap.
func (r *rowReader) readRow(u int32) int {
	row, least := r.table[r.ID(u)], u
	if r.directed {
		least = 0
	}
	ends, edges := make([]int32, shortRow), make([]graph.WeightedEdge, shortRow)
	if len(row) > shortRow {
		r.ends, r.edges = slices.Grow(r.ends, len(row)), slices.Grow(r.edges, len(row))
		ends, edges = r.ends[:len(row)], r.edges[:len(row)]
	}
	// Asking for each later vertex finds them in order, and is quicker if they are few.
	n, inOrder := 0, r.N-int(least) <= len(row)+1
	for v := least; inOrder && int(v) < r.N && n < len(row); v++ {
		if e, ok := row[r.ID(v)]; ok {
			ends[n], edges[n], n = v, e, n+1
		}
	}
	if !inOrder {
		for vid, e := range row {
			v, known := r.Vertex(vid)
			if ends[n], edges[n], r.faulty = v, e, r.faulty || !known; v >= least {
				n++
			}
		}
	}
	if n > 0 && !r.faulty {
		r.store(u, ends[:n], edges[:n], inOrder)
	}
	return len(row)
}

// store puts the edges at u in the arrays, in order of their other ends.
func (r *rowReader) store(u int32, ends []int32, edges []graph.WeightedEdge, inOrder bool) {
	n := len(ends)
	first := min(r.edge, r.edge+r.step*(n-1))
	if r.edge += r.step * n; first < 0 || first+n > len(r.W) {
		r.faulty = true
		return
	}
	us, vs, ws := r.U[first:first+n], r.V[first:first+n], r.W[first:first+n]
	if !inOrder && n > shortRow {
		copy(vs, ends)
		slices.Sort(vs)
	}
	for at, v := range ends {
		w := math.NaN()
		if plain, ok := edges[at].(simple.WeightedEdge); ok {
			w = plain.W
		}
		if !inOrder && n > shortRow {
			at, _ = slices.BinarySearch(vs, v)
		} else if !inOrder {
			at = countBelow(ends, v)
		}
		us[at], vs[at], ws[at] = u, v, w
	}
}

// In a row this short, counting is quicker than sorting, whose branches cannot be predicted.
const shortRow = 32

func countBelow(vertices []int32, v int32) (count int) {
	for _, u := range vertices {
		count += int(uint32(u-v) >> 31)
	}
	return count
}
