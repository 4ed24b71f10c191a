// # A tour of blossom
//
// Nine small problems, each with its story, its code, what the code prints and,
// for most, a picture. In those, which [graphio.Draw] makes, the answer is bold
// and the rest of the graph is faded. Any gonum graph will do as input.
//
// Two helpers keep the code short: `graphOf` builds a gonum graph with named
// nodes, and `must` stops at an error.

package blossom_test

//go:generate go run ./docs/generate

import (
	"bytes"
	"cmp"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
)

// # A first matching
//
// A matching pairs up nodes along edges, and no node is in two pairs. The
// heaviest one here leaves out the two heaviest edges.
func Example() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range [][3]int{{1, 2, 6}, {2, 3, 9}, {2, 4, 3}, {3, 4, 2}, {3, 5, 7},
		{4, 6, 5}, {5, 6, 4}, {5, 7, 8}, {6, 7, 3}, {7, 8, 6}} {
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(e[0]), simple.Node(e[1]), float64(e[2])))
	}
	m, err := weighted.MaxWeightMatching(g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Weight(), m.Mate(3), m.Verify(g))
	draw("matching", g, m.Edges(), graphio.DrawOptions{Position: at([][2]float64{
		1: {0, 0}, {1.1, 0}, {2, 0.55}, {2, -0.55}, {3.2, 0.55}, {3.2, -0.55}, {4.1, 0}, {5.2, 0}})})
	// Output:
	// 24 5 <nil>
}

// # Pairing a tournament round
//
// Six teams have played two rounds. In the third, each should meet a new
// opponent of about its own strength. Pairing from the top of the table down
// fails: it leaves the Lynxes and the Wrens, who have already met.
func Example_step1Tournament() {
	// Join the teams that have yet to meet, by the gap between their ratings.
	rating := map[string]float64{"Otters": 1820, "Herons": 1790, "Foxes": 1710, "Badgers": 1650, "Lynxes": 1600, "Wrens": 1480}
	game := func(a, b string) edge { return edge{a, b, math.Abs(rating[a] - rating[b])} }
	g, _ := graphOf([]edge{
		game("Otters", "Herons"), game("Otters", "Foxes"), game("Otters", "Wrens"),
		game("Herons", "Lynxes"), game("Herons", "Wrens"), game("Foxes", "Badgers"),
		game("Foxes", "Lynxes"), game("Badgers", "Lynxes"), game("Badgers", "Wrens"),
	})

	// Everyone must play, so the matching must be perfect. Verify checks the
	// proof that comes with it, that no round has a smaller total gap.
	round := must(weighted.MinWeightPerfectMatching(g))
	for _, e := range round.Edges() {
		fmt.Println(e.F, "play", e.T)
	}
	fmt.Println("total gap:", round.Weight(), "proven:", round.Verify(g) == nil)
	draw("tournament", g, round.Edges(), graphio.DrawOptions{Position: at([][2]float64{
		{0, 2}, {0, 0}, {4.4, 2}, {1.3, 1}, {4.4, 0}, {3.1, 1}})})
	// Output:
	// Otters play Herons
	// Foxes play Lynxes
	// Wrens play Badgers
	// total gap: 310 proven: true
}

