package blossomdata

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestFrontierAgreesWithModel(t *testing.T) {
	for seed := range uint64(40) {
		ft := newForestTrial(t, seed, 5+2*int(seed), seed%2 == 0, false)
		f := NewFrontier(ft.forest)
		for search := range 6 {
			for range 2 * seed {
				ft.join()
			}
			if search == 1 {
				f.search = math.MaxUint32 // the stamps wrap round, to meet the first search's again
			}
			f.Reset()
			exerciseFrontier(ft, f)
		}
	}
}

// exerciseFrontier runs one search against a model that updates every edge's slack at every tick.
func exerciseFrontier(ft *forestTrial, f *Frontier) {
	var now int64
	var offers []Link // by edge, as is slacks
	var slacks []int64
	rng, inside, spread := ft.rng, map[Vertex]bool{}, pick(ft.rng, []int64{5, 1000})
	for step := range 300 {
		b := pick(rng, ft.model.maximal)
		vertices := ft.model.vertices(b)
		switch op := rng.IntN(10); {
		case op < 6:
			l, slack := Link{To: pick(rng, vertices), Edge: int32(len(offers))}, rng.Int64N(spread)
			f.Offer(b, l, slack, now)
			offers, slacks = append(offers, l), append(slacks, slack)
		case !inside[vertices[0]] && (ft.model.isBlossom(b) || op == 6):
			f.Reach(b, now)
			for _, v := range vertices {
				inside[v] = true
			}
		case ft.model.isBlossom(b):
			ft.split(b)
			f.Expand(b, now)
			maps.DeleteFunc(inside, func(v Vertex, _ bool) bool { return slices.Contains(vertices, v) })
		}

		least, found := spread, false
		for e, l := range offers {
			if !inside[l.To] {
				least, found = min(least, slacks[e]), true
			}
		}
		l, time, ok := f.Next()
		if ok != found || ok && (time != now+least || l != offers[l.Edge] || slacks[l.Edge] != least || inside[l.To]) {
			ft.t.Fatalf("step %d: Next gave %v at %d, %t; want time %d, %t", step, l, time, ok, now+least, found)
		}
		tick := rng.Int64N(least/4 + 2)
		now += tick
		for e, l := range offers {
			if !inside[l.To] {
				slacks[e] -= tick
			}
		}
	}
}

// balanceTriangles nests n vertices, a power of 3, in blossoms of three equal children.
func balanceTriangles(n int) (*Forest, Node) {
	f := NewForest(n, n/2)
	var build func(first, size Vertex) Node
	build = func(u, size Vertex) Node {
		if size == 1 {
			return Node(u)
		}
		v, w := u+size/3, u+2*size/3
		return joinTriangle(f, []Node{build(u, size/3), build(v, size/3), build(w, size/3)}, u, v, w)
	}
	return f, build(0, Vertex(n))
}

func TestFrontierStepsMeetBound(t *testing.T) {
	for name, build := range map[string]func(n int) (*Forest, Node){
		"nested":   func(n int) (*Forest, Node) { return nestTriangles(n / 2) },
		"balanced": balanceTriangles,
	} {
		t.Run(name, func(t *testing.T) {
			var ratios []float64
			for n := 243; n <= 81*243; n *= 3 {
				forest, top := build(n)
				f, rng, m := NewFrontier(forest), rand.New(rand.NewPCG(1, 0)), 0
				offer := func(b Node, v Vertex) {
					m++
					f.Offer(b, Link{To: v}, int64(n)*int64(100*n-m)+rng.Int64N(int64(n*n)), 0)
				}
				for v := range Vertex(n) {
					offer(top, v)
				}
				for pending := []Node{top}; len(pending) > 0; pending = pending[1:] {
					b := pending[0]
					offer(b, forest.Leader(b))
					if f.Reach(b, 0); forest.IsBlossom(b) {
						forest.Split(b)
						f.Expand(b, 0)
						pending = slices.AppendSeq(pending, forest.Children(b))
					}
				}
				ratios = append(ratios, float64(f.Steps())/searchBound(m, n))
			}
			requireFlat(t, ratios, 4)
		})
	}
}
