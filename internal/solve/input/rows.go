//go:build !safe

package input

import (
	"math"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"golang.org/x/sys/cpu"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// rows is how gonum's simple weighted graphs hold their edges: by one end, then by the other.
type (
	rows = map[int64]row
	row  = map[int64]graph.WeightedEdge
)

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
	byID := rowsOf(from)
	if byID == nil {
		return false, nil
	}
	return g.readRows(from.(graph.Weighted), byID, monitor)
}

// rowCost is the work of reading an entry of a map, beside that of reading an array.
const rowCost = 8

// rowBlock is the number of vertices that a reader takes at a time.
const rowBlock = 16

// readRows reads the edges in the order in which walk would find them, and
// reports whether the table was as expected. Two readers fill the arrays from
// either end until they meet, so neither has to know where the other will stop.
func (g *Graph) readRows(from graph.Weighted, byID rows, monitor *control.Monitor) (ok bool, err error) {
	shared := tables.Get().(*table)
	defer shared.release()
	m, ok := shared.list(g.Nodes, byID)
	work := rowCost * (g.N + m)
	if !g.directed {
		m /= 2
	}
	if !ok || m > flat.MaxEdges {
		return false, nil
	}
	g.makeEdges(m)

	front, back := &shared.front, &shared.back
	*front = rowReader{Graph: g, table: shared, step: 1}
	*back = rowReader{Graph: g, table: shared, step: -1, vertex: g.N - 1, edge: m - 1}
	control.Alongside(work, func() { back.readBlocks(new(control.Monitor)) }, func() { front.readBlocks(monitor) })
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

// A table is what the two readers share.
type table struct {
	rows      []row        // by vertex
	unclaimed atomic.Int64 // vertices
	front     rowReader
	_         cpu.CacheLinePad
	back      rowReader
}

var tables = sync.Pool{New: func() any { return new(table) }}

// list puts the rows in order and counts their entries. It fails if a row is not that of a node.
func (t *table) list(nodes Nodes, byID rows) (entries int, ok bool) {
	t.rows = primitive.Zeroed(t.rows, nodes.N)
	t.unclaimed.Store(int64(nodes.N))
	for id, row := range byID {
		v, known := nodes.Vertex(id)
		if !known {
			return 0, false
		}
		t.rows[v] = row
	}
	for _, row := range t.rows {
		entries += len(row)
	}
	return entries, true
}

// release keeps nothing of the caller's graph alive.
func (t *table) release() {
	if len(t.rows) <= reusedEdges {
		clear(t.rows)
		t.front, t.back = rowReader{}, rowReader{}
		tables.Put(t)
	}
}

// A rowReader reads rows in one direction, from the next vertex into the next edge.
//
// Most of its time would go to cache misses: for a map, for its entries, and for
// each edge. So it takes each of those steps for many rows at once, and the misses overlap.
type rowReader struct {
	*Graph
	*table
	vertex, edge, step int
	faulty             bool
	err                error
}

// An entry is an edge whose weight has yet to be read.
type entry struct {
	edge       graph.WeightedEdge
	end, index int32
}

// entriesAtOnce is how many entries wait to be weighed together.
const entriesAtOnce = 64

func (r *rowReader) readBlocks(monitor *control.Monitor) {
	entries := make([]entry, 0, 2*entriesAtOnce)
	for left := r.unclaimed.Add(-rowBlock) + rowBlock; left > 0; left = r.unclaimed.Add(-rowBlock) + rowBlock {
		count := int(min(left, rowBlock))
		r.fetch(count)
		for range count {
			u := int32(r.vertex)
			if entries = r.readRow(u, entries); len(entries) >= entriesAtOnce {
				entries = r.weigh(entries)
			}
			r.vertex += r.step
			if r.err = monitor.Spend(rowCost * (1 + len(r.rows[u]))); r.err != nil || r.faulty {
				r.unclaimed.Store(0)
				return
			}
		}
	}
	r.weigh(entries)
}

// fetch brings the next rows into the cache, by asking each for a loop. A simple graph has none.
func (r *rowReader) fetch(count int) {
	for u := r.vertex; count > 0; u, count = u+r.step, count-1 {
		if _, loop := r.rows[u][r.ID(int32(u))]; loop {
			r.faulty = true
		}
	}
}

// readRow puts the ends of the edges from u in the arrays, and appends their entries.
func (r *rowReader) readRow(u int32, entries []entry) []entry {
	row, least, first := r.rows[u], u+1, len(entries)
	if r.directed {
		least = 0
	}
	entries = slices.Grow(entries, len(row)+1)
	found, n := entries[first:cap(entries)], 0
	// Asking for each later vertex finds them in order, and is quicker if they are few.
	inOrder := r.N-int(least) <= len(row)+1
	for v := least; inOrder && int(v) < r.N && n < len(row); v++ {
		if e, ok := row[r.ID(v)]; ok {
			found[n], n = entry{edge: e, end: v}, n+1
		}
	}
	if !inOrder {
		for id, e := range row {
			v, known := r.Vertex(id)
			if !known {
				r.faulty = true
			}
			if found[n] = (entry{edge: e, end: v}); v >= least {
				n++
			}
		}
	}
	if n == 0 || r.faulty || !r.place(u, found[:n], inOrder) {
		return entries
	}
	return entries[:first+n]
}

// place gives the edges from u their indices, in order of their other ends, and reports whether there was room.
func (r *rowReader) place(u int32, entries []entry, inOrder bool) bool {
	n := len(entries)
	first := min(r.edge, r.edge+r.step*(n-1))
	if r.edge += r.step * n; first < 0 || first+n > len(r.W) {
		r.faulty = true
		return false
	}
	us, vs := r.U[first:first+n], r.V[first:first+n]
	if !inOrder && n > shortRow {
		for i, e := range entries {
			vs[i] = e.end
		}
		slices.Sort(vs)
	}
	for at := range entries {
		e := &entries[at]
		if !inOrder && n > shortRow {
			at, _ = slices.BinarySearch(vs, e.end)
		} else if !inOrder {
			at = countBelow(entries, e.end)
		}
		us[at], vs[at], e.index = u, e.end, int32(first+at)
	}
	return true
}

// weigh reads the weights of gonum's own edges, marks the others with NaN, and returns the list emptied.
func (r *rowReader) weigh(entries []entry) []entry {
	weights := r.W
	for _, e := range entries {
		if plain, ok := e.edge.(simple.WeightedEdge); ok {
			weights[e.index] = plain.W
		} else {
			weights[e.index] = math.NaN()
		}
	}
	return entries[:0]
}

// In a row this short, counting is quicker than sorting, whose branches cannot be predicted.
const shortRow = 32

func countBelow(entries []entry, v int32) (count int) {
	for i := range entries {
		count += int(uint32(entries[i].end-v) >> 31)
	}
	return count
}