// # Christofides' tour
//
// A drill has twelve holes to visit. The shortest round trip is hard to find,
// but a spanning tree and a matching give one that is at most half as long again.
func Example_step2Christofides() {
	// [blossom.Points] is the complete graph on some coordinates, here with the
	// distances rounded up. Gonum's [path.Prim] finds its lightest spanning tree.
	holes := [][]float64{{3, 27}, {12, 41}, {17, 7}, {26, 33}, {34, 16}, {47, 29},
		{48, 3}, {58, 43}, {70, 30}, {76, 15}, {81, 42}, {92, 28}}
	board := must(blossom.NewPoints(holes, math.Ceil))
	tree := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	fmt.Println("tree:", path.Prim(tree, board))

	// A round trip leaves each hole as often as it arrives, so the holes with an
	// odd number of tree edges need one more. Match them up as cheaply as possible.
	var odd []graph.Node
	var oddHoles [][]float64
	for id, hole := range holes {
		if tree.From(int64(id)).Len()%2 == 1 {
			odd, oddHoles = append(odd, simple.Node(id)), append(oddHoles, hole)
		}
	}
	pairs := must(weighted.MinWeightPerfectMatching(must(blossom.NewPoints(oddHoles, math.Ceil))))
	fmt.Println("matching:", pairs.Weight())
	extra := pairs.Edges()
	for i, e := range extra {
		extra[i].F, extra[i].T = odd[e.F.ID()], odd[e.T.ID()]
	}
	draw("christofides-matching", tree, extra, graphio.DrawOptions{Position: at(holes), Marked: odd,
		Caption: "The tree, its odd holes and their matching"})

	// With both sets of edges every degree is even, and a postman walks each edge
	// exactly once. Skipping the holes already drilled can only shorten that walk.
	both := multi.NewWeightedUndirectedGraph()
	for _, e := range graph.WeightedEdgesOf(tree.WeightedEdges()) {
		both.SetWeightedLine(both.NewWeightedLine(e.From(), e.To(), e.Weight()))
	}
	for _, e := range extra {
		both.SetWeightedLine(both.NewWeightedLine(e.F, e.T, e.W))
	}
	var order []int64
	for _, step := range must(tjoin.Postman(both, board.Node(0), board.Node(0))).Steps() {
		if !slices.Contains(order, step.F.ID()) {
			order = append(order, step.F.ID())
		}
	}
	var tour []blossom.Edge
	length := 0.0
	for i, hole := range order {
		move := board.WeightedEdge(hole, order[(i+1)%len(order)])
		tour, length = append(tour, blossom.Edge{F: move.From(), T: move.To(), W: move.Weight()}), length+move.Weight()
	}
	fmt.Println("tour:", length, order)
	draw("christofides-tour", board, tour, graphio.DrawOptions{Walk: true, Caption: "The tour, after its shortcuts"})
	// Output:
	// tree: 200
	// matching: 79
	// tour: 252 [0 2 4 6 9 8 11 10 7 5 3 1]
}

// # Assigning reviewers
//
// Each of five papers needs two reviews. Four reviewers, A to D, have scored the
// papers that they could take on, and each should get two or three of them.
func Example_step3Reviewers() {
	g, node := graphOf([]edge{
		{"A", "Flows", 9}, {"A", "Cuts", 8}, {"A", "Trees", 9}, {"A", "Paths", 7},
		{"B", "Flows", 6}, {"B", "Cuts", 7}, {"B", "Tours", 8},
		{"C", "Trees", 6}, {"C", "Paths", 8}, {"C", "Tours", 9},
		{"D", "Cuts", 4}, {"D", "Trees", 2}, {"D", "Tours", 3},
	})

	// A node's load is its degree among the chosen edges. Here every node needs
	// at least two edges, and a reviewer may have a third.
	most := map[int64]int64{}
	reviewers := []graph.Node{node["A"], node["B"], node["C"], node["D"]}
	for _, r := range reviewers {
		most[r.ID()] = 3
	}
	plan := must(degree.BoundedSubgraph(g, degree.Constant(2), degree.FromMap(most, 2)))

	// An answer copies itself into a gonum graph, ready for gonum's queries.
	assigned := simple.NewWeightedUndirectedGraph(0, 0)
	if err := plan.CopyTo(assigned); err != nil {
		log.Fatal(err)
	}
	for _, r := range reviewers {
		papers := graph.NodesOf(assigned.From(r.ID()))
		slices.SortFunc(papers, func(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) })
		fmt.Println(r, "reviews", papers)
	}
	fmt.Println("total score:", plan.Weight())
	draw("reviewers", g, plan.Edges(), graphio.DrawOptions{Marked: reviewers})
	// Output:
	// A reviews [Flows Trees Paths]
	// B reviews [Flows Cuts Tours]
	// C reviews [Paths Tours]
	// D reviews [Cuts Trees]
	// total score: 69
}

// # A balanced nearest-neighbour graph
//
// Clustering often starts by joining each point to its three nearest neighbours.
// That makes hubs of the points that many others choose.
func Example_step4Neighbours() {
	random := rand.New(rand.NewPCG(1, 2))
	samples := make([][]float64, 160)
	for i := range samples {
		samples[i] = []float64{2 * random.Float64(), random.Float64()}
	}
	cloud := must(blossom.NewPoints(samples, nil))

	nearest := simple.NewUndirectedGraph()
	for _, p := range graph.NodesOf(cloud.Nodes()) {
		distance := func(q graph.Node) float64 { return cloud.WeightedEdge(p.ID(), q.ID()).Weight() }
		others := graph.NodesOf(cloud.From(p.ID()))
		slices.SortFunc(others, func(a, b graph.Node) int { return cmp.Compare(distance(a), distance(b)) })
		for _, q := range others[:3] {
			nearest.SetEdge(nearest.NewEdge(p, q))
		}
	}
	var hubs []graph.Node
	for _, p := range graph.NodesOf(cloud.Nodes()) {
		if nearest.From(p.ID()).Len() >= 5 {
			hubs = append(hubs, p)
		}
	}
	fmt.Println("nearest:", nearest.Edges().Len(), "edges, and", len(hubs), "points with five or more")
	draw("neighbours-nearest", nearest, nil, graphio.DrawOptions{Position: at(samples), Marked: hubs,
		Caption: "Three nearest neighbours, with the hubs marked"})

	// Ask instead for the shortest graph in which every point has exactly three.
	three := degree.Constant(3)
	balanced := must(degree.Solve(cloud, degree.Problem{Min: three, Max: three, Minimize: true}))
	fmt.Printf("balanced: %d edges, of total length %.2f\n", len(balanced.Edges()), balanced.Weight())
	draw("neighbours-balanced", cloud, balanced.Edges(), graphio.DrawOptions{Caption: "Exactly three neighbours each"})
	// Output:
	// nearest: 305 edges, and 31 points with five or more
	// balanced: 240 edges, of total length 21.86
}

