package tjoin_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

// oneWay reads each edge as an arc from u to v.
func (net network) oneWay() *multi.WeightedDirectedGraph {
	g := multi.NewWeightedDirectedGraph()
	for v := range net.n {
		g.AddNode(multi.Node(v))
	}
	for i, e := range net.edges {
		g.SetWeightedLine(multi.WeightedLine{F: multi.Node(e.u), T: multi.Node(e.v), W: e.cost, UID: int64(i)})
	}
	return g
}

// A trip is a postman's problem. An end of -1 is open.
type trip struct {
	network
	directed bool
	required uint // a bit for each edge
	from, to int
}

func randomTrip(rng *rand.Rand, directed bool) trip {
	n := 1 + rng.IntN(6)
	p := trip{randomNetwork(rng, n, rng.IntN(9), 0), directed, math.MaxUint, rng.IntN(n+2) - 2, rng.IntN(n+2) - 2}
	if p.from, p.to = max(p.from, -1), max(p.to, -1); rng.IntN(4) == 0 {
		p.to = p.from
	}
	if !directed {
		p.required = rng.Uint() & rng.Uint()
	}
	p.required &= 1<<len(p.edges) - 1
	for i, e := range p.edges {
		if e.cost == inf {
			p.required &^= 1 << i
		}
	}
	return p
}

func (p trip) isRequired(e blossom.Edge) bool { return p.required>>e.Line&1 == 1 }

func (p trip) solve(opts ...blossom.Option) (g graph.Graph, tour *tjoin.Tour, err error) {
	var ends [2]graph.Node
	for i, v := range []int{p.from, p.to} {
		if v >= 0 {
			ends[i] = simple.Node(v)
		}
	}
	if p.directed {
		tour, err = tjoin.DirectedPostman(p.oneWay(), ends[0], ends[1], opts...)
		return p.oneWay(), tour, err
	}
	tour, err = tjoin.RequiredPostman(p.graph(), p.isRequired, ends[0], ends[1], opts...)
	return p.graph(), tour, err
}

// shortest tries every walk, by relaxing over where it is and which required edges it has taken.
func (p trip) shortest() float64 {
	lengths, best := slices.Repeat([]float64{inf}, p.n<<len(p.edges)), inf
	var visit func(at int32, taken uint, length float64)
	visit = func(at int32, taken uint, length float64) {
		known := &lengths[int(taken)*p.n+int(at)]
		if length >= min(*known, best) {
			return
		}
		if *known = length; taken == p.required && (p.to < 0 || p.to == int(at)) {
			best = length
		}
		for i, e := range p.edges {
			if e.u == at || e.v == at && !p.directed {
				visit(e.u+e.v-at, taken|p.required&(1<<i), length+e.cost)
			}
		}
	}
	for v := range p.n {
		if p.from < 0 || p.from == v {
			visit(int32(v), 0, 0)
		}
	}
	return best
}

func (p trip) checkSteps(t *testing.T, tour *tjoin.Tour) {
	t.Helper()
	at, left, length := p.from, p.required, 0.0
	for _, s := range tour.Steps() {
		if !p.has(s) || at >= 0 && s.F.ID() != int64(at) || p.directed && int64(p.edges[s.Line].u) != s.F.ID() {
			t.Fatalf("%+v: %v is no step from node %d", p, s, at)
		}
		at, left, length = int(s.T.ID()), left&^(1<<s.Line), length+s.W
	}
	if left != 0 || length != tour.Weight() || min(at, p.to) >= 0 && at != p.to {
		t.Fatalf("%+v: the walk of length %v ends at %d, and misses the edges %b", p, length, at, left)
	}
}

// isScattered reports whether the required edges alone have no walk.
func (p trip) isScattered() bool {
	p.edges, p.from, p.to = slices.Clone(p.edges), -1, -1
	for i := range p.edges {
		if p.required>>i&1 == 0 {
			p.edges[i].cost = inf
		}
	}
	return p.shortest() == inf
}

