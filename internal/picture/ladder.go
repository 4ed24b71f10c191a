package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// A ladder puts two sides in two columns, with few crossings. The nodes that
// chosen edges join form a block of rows, so a matching's edges are level.
type ladder struct {
	blocks        []*block
	chosen, faded [][]int   // by node: its neighbours
	row           []float64 // by node
}

// A block has the nodes of each side, from the top.
type block [2][]int

func (b *block) rows() int { return max(len(b[0]), len(b[1])) }

func newLadder(nodes []graph.Node, side func(id int64) int, chosen, faded []blossom.Edge) *ladder {
	index := make(map[int64]int, len(nodes))
	for v, n := range nodes {
		index[n.ID()] = v
	}
	joined := primitive.NewUnionFind(len(nodes))
	for _, e := range chosen {
		joined.Join(int32(index[e.F.ID()]), int32(index[e.T.ID()]))
	}
	l := &ladder{chosen: neighbours(index, chosen), faded: neighbours(index, faded), row: make([]float64, len(nodes))}
	blockOf, leftOut := make(map[int32]*block), new(block)
	for _, v := range inLayers(l.chosen, inLayers(neighbours(index, slices.Concat(chosen, faded)), ordinals(len(nodes)))) {
		b, root := leftOut, joined.Root(int32(v))
		if len(l.chosen[v]) > 0 {
			if blockOf[root] == nil {
				blockOf[root] = new(block)
				l.blocks = append(l.blocks, blockOf[root])
			}
			b = blockOf[root]
		}
		column := &b[side(nodes[v].ID())]
		*column = append(*column, v)
	}
	l.untangle(leftOut)
	for i := range leftOut.rows() { // a row each, so that panels can part them
		l.blocks = append(l.blocks, &block{rowOf(leftOut[0], i), rowOf(leftOut[1], i)})
	}
	return l
}

func ordinals(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	return list
}

// inLayers lists the components in the order in which they are first met, each breadth first
// from a node at its rim. That unfolds a path or a band, which barycentres alone leave tangled.
func inLayers(neighbours [][]int, met []int) (order []int) {
	visits := make([]int, len(met))
	search := func(from, visit int) []int {
		found := []int{from}
		visits[from] = visit
		for i := 0; i < len(found); i++ {
			for _, v := range neighbours[found[i]] {
				if visits[v] < visit {
					visits[v], found = visit, append(found, v)
				}
			}
		}
		return found
	}
	for _, v := range met {
		if visits[v] == 0 {
			component := search(v, 1)
			component = search(component[len(component)-1], 2)
			slices.Reverse(component) // to start near v
			order = append(order, component...)
		}
	}
	return order
}

func rowOf(column []int, i int) []int { return column[min(i, len(column)):min(i+1, len(column))] }

func neighbours(index map[int64]int, edges []blossom.Edge) [][]int {
	lists := make([][]int, len(index))
	for _, e := range edges {
		u, v := index[e.F.ID()], index[e.T.ID()]
		lists[u], lists[v] = append(lists[u], v), append(lists[v], u)
	}
	return lists
}

// untangle is the barycentre method: each block, and each node within its block,
// moves to the mean row of its neighbours. Those left out stay at the bottom.
func (l *ladder) untangle(leftOut *block) {
	const sweeps = 40
	for sweep := range sweeps {
		l.stack(append(l.blocks, leftOut))
		side := sweep % 2
		for _, b := range l.blocks {
			sortBy(b[side], func(v int) float64 { return l.meanRow(l.chosen, v) })
		}
		sortBy(leftOut[side], func(v int) float64 { return l.meanRow(l.faded, v) })
		sortBy(l.blocks, func(b *block) float64 { return l.meanRow(l.faded, slices.Concat(b[0], b[1])...) })
	}
}

// stack sets the rows of the blocks' nodes, from 0. It spreads the shorter side of each along the longer.
func (l *ladder) stack(blocks []*block) {
	top := 0.0
	for _, b := range blocks {
		for _, column := range b {
			for i, v := range column {
				l.row[v] = top + (float64(i)+0.5)*float64(b.rows())/float64(len(column))
			}
		}
		top += float64(b.rows())
	}
}

// meanRow counts the nodes' own rows a little, which settles ties and keeps a node with no neighbours still.
func (l *ladder) meanRow(neighbours [][]int, nodes ...int) float64 {
	const own = 0.25
	var sum, weight float64
	for _, v := range nodes {
		sum, weight = sum+own*l.row[v], weight+own
		for _, u := range neighbours[v] {
			sum, weight = sum+l.row[u], weight+1
		}
	}
	return math.Round(sum / weight * 1e6) // so that fused arithmetic does not break ties
}

func sortBy[T comparable](items []T, key func(T) float64) {
	keys := make(map[T]float64, len(items))
	for _, item := range items {
		keys[item] = key(item)
	}
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(keys[a], keys[b]) })
}

// panels cuts the ladder, between blocks, into parts of about so many rows.
func (l *ladder) panels(rows int) (panels [][]*block) {
	height := rows
	for _, b := range l.blocks {
		if height >= rows {
			panels, height = append(panels, nil), 0
		}
		panels[len(panels)-1], height = append(panels[len(panels)-1], b), height+b.rows()
	}
	return panels
}
