package certify

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

// lollipop is the edge 0-1, the blossom 1-2-3 whose far side is negative, the tail 3-4, and 5 out of reach.
func lollipop() (Graph, dual.Paths) {
	g := Graph{N: 6, U: []int32{0, 1, 2, 3, 3, 0}, V: []int32{1, 2, 3, 1, 4, 4}, W: []int64{-2, -3, 2, -4, -5, -20}, Name: func(v int32) string { return fmt.Sprint(v) }}
	return g, dual.Paths{
		Distance: []int64{0, 2, 4, 3, 8, dual.Unlimited}, Whole: 16, Order: []int32{0, 1, 2, 3, 4},
		Nodes: []dual.PathNode{
			{Parent: none, Start: 0, End: 1, Z: -16, Base: 0, BaseEdge: none, Link: none},
			{Parent: none, Start: 1, End: 4, Z: -7, Base: 1, BaseEdge: 0, Link: none},
			{Parent: 1, Start: 1, End: 2, Z: -5, Base: 1, BaseEdge: 0, Link: 1, LinkFrom: 1},
			{Parent: 1, Start: 2, End: 3, Z: -1, Base: 2, BaseEdge: 2, Link: 2, LinkFrom: 2},
			{Parent: 1, Start: 3, End: 4, Z: -3, Base: 3, BaseEdge: 2, Link: 3, LinkFrom: 3},
			{Parent: none, Start: 4, End: 5, Z: 0, Base: 4, BaseEdge: 4, Link: none},
		},
	}
}

type pathProof struct {
	Graph
	dual.Paths
	source int32
}

func (p *pathProof) addEdge(u, v int32, w int64) {
	p.U, p.V, p.W = append(p.U, u), append(p.V, v), append(p.W, w)
}

func (p *pathProof) link(node int, e, from int32) {
	p.Nodes[node].Link, p.Nodes[node].LinkFrom = e, from
}

// adopt gives a node a leaf for its parent, and the source a link e that passes for a sibling's.
func (p *pathProof) adopt(node int, e, from int32) {
	p.Nodes[node].Parent = 2
	p.link(0, e, from)
}

func weightedLollipop() *pathProof {
	g, p := lollipop()
	return &pathProof{Graph: g, Paths: p}
}

// flatLollipop has only weights and labels of 0. They fit any shape, so a flaw in the shape is the only one.
func flatLollipop() *pathProof {
	p := weightedLollipop()
	clear(p.W)
	clear(p.Distance[:5])
	p.Whole = 0
	for i := range p.Nodes {
		p.Nodes[i].Z = 0
	}
	return p
}

// digon is a blossom of two parallel edges, based at the source, and as flat.
func digon() *pathProof {
	return &pathProof{
		Graph: Graph{N: 2, U: []int32{0, 0}, V: []int32{1, 1}, W: []int64{0, 0}, Name: tenfold},
		Paths: dual.Paths{Distance: []int64{0, 0}, Order: []int32{0, 1}, Nodes: []dual.PathNode{
			{Parent: none, Start: 0, End: 2, Base: 0, BaseEdge: none, Link: none},
			{Parent: 0, Start: 0, End: 1, Base: 0, BaseEdge: none, Link: 0, LinkFrom: 0},
			{Parent: 0, Start: 1, End: 2, Base: 1, BaseEdge: 0, Link: 1, LinkFrom: 1},
		}},
	}
}