func TestStreetToursAgainstBruteForce(t *testing.T) {
	outcomes := map[string]int{}
	for seed := range 12000 {
		p := randomTrip(seeded(seed), seed%2 == 0)
		g, tour, err := p.solve(algorithms[seed/2%2])
		var scattered *tjoin.ScatteredError
		var deadEnd *tjoin.DeadEndError
		switch want := p.shortest(); {
		case want == inf:
			if !errors.Is(err, blossom.ErrInfeasible) || err.(interface{ Verify(graph.Graph) error }).Verify(g) != nil {
				t.Fatalf("%+v: got %v, want a witness that verifies", p, err)
			}
			if errors.As(err, &deadEnd) {
				outcomes["dead end"]++
				if deadEnd.From != nil && deadEnd.From.ID() != int64(p.from) || deadEnd.To != nil && deadEnd.To.ID() != int64(p.to) {
					t.Fatalf("%+v: %v", p, err)
				}
			}
		case !p.directed && p.isScattered():
			if outcomes["scattered"]++; !errors.As(err, &scattered) || !errors.Is(err, blossom.ErrInvalidInput) {
				t.Fatalf("%+v: got %v, want a refusal", p, err)
			}
		case err != nil || tour.Weight() != want || tour.Gap() != 0 || tour.Verify(g) != nil:
			t.Fatalf("%+v: got %v, %v, %v, want %v", p, tour.Weight(), err, tour.Verify(g), want)
		default:
			outcomes["tour"]++
			p.checkSteps(t, tour)
		}
	}
	if min(outcomes["tour"], outcomes["dead end"], outcomes["scattered"]) < 50 {
		t.Errorf("too few of some outcome: %v", outcomes)
	}
}

func TestStreetToursWithCostsOffTheGrid(t *testing.T) {
	for seed := range 3000 {
		rng := seeded(seed)
		p := randomTrip(rng, seed%2 == 0)
		for i := range p.edges {
			p.edges[i].cost *= (1 + rng.Float64()) * []float64{1, 1, 1e-30, 1e30}[rng.IntN(2+seed%3)]
		}
		g, tour, err := p.solve()
		if want := p.shortest(); want == inf || !p.directed && p.isScattered() {
			continue
		} else if err != nil || tour.Verify(g) != nil || math.Abs(tour.Weight()-want) > tour.Gap()+1e-14*want {
			t.Fatalf("%+v: got %v with a gap of %v, %v, %v, want %v", p, tour.Weight(), tour.Gap(), err, tour.Verify(g), want)
		}
	}
}

