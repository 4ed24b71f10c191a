package weighted_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// randomEdges joins nodes at most reach apart round a circle. A short reach makes many odd cycles.
func randomEdges(rng *rand.Rand, n, m, reach int, weight func() float64) []edge {
	edges := make([]edge, m)
	for i := range edges {
		u := rng.IntN(n)
		edges[i] = edge{u, (u + rng.IntN(reach+1)) % n, weight()}
	}
	return edges
}

func bruteForce(n int, edges []edge, sign int64) []int64 {
	var u, v []int32
	var w []int64
	for _, e := range edges {
		u, v, w = append(u, int32(e.u)), append(v, int32(e.v)), append(w, sign*int64(e.w))
	}
	return oracle.Matchings(n, u, v, w)
}

func TestAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 1))
		n, top := 1+rng.IntN(12), []int64{1, 3, 10, 1000, 1 << 50}[rng.IntN(5)]
		low := -top * rng.Int64N(2)
		edges := randomEdges(rng, n, rng.IntN(4*n), 1+rng.IntN(n), func() float64 { return float64(low + rng.Int64N(top-low+1)) })
		var g graph.Graph = flatGraph(t, n, edges...)
		if seed%4 == 0 {
			g = scatteredGraph(rng, n, edges)
		}
		for run := range 4 {
			sign, algorithm := int64(1-run%2*2), blossom.WithAlgorithm(blossom.Algorithm(run/2))
			bySize := bruteForce(n, edges, sign)
			largest := len(bySize) - 1
			check := func(size blossom.Size, k int) {
				p := weighted.Problem{Minimize: sign < 0, Size: size}
				if k > largest {
					_, err := weighted.Solve(g, p, algorithm)
					if bound := checkBarrier(t, g, err); bound != largest {
						t.Fatalf("seed %d, %+v: the barrier allows %d edges, want %d", seed, p, bound, largest)
					}
					return
				}
				m := solveVerified(t, g, p, algorithm)
				if want := float64(sign * bySize[k]); m.Weight() != want || m.Gap() != 0 || size != 0 && len(m.Edges()) != k {
					t.Fatalf("seed %d, %+v: weight %v, gap %v, %d edges; want %v, 0, %d", seed, p, m.Weight(), m.Gap(), len(m.Edges()), want, k)
				}
			}
			check(0, slices.Index(bySize, slices.Max(bySize)))
			check(blossom.MaxSize, largest)
			check(blossom.Perfect, (n+1)/2)
			for k := range largest + 3 {
				check(blossom.Exactly(int64(k)), k)
			}
		}
	}
}

// onion wraps a node in layer upon layer of blossoms, and then offers ways out
// from deep inside, so that the layers must be peeled again.
func onion(rng *rand.Rand, layers int) (n int, edges []edge) {
	for i := range layers {
		a, b, w := 2*i+1, 2*i+2, float64(4*(layers-i))
		edges = append(edges, edge{a, b, w}, edge{a, rng.IntN(a), w}, edge{b, max(0, a-1-rng.IntN(2)), w})
	}
	n = 2*layers + 1
	for range 9 {
		edges = append(edges, edge{rng.IntN(2*layers + 1), n, -float64(rng.IntN(40 * layers))})
		n++
	}
	return n, edges
}