func TestPathsVerdicts(t *testing.T) {
	type proof = pathProof
	const start, tree, cycle = "start at the source", "listed as a tree", "not a cycle"
	weighted, flat := weightedLollipop, flatLollipop
	for name, test := range map[string]struct {
		build  func() *proof
		tamper func(*proof)
		want   string
	}{
		"absent edges":                 {weighted, func(p *proof) { p.addEdge(0, 5, dual.Absent); p.addEdge(0, 2, dual.Absent) }, ""},
		"a negative loop out of reach": {weighted, func(p *proof) { p.addEdge(5, 5, math.MaxInt64) }, ""},

		"a source before the first": {flat, func(p *proof) { p.source = -1 }, start},
		"a source after the last":   {flat, func(p *proof) { p.source = 6 }, start},
		"a distance too many":       {flat, func(p *proof) { p.Distance = append(p.Distance, 0) }, start},
		"every distance raised":     {digon, func(p *proof) { p.Distance, p.Whole = []int64{1, 1}, 2 }, start},
		"an edge out of reach":      {flat, func(p *proof) { p.addEdge(0, 5, 0) }, "has no distance"},

		"a distance without a leaf": {flat, func(p *proof) { p.Distance[5] = 0 }, "every node"},
		"a leaf too few":            {flat, func(p *proof) { p.Nodes = p.Nodes[:5] }, "nodes in reach"},
		"one leaf twice":            {digon, func(p *proof) { p.Nodes[1].Parent = none; p.Nodes = []dual.PathNode{p.Nodes[1], p.Nodes[1]} }, tree},
		"a root with a parent":      {flat, func(p *proof) { p.adopt(5, 4, 3); p.link(5, 5, 4) }, tree},
		"a child of another":        {flat, func(p *proof) { p.adopt(4, 2, 2) }, tree},
		"a blossom that never ends": {flat, func(p *proof) {
			p.Nodes = append(p.Nodes, p.Nodes[5])
			p.Nodes[5].End, p.Nodes[6].Parent = 6, 5
		}, "nodes in reach"},
		"a positive label":           {weighted, func(p *proof) { p.Nodes[5].Z = 1 }, "negative or out of range"},
		"a label without a negative": {weighted, func(p *proof) { p.Nodes[5].Z = math.MinInt64 }, "negative or out of range"},

		"a base that is not first": {flat, func(p *proof) {
			p.Nodes[1].Base, p.Nodes[2].Base = 3, 3
			p.Nodes[1].BaseEdge, p.Nodes[2].BaseEdge, p.Nodes[5].BaseEdge = 4, 4, 5
		}, "start at its base"},
		"a base edge at the source": {flat, func(p *proof) { p.Nodes[0].BaseEdge = 0 }, "not based there"},
		"a source that is no base":  {digon, func(p *proof) { p.source, p.Nodes[2].BaseEdge = 1, none }, "no base edge"},
		"no base edge":              {flat, func(p *proof) { p.Nodes[5].BaseEdge = none }, "no base edge"},
		"a base edge past the end":  {flat, func(p *proof) { p.Nodes[5].BaseEdge = 6 }, "no base edge"},
		"an absent base edge":       {flat, func(p *proof) { p.W[4] = dual.Absent }, "no base edge"},
		"a base edge elsewhere":     {flat, func(p *proof) { p.Nodes[5].BaseEdge = 0 }, "no base edge"},
		"a base edge inside":        {flat, func(p *proof) { p.Nodes[1].BaseEdge, p.Nodes[2].BaseEdge = 1, 1 }, "circle"},
		"base edges in a circle":    {flat, func(p *proof) { p.U[0] = 4 }, "circle"},

		"a first child's own base edge": {flat, func(p *proof) { p.Nodes[2].BaseEdge = 1 }, cycle},
		"a base edge that is no link":   {flat, func(p *proof) { p.Nodes[4].BaseEdge = 4 }, cycle},
		"a first link from elsewhere":   {flat, func(p *proof) { p.addEdge(4, 2, 0); p.link(2, 6, 4) }, cycle},
		"a last link from elsewhere":    {flat, func(p *proof) { p.link(4, 0, 0) }, cycle},
		"a link from before the first":  {flat, func(p *proof) { p.link(2, 1, -1) }, cycle},
		"a link from after the last":    {flat, func(p *proof) { p.link(2, 1, 6) }, cycle},
		"a link that skips a child":     {flat, func(p *proof) { p.link(2, 3, 1) }, cycle},
		"a cycle that does not close":   {flat, func(p *proof) { p.link(4, 4, 3) }, cycle},
		"one link there and back":       {digon, func(p *proof) { p.link(2, 0, 1) }, cycle},
		"an only child": {digon, func(p *proof) {
			p.Nodes = slices.Insert(p.Nodes, 0, p.Nodes[0])
			p.Nodes[1].Parent, p.Nodes[2].Parent, p.Nodes[3].Parent = 0, 1, 1
			p.link(1, 0, 0)
		}, cycle},

		"a distance off balance":   {flat, func(p *proof) { p.Distance[4], p.W[4] = 1, 1 }, "does not balance"},
		"a whole label that wraps": {flat, func(p *proof) { p.Whole = math.MinInt64 }, "does not balance"},
		"a short cut":              {weighted, func(p *proof) { p.W[5] = -7 }, "between 0 and 4"},
		"a negative loop":          {weighted, func(p *proof) { p.addEdge(2, 2, 1) }, "between 2 and 2"},
		"a slack link":             {weighted, func(p *proof) { p.W[3]-- }, "between 3 and 1"},
		"a slack base edge":        {weighted, func(p *proof) { p.W[4]-- }, "between 3 and 4"},
	} {
		p := test.build()
		checkVerdict(t, name+", before tampering", Paths(p.Graph, p.source, p.Paths), "")
		test.tamper(p)
		checkVerdict(t, name, Paths(p.Graph, p.source, p.Paths), test.want)
	}
}
