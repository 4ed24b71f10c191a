package certify

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A wideGraph has the triangle 0 1 2, and then the given edges.
type wideGraph struct {
	Graph
	weights []int64
}

func newWideGraph(n int, weights []int64, ends ...int32) *wideGraph {
	g := &wideGraph{Graph{N: n, U: []int32{0, 1, 2}, V: []int32{1, 2, 0}, W: make([]int64, len(weights)), Name: func(v int32) string { return fmt.Sprint(v) }}, weights}
	for i := 0; i < len(ends); i += 2 {
		g.U, g.V = append(g.U, ends[i]), append(g.V, ends[i+1])
	}
	return g
}

func (g *wideGraph) gain(z *big.Int, e int32) *big.Int { return z.SetInt64(g.weights[e]) }

func expectError(t *testing.T, name string, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want %q", name, err, want)
	}
}

func onTriangle(z int64, y ...int64) dual.Matching {
	return dual.Matching{Y: y, Order: []int32{0, 1, 2, 3}, Blossoms: []dual.Blossom{{Start: 0, End: 3, Z: z}}}
}

func TestForgedLayeredMatchingsAreRejected(t *testing.T) {
	type forgery struct {
		*wideGraph
		MatchingClaim
		layers []dual.Layer
	}
	for name, c := range map[string]struct {
		forge func(f *forgery)
		want  string
	}{
		"sound":              {func(f *forgery) {}, ""},
		"a node twice":       {func(f *forgery) { f.Edges = []int32{0, 1} }, "matched twice"},
		"the wrong size":     {func(f *forgery) { f.Size = blossom.Perfect }, "covers 2 of 4"},
		"no layers":          {func(f *forgery) { f.layers = nil }, "no duals"},
		"rising shifts":      {func(f *forgery) { f.layers[1].Shift = 5 }, "does not match"},
		"a negative shift":   {func(f *forgery) { f.layers[1].Shift = -1 }, "does not match"},
		"too few duals":      {func(f *forgery) { f.layers[1].Y = nil }, "does not match"},
		"too few passed":     {func(f *forgery) { f.layers[0].Passed.Y = nil }, "does not match"},
		"a size passed":      {func(f *forgery) { f.layers[0].Passed.C = 1 }, "does not match"},
		"another order":      {func(f *forgery) { f.layers[0].Passed.Order = []int32{1, 0, 2, 3} }, "does not match"},
		"a negative dual":    {func(f *forgery) { f.layers[0].Passed.Y[3], f.layers[1].Y[3] = 2, 2 }, "negative dual"},
		"too much passed":    {func(f *forgery) { f.layers[0].Passed.Blossoms[0].Z, f.layers[1].Blossoms[0].Z = 34, 36 }, "more of a blossom"},
		"a later blossom":    {func(f *forgery) { f.layers[0].Passed.Blossoms[0].Start = 1 }, "more of a blossom"},
		"a larger blossom":   {func(f *forgery) { f.layers[0].Passed.Blossoms[0].End = 4 }, "more of a blossom"},
		"a dual for a size":  {func(f *forgery) { f.layers[1].C, f.layers[1].Blossoms[0].Z = 2, 8 }, "size is free"},
		"a node in no order": {func(f *forgery) { f.layers[1].Order = []int32{0, 1, 2, 2} }, "order"},
		"a heavier edge":     {func(f *forgery) { f.weights[1] = 18 }, "do not cover"},
		"a lighter answer":   {func(f *forgery) { f.Edges = []int32{1} }, "falls short"},
	} {
		f := forgery{newWideGraph(4, []int64{17, 16, 16, 0}, 2, 3), MatchingClaim{Edges: []int32{0}}, []dual.Layer{
			{Factor: dual.Factor{Matching: onTriangle(2, 0, 0, 0, 0)}, Shift: 4, Passed: onTriangle(8, 0, 0, 0, 0)},
			{Factor: dual.Factor{Matching: onTriangle(10, 0, 0, 0, 0)}},
		}}
		c.forge(&f)
		expectError(t, name, LayeredMatching(f.Graph, f.gain, f.MatchingClaim, f.layers), c.want)
	}
}