// # A snow plough's route
//
// A plough must clear every street and return to its depot. Wherever an odd
// number of streets meet, it has to drive one of them twice.
func Example_step5SnowPlough() {
	town, junction := graphOf([]edge{
		{"Depot", "Mill", 300}, {"Mill", "School", 320}, {"School", "Church", 280},
		{"Depot", "Bridge", 250}, {"Mill", "Market", 240}, {"School", "Park", 260},
		{"Bridge", "Market", 310}, {"Market", "Park", 350}, {"Park", "Church", 380},
	})

	// [tjoin.Postman] finds the route with the least driving over cleared streets.
	route := must(tjoin.Postman(town, junction["Depot"], junction["Depot"]))
	fmt.Println(len(route.Steps()), "steps,", route.Weight(), "metres")
	for _, street := range route.Edges() {
		if street.Count == 2 {
			fmt.Println("twice between", street.F, "and", street.T)
		}
	}
	draw("plough", town, route.Steps(), graphio.DrawOptions{Walk: true, Marked: []graph.Node{junction["Depot"]},
		Position: at([][2]float64{{0, 1}, {1.1, 1}, {2.2, 1}, {3.3, 0.5}, {0, 0}, {1.1, 0}, {2.2, 0}})})
	// Output:
	// 11 steps, 3190 metres
	// twice between Mill and Market
	// twice between School and Park
}

// # Decoding errors
//
// In a surface code, each edge of a grid is a bit and each node checks the
// parity of its edges. Noise flips a few bits. The decoder sees only the checks
// that fire, and must work out the flips.
func Example_step6Decoding() {
	const width, height = 7, 4
	grid := simple.NewUndirectedGraph()
	for check := range simple.Node(width * height) {
		if check%width > 0 {
			grid.SetEdge(grid.NewEdge(check-1, check))
		}
		if check >= width {
			grid.SetEdge(grid.NewEdge(check-width, check))
		}
	}

	// A check fires if an odd number of its bits have flipped, so a chain of
	// flips shows only at its two ends.
	flips := [][2]int64{{5, 12}, {8, 9}, {9, 10}, {12, 19}, {21, 22}}
	var odd [width * height]bool
	for _, bit := range flips {
		odd[bit[0]], odd[bit[1]] = !odd[bit[0]], !odd[bit[1]]
	}
	var fired []graph.Node
	for check, fires := range odd {
		if fires {
			fired = append(fired, simple.Node(check))
		}
	}
	fmt.Println("fired:", fired)

	// The likeliest cause is the smallest set of edges that is odd at just those
	// checks: a T-join. Where bits differ in their chance p of flipping, weigh
	// each by log((1−p)/p).
	cause := must(tjoin.TJoin(grid, fired))
	for _, bit := range cause.Edges() {
		fmt.Println("flip back", bit.F, bit.T)
	}
	draw("decoding", grid, cause.Edges(), graphio.DrawOptions{Marked: fired,
		Position: func(id int64) (x, y float64, ok bool) { return float64(id % width), -float64(id / width), true }})
	// Output:
	// fired: [5 8 10 19 21 22]
	// flip back 5 12
	// flip back 8 9
	// flip back 9 10
	// flip back 12 19
	// flip back 21 22
}