func TestCertificatesOnLargeGraphs(t *testing.T) {
	const n = 2000
	sparse := func(reach int, weight func(*rand.Rand) float64) func(*rand.Rand) (int, []edge) {
		return func(rng *rand.Rand) (int, []edge) {
			return n, randomEdges(rng, n, (2+rng.IntN(3))*n, reach, func() float64 { return weight(rng) })
		}
	}
	families := map[string]func(*rand.Rand) (int, []edge){
		"ties":          sparse(n, func(r *rand.Rand) float64 { return float64(r.IntN(3)) }),
		"local ties":    sparse(6, func(r *rand.Rand) float64 { return float64(r.IntN(5) - 2) }),
		"local":         sparse(8, func(r *rand.Rand) float64 { return float64(r.IntN(1e6)) }),
		"decimals":      sparse(20, func(r *rand.Rand) float64 { return float64(r.IntN(2000)-500) / 100 }),
		"near ties":     sparse(10, func(r *rand.Rand) float64 { return 1 + float64(r.IntN(5))*0x1p-52 }),
		"summed tenths": sparse(10, func(r *rand.Rand) float64 { return 0.1*float64(r.IntN(9)) + 0.1*float64(r.IntN(9)) }),
		"all scales":    sparse(10, func(r *rand.Rand) float64 { return math.Ldexp(r.NormFloat64(), r.IntN(80)-40) }),
		"deep nesting":  func(rng *rand.Rand) (int, []edge) { return onion(rng, n/2) },
	}
	for name, family := range families {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(2) {
				rng := rand.New(rand.NewPCG(seed, 2))
				n, edges := family(rng)
				g, shuffled := flatGraph(t, n, edges...), scatteredGraph(rng, n, edges)
				for _, minimize := range []bool{false, true} {
					largest := len(solveVerified(t, g, weighted.Problem{Minimize: minimize, Size: blossom.MaxSize}).Edges())
					sizes := []blossom.Size{0, blossom.MaxSize, blossom.Exactly(int64(largest)), blossom.Exactly(int64(largest * 3 / 4))}
					if 2*largest == n {
						sizes = append(sizes, blossom.Perfect)
					} else if _, err := weighted.Solve(g, weighted.Problem{Minimize: minimize, Size: blossom.Perfect}); checkBarrier(t, g, err) != largest {
						t.Fatalf("seed %d: %v, want a barrier for %d edges", seed, err, largest)
					}
					for _, size := range sizes {
						p := weighted.Problem{Minimize: minimize, Size: size}
						algorithm := gabow
						if _, exact := size.Count(); exact {
							algorithm = nil // every search would start from every node, which is slow at this size
						}
						a, b := solveVerified(t, g, p, algorithm), solveVerified(t, shuffled, p)
						rounding := 0.0
						if a.Gap()+b.Gap() > 0 {
							rounding = math.Abs(a.Weight()) * 0x1p-51
						}
						if math.Abs(a.Weight()-b.Weight()) > a.Gap()+b.Gap()+rounding {
							t.Errorf("seed %d, %+v: weight %v, but %v once shuffled", seed, p, a.Weight(), b.Weight())
						}
					}
				}
			}
		})
	}
}

func TestCertificatesOnWorkloads(t *testing.T) {
	for _, kind := range workload.Matching {
		for seed := range uint64(3) {
			t.Run(fmt.Sprint(kind.Name, "/", seed), func(t *testing.T) {
				in := kind.Make(rand.New(rand.NewPCG(seed, 3)), max(kind.Nodes/25, 200))
				g, p := in.Graph(), weighted.Problem{Minimize: in.Minimize, Size: in.Size}
				if a, b := solveVerified(t, g, p), solveVerified(t, g, p, gabow); a.Gap() != 0 || a.Weight() != b.Weight() {
					t.Errorf("weight %v with gap %v, but %v by Gabow's search", a.Weight(), a.Gap(), b.Weight())
				}
			})
		}
	}
}

// TestPublicDuals checks the conditions that the Duals type documents, from the outside.
func TestPublicDuals(t *testing.T) {
	blossoms := 0
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 4))
		const n = 30
		edges := randomEdges(rng, n, 4*n, 4, func() float64 { return float64(rng.IntN(80)-20) / 4 })
		sign := []float64{1, -1}[seed%2]
		size := []blossom.Size{0, blossom.MaxSize, blossom.Exactly(11)}[seed%3]
		m := solveVerified(t, flatGraph(t, n, edges...), weighted.Problem{Minimize: sign < 0, Size: size})
		d := m.Duals()

		bound := d.Size * float64(len(m.Edges()))
		for id, y := range d.Node {
			if bound += y; sign*y < 0 || y != 0 && m.Mate(id) == nil {
				t.Fatalf("seed %d: node %d has dual %v", seed, id, y)
			}
		}
		for _, b := range d.Blossoms {
			if bound += b.Value * float64(len(b.Nodes)/2); sign*b.Value <= 0 || len(b.Nodes)%2 == 0 {
				t.Fatalf("seed %d: blossom %v", seed, b)
			}
			blossoms++
		}
		if math.Abs(bound-m.Weight()) > 1e-9 {
			t.Fatalf("seed %d: the duals total %v, want %v", seed, bound, m.Weight())
		}
		for _, e := range edges {
			cover := d.Node[int64(e.u)] + d.Node[int64(e.v)] + d.Size
			for _, b := range d.Blossoms {
				holds := func(v int) bool {
					return slices.ContainsFunc(b.Nodes, func(n graph.Node) bool { return n.ID() == int64(v) })
				}
				if holds(e.u) && holds(e.v) {
					cover += b.Value
				}
			}
			if e.u != e.v && sign*cover < sign*e.w-1e-9 {
				t.Fatalf("seed %d: edge %v has cover %v", seed, e, cover)
			}
		}
	}
	if blossoms == 0 {
		t.Error("no case had a blossom")
	}
}