func TestForgedLayeredFactorsAreRejected(t *testing.T) {
	type forgery struct {
		*wideGraph
		dual.Layers
		capacity, counts []int64
	}
	for name, c := range map[string]struct {
		forge func(f *forgery)
		want  string
	}{
		"sound":                {func(f *forgery) {}, ""},
		"beyond a capacity":    {func(f *forgery) { f.capacity[0] = 0 }, "cannot be taken"},
		"a wrong degree":       {func(f *forgery) { f.counts[0] = 0 }, "outside its bounds"},
		"too few copies":       {func(f *forgery) { f.Copies = f.Copies[1:] }, "do not match their copies"},
		"no such edge":         {func(f *forgery) { f.Edge[1] = 9 }, "not of the graph"},
		"a negative edge":      {func(f *forgery) { f.Edge[1] = -1 }, "not of the graph"},
		"negative copies":      {func(f *forgery) { f.Copies[1] = -1 }, "not of the graph"},
		"a copy left out":      {func(f *forgery) { f.capacity[1] = 2 }, "leave out"},
		"no end to the copies": {func(f *forgery) { f.capacity[1], f.Copies[1] = dual.Unlimited, dual.Unlimited-1 }, "leave out"},
		"no layers":            {func(f *forgery) { f.List = nil }, "no duals"},
		"a layer's degrees":    {func(f *forgery) { f.List[0].Taken[0] = false }, "do not have the degrees"},
		"too few flags":        {func(f *forgery) { f.List[0].Taken = f.List[0].Taken[:4] }, "do not have the degrees"},
		"a base inside":        {func(f *forgery) { f.List[0].Bases[0].Edge = 0 }, "does not leave"},
		"a half-edge":          {func(f *forgery) { f.List[0].Bases[0].Edge = dual.HalfEdge }, "not one copy"},
		"a base not taken":     {func(f *forgery) { f.List[0].Bases[0].Taken = false }, "not one copy"},
		"a base of two copies": {func(f *forgery) { f.List[0].Bases[0], f.Copies[4] = dual.Base{Edge: 4}, 2 }, "not one copy"},
		"an endless gain":      {func(f *forgery) { f.weights[1], f.Copies[1] = 17, dual.Unlimited }, "do not cover"},
		"a heavier edge":       {func(f *forgery) { f.weights[1] = 17 }, "falls short"},
		"a lighter answer":     {func(f *forgery) { f.weights[0] = 15 }, "falls short"},
	} {
		f := forgery{newWideGraph(4, []int64{17, 16, 16, 0, 0}, 2, 3, 0, 3), dual.Layers{
			List: []dual.Layer{{Factor: dual.Factor{Matching: onTriangle(2, 0, 0, 0, 0), Bases: []dual.Base{{Vertex: 2, Edge: 3, Taken: true}}}, Shift: 4, Taken: []bool{true, false, false, true, false}}},
			Edge: []int32{0, 1, 2, 3, 4}, Copies: []int64{1, 1, 1, 1, 1},
		}, []int64{1, 1, 1, 1, 1}, []int64{1, 0, 0, 1, 0}}
		c.forge(&f)
		expectError(t, name, LayeredFactor(f.Graph, f.capacity, []int64{1, 1, 1, 1}, f.gain, f.counts, f.Layers), c.want)
	}
}

func bigs(values ...int64) []big.Int {
	list := make([]big.Int, len(values))
	for i, x := range values {
		list[i].SetInt64(x)
	}
	return list
}

// The edge from 2 to 0 is too dear to matter, so the structure is a path from the source, 0.
func TestForgedWideLabelsAreRejected(t *testing.T) {
	for name, c := range map[string]struct {
		weights, distance, level []int64
		paths, tree              string
	}{
		"sound":              {[]int64{-1, -2, -9}, []int64{0, 1, 3}, []int64{0, 2, 6, 6}, "", ""},
		"negative":           {[]int64{1, 2, -9}, []int64{0, -1, -3}, []int64{0, -2, -6, 0}, "", ""},
		"level":              {[]int64{0, 0, -9}, []int64{0, 0, 0}, []int64{0, 0, 0, 0}, "", ""},
		"away from 0":        {[]int64{0, 0, -9}, []int64{1, 1, 1}, []int64{2, 2, 2, 2}, "do not start", "does not start"},
		"too few distances":  {[]int64{0, 0, -9}, []int64{0, 0}, []int64{0, 0, 0, 0}, "do not start", "does not start"},
		"too few levels":     {[]int64{0, 0, -9}, []int64{0, 0, 0}, []int64{0, 0, 0}, "do not match", ""},
		"out of balance":     {[]int64{0, 0, -9}, []int64{0, 0, 0}, []int64{-1, 0, 0, 0}, "does not balance", ""},
		"a level that rises": {[]int64{0, 0, -9}, []int64{0, 0, 0}, []int64{0, 0, 0, -1}, "negative", ""},
		"a shorter way":      {[]int64{0, 0, 1}, []int64{0, 0, 0}, []int64{0, 0, 0, 0}, "do not fit", "shorter path"},
		"a slack base edge":  {[]int64{0, -1, -9}, []int64{0, 0, 0}, []int64{0, 0, 0, 0}, "do not fit", "does not give"},
	} {
		g := newWideGraph(3, c.weights)
		wide, p := &WideLabels{g.gain, bigs(c.distance...), bigs(c.level...)}, dual.Paths{Distance: make([]int64, 3), Order: []int32{0, 1, 2}}
		for v := range int32(3) {
			p.Nodes = append(p.Nodes, dual.PathNode{Parent: none, Start: v, End: v + 1, Base: v, BaseEdge: v - 1, Link: none})
		}
		expectError(t, name, checkPaths(g.Graph, 0, p, wide), c.paths)
		expectError(t, name, WideTree(g.Graph, 0, dual.Tree{Distance: p.Distance, Last: []int32{none, 0, 1}}, wide), c.tree)
	}
}