// # A decoder
//
// A real decoder is asked millions of times about one graph. Its code also has a
// boundary, where a chain of flips can end unseen. The simplest such code stores
// one bit in a row of copies, and checks each against the next.
func Example_step6ManyShots() {
	const shots, chance = 10_000, 0.1
	noise := rand.New(rand.NewPCG(1, 2))
	for _, copies := range []simple.Node{3, 7, 15} {
		row := simple.NewUndirectedGraph()
		for bit := range copies {
			row.SetEdge(row.NewEdge(bit, bit+1))
		}
		// A [tjoin.Solver] prepares the graph once. Each solve then costs only
		// what it explores, and any number of goroutines may share it.
		decoder := must(tjoin.NewSolver(row, []graph.Node{simple.Node(0), copies}))

		lost := 0
		for range shots {
			flipped := make([]bool, copies)
			var fired []graph.Node
			for bit := range copies {
				if flipped[bit] = noise.Float64() < chance; bit > 0 && flipped[bit] != flipped[bit-1] {
					fired = append(fired, bit)
				}
			}
			for _, bit := range must(decoder.Solve(fired)).Edges() {
				flipped[bit.F.ID()] = !flipped[bit.F.ID()]
			}
			if flipped[0] { // the copies now agree, so all are right or all are wrong
				lost++
			}
		}
		fmt.Printf("%d copies: %d of %d bits lost\n", copies, lost, shots)
	}
	// Output:
	// 3 copies: 262 of 10000 bits lost
	// 7 copies: 31 of 10000 bits lost
	// 15 copies: 2 of 10000 bits lost
}

// # Shortest paths over negative edges
//
// A lorry pays for each road, except for two on which a load earns more than the
// trip costs. Dijkstra's algorithm refuses negative edges, and Bellman–Ford sees
// a two-way one as a negative cycle, to be driven to and fro for ever.
func Example_step7NegativeEdges() {
	roads, place := graphOf([]edge{
		{"depot", "mill", 4}, {"depot", "quarry", 6}, {"mill", "quarry", -3},
		{"mill", "market", 7}, {"quarry", "bridge", 5}, {"bridge", "market", -2},
		{"bridge", "harbour", 8}, {"market", "harbour", 3},
	})

	// [gsp.GeneralizedShortestPaths] finds the shortest paths that visit no
	// place twice.
	paths := must(gsp.GeneralizedShortestPaths(place["depot"], roads))
	for _, goal := range []string{"mill", "quarry", "harbour"} {
		fmt.Println(paths.To(place[goal].ID()))
	}
	draw("path", roads, paths.EdgesTo(place["harbour"].ID()), graphio.DrawOptions{Walk: true,
		Marked:   []graph.Node{place["depot"], place["harbour"]},
		Position: at([][2]float64{{0, 0.5}, {1, 1}, {1, 0}, {2.3, 1}, {2.3, 0}, {3.3, 0.5}})})

	// The best way to the mill is through the quarry, and the best way to the
	// quarry is through the mill, so no tree holds both. The answer is a tree of
	// nested cycles, called blossoms, and [gsp.Structure.MarshalDOT] draws it.
	save("structure", must(paths.MarshalDOT("roads")))
	// Output:
	// [depot quarry mill] 3
	// [depot mill quarry] 1
	// [depot mill quarry bridge market harbour] 7
}

type edge struct {
	a, b   string
	weight float64
}

// label is a node with a name, for fmt and for pictures.
type label struct {
	simple.Node
	name string
}

func (l label) String() string { return l.name }

// graphOf returns a gonum graph, and its nodes by name.
func graphOf(edges []edge) (*simple.WeightedUndirectedGraph, map[string]graph.Node) {
	g, nodes := simple.NewWeightedUndirectedGraph(0, math.Inf(1)), map[string]graph.Node{}
	for _, e := range edges {
		for _, name := range []string{e.a, e.b} {
			if nodes[name] == nil {
				nodes[name] = label{simple.Node(len(nodes)), name}
			}
		}
		g.SetWeightedEdge(g.NewWeightedEdge(nodes[e.a], nodes[e.b], e.weight))
	}
	return g, nodes
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// draw makes one of the pictures of docs/tour.md.
func draw(name string, g graph.Graph, chosen []blossom.Edge, opts graphio.DrawOptions) {
	var picture bytes.Buffer
	if err := graphio.Draw(&picture, g, chosen, opts); err != nil {
		log.Fatal(err)
	}
	save(name, picture.Bytes())
}

// save keeps a picture if "go generate" has named a directory for it.
func save(name string, picture []byte) {
	if dir := os.Getenv("BLOSSOM_PICTURES"); dir != "" {
		if err := os.WriteFile(filepath.Join(dir, name+".dot"), picture, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// at places node i at xy[i].
func at[P []float64 | [2]float64](xy []P) func(int64) (x, y float64, ok bool) {
	return func(id int64) (x, y float64, ok bool) { return xy[id][0], xy[id][1], true }
}