func TestStreetToursDoNotVerifyOnChangedStreets(t *testing.T) {
	edges := []edge{{0, 1, 1}, {1, 2, 1}, {2, 0, 5}, {0, 1, 1}, {1, 0, inf}}
	for _, test := range []struct {
		trip
		want string
	}{
		{trip{network{3, edges}, true, 0b1111, 0, 0}, "is not walked"},
		{trip{network{3, edges}, false, 0b10, 0, 0}, "do not fit"},
	} {
		_, tour, err := test.solve()
		test.edges = append(slices.Clone(edges[:4]), edge{1, 0, 0})
		changed, _, _ := test.solve()
		if refusal := tour.Verify(changed); err != nil || !errors.Is(refusal, blossom.ErrNotVerified) || !strings.Contains(refusal.Error(), test.want) {
			t.Errorf("got %v and %v, want %q", err, refusal, test.want)
		}
	}

	g, line := network{3, edges}.graph(), int64(1)
	tour, _ := tjoin.RequiredPostman(g, func(e blossom.Edge) bool { return e.Line == line }, nil, nil)
	for wanted, want := range map[int64]string{2: "required edge between 2 and 0 is not walked", -1: "do not cost what the proof allows"} {
		line = wanted
		if err := tour.Verify(g); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestForgedDeadEnds(t *testing.T) {
	fork := network{4, []edge{{0, 1, 1}, {0, 2, 1}, {2, 3, 1}, {3, 2, 1}}}.oneWay()
	for want, tamper := range map[string]func(*tjoin.DeadEndError){
		"leaves the trap":    func(e *tjoin.DeadEndError) { e.Trap = append(e.Trap[:0], simple.Node(1), simple.Node(2)) },
		"does not enter":     func(e *tjoin.DeadEndError) { e.Other = &e.Arc },
		"could enter":        func(e *tjoin.DeadEndError) { e.Other, e.From = nil, simple.Node(0) },
		"once, and end ther": func(e *tjoin.DeadEndError) { e.Other, e.To = nil, simple.Node(3) },
	} {
		var witness *tjoin.DeadEndError
		if _, err := tjoin.DirectedPostman(fork, nil, nil); !errors.As(err, &witness) || witness.Verify(fork) != nil {
			t.Fatalf("got %v, want a witness that verifies", err)
		}
		tamper(witness)
		if err := witness.Verify(fork); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestStreetToursRefuse(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, directed := range []bool{false, true} {
		for _, test := range []struct {
			cost   float64
			from   int
			option blossom.Option
			want   error
		}{{-1, 0, nil, blossom.ErrInvalidInput}, {1, 9, nil, blossom.ErrInvalidInput}, {1, 0, blossom.WithContext(ctx), context.Canceled}} {
			p := trip{network{2, []edge{{0, 1, 1}, {1, 0, test.cost}}}, directed, 1, test.from, 0}
			if _, _, err := p.solve(test.option); !errors.Is(err, test.want) {
				t.Errorf("%+v: got %v, want %v", p, err, test.want)
			}
		}
	}

	const k = 9000 // arcs side by side, each of which needs the whole long way back
	var net network
	for net.n = 1; net.n < k; net.n++ {
		net.edges = append(net.edges, edge{int32(net.n - 1), int32(net.n), 1}, edge{k - 1, 0, 1})
	}
	if _, err := tjoin.DirectedPostman(net.oneWay(), nil, nil); err == nil || !strings.Contains(err.Error(), "too many to list") {
		t.Errorf("got %v, want a refusal of so many steps", err)
	}
}

// town is a grid of streets. Rows and columns alternate in direction, and every third is two-way.
func town(side int32) network {
	net, rng := network{n: int(side * side)}, seeded(1)
	street := func(u, v, line int32) {
		cost, twoWay := float64(50+rng.IntN(200)), line%3 == 0 || line == side-1
		if twoWay || line%2 == 0 {
			net.edges = append(net.edges, edge{u, v, cost})
		}
		if twoWay || line%2 == 1 || rng.IntN(3) == 0 {
			net.edges = append(net.edges, edge{v, u, cost})
		}
	}
	for line := range side {
		for i := range side - 1 {
			street(line*side+i, line*side+i+1, line)
			street(i*side+line, (i+1)*side+line, line)
		}
	}
	return net
}

func BenchmarkStreets(b *testing.B) {
	const side = 316
	net, corner := town(side), simple.Node(0)
	arcs, edges := net.oneWay(), net.graph()
	inSouth := func(e blossom.Edge) bool { return e.F.ID() >= side*side/2 }
	for name, end := range map[string]graph.Node{"closed": corner, "open": nil} {
		for kind, solve := range map[string]func() (*tjoin.Tour, error){
			"directed": func() (*tjoin.Tour, error) { return tjoin.DirectedPostman(arcs, corner, end) },
			"required": func() (*tjoin.Tour, error) { return tjoin.RequiredPostman(edges, inSouth, corner, end) },
		} {
			b.Run(kind+"/"+name, func(b *testing.B) {
				for b.Loop() {
					if _, err := solve(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
