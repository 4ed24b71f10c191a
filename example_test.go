// # A tour of blossom
//
// Eight small problems, each with its story, its code, what the code prints and,
// for most, a picture. In those, which [graphio.Draw] makes, the answer is bold
// and the rest of the graph is faded. Any gonum graph will do as input, and each
// package has more examples of its own.
//
// Two helpers keep the code short: `graphOf` builds a gonum graph with named
// nodes, and `must` stops at an error.

package blossom_test

//go:generate go run ./docs/generate

import (
	"bytes"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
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

// # Which detection belongs to which track?
//
// A camera follows three people. The next frame has three detections, but one
// person has left and another has come in.
func Example_step1Tracker() {
	tracks := [][2]float64{{10, 10}, {22, 12}, {46, 2}} // where each should be by now
	seen := [][2]float64{{17, 4}, {30, 18}, {0, 24}}
	cost := mat.NewDense(len(tracks), len(seen), nil)
	cost.Apply(func(i, j int, _ float64) float64 {
		return math.Round(math.Hypot(tracks[i][0]-seen[j][0], tracks[i][1]-seen[j][1]))
	}, cost)

	// Nobody moves 15 pixels between frames. [assign.MinCostBelow] takes that gate
	// into account as it chooses. Pairing everyone and then dropping the long pairs
	// would not: the two strangers would pull the others out of place.
	a := must(assign.MinCostBelow(cost, 15))
	for track, detection := range a.All() {
		fmt.Println("track", track, "moves to detection", detection)
	}
	fmt.Println("lost: track", slices.Index(a.Columns(), -1), "and new: detection", slices.Index(a.Rows(), -1))
	fmt.Println("without the gate:", must(assign.MinCost(cost)))
	draw("tracker", must(blossom.NewBipartite(cost)), edgesOf(a, cost), graphio.DrawOptions{
		Name: func(id int64) string { return fmt.Sprint([]string{"track ", "detection "}[id/3], id%3) }})
	// Output:
	// track 0 moves to detection 0
	// track 1 moves to detection 1
	// lost: track 2 and new: detection 2
	// without the gate: assignment of 3 pairs, weight 49: 0→2, 1→0, 2→1
}

// # Which subjects make a pair?
//
// A trial will treat one of each pair of like subjects, chosen by lot. There are
// eleven volunteers and money for four pairs. Who is paired, and who is left out?
func Example_step2Subjects() {
	age := []float64{34, 37, 45, 47, 52, 58, 61, 66, 70, 29, 73}
	pressure := []float64{118, 126, 141, 132, 112, 150, 139, 160, 152, 155, 121}

	// Measure each covariate in standard deviations, so that they count alike.
	// [blossom.Points] is the complete graph on coordinates, and holds no edges.
	ages, pressures := stat.StdDev(age, nil), stat.StdDev(pressure, nil)
	var scaled [][]float64
	for i := range age {
		scaled = append(scaled, []float64{age[i] / ages, pressure[i] / pressures})
	}
	subjects := must(blossom.NewPoints(scaled, nil))

	// Ask for exactly four pairs, and the solver chooses whom to leave out too.
	// Verify checks the proof that no four pairs are closer in total.
	pairs := must(weighted.Solve(subjects, weighted.Problem{Minimize: true, Size: blossom.Exactly(4)}))
	for e := range pairs.All() {
		fmt.Printf("%v and %v are %.2f apart\n", e.F, e.T, e.W)
	}
	fmt.Println("left out:", pairs.Unmatched(), "proven:", pairs.Verify(subjects) == nil)
	draw("subjects", subjects, pairs.Edges(), graphio.DrawOptions{Caption: "Age runs to the right, and blood pressure upwards"})
	// Output:
	// 0 and 1 are 0.53 apart
	// 2 and 3 are 0.57 apart
	// 5 and 6 are 0.70 apart
	// 7 and 8 are 0.56 apart
	// left out: [4 9 10] proven: true
}

// # Who plays whom in a Swiss round?
//
// Six players have had two rounds. Nobody may meet the same opponent twice. Above
// all, opponents should have like scores, and after that they should be due
// different colours.
func Example_step3SwissRound() {
	type player struct {
		name  string
		score float64
		white bool // is due to play white
	}
	players := []player{{"Ada", 2, true}, {"Bo", 1, false}, {"Cy", 1, true}, {"Di", 1, true}, {"Eve", 1, false}, {"Flo", 0, false}}
	met := []string{"Ada Di", "Bo Eve", "Cy Flo", "Ada Bo", "Cy Di", "Eve Flo"}
	open := simple.NewUndirectedGraph()
	for i, a := range players {
		for j, b := range players[:i] {
			if !slices.Contains(met, b.name+" "+a.name) {
				open.SetEdge(open.NewEdge(label{simple.Node(i), a.name}, label{simple.Node(j), b.name}))
			}
		}
	}

	// [weighted.SolveRanked] takes the rules in order of rank. Two pairings tie on the
	// scores here, and the colours decide. There are no multipliers to invent.
	scoreGap := func(e blossom.Edge) float64 { return math.Pow(players[e.F.ID()].score-players[e.T.ID()].score, 2) }
	clash := func(e blossom.Edge) float64 {
		if players[e.F.ID()].white == players[e.T.ID()].white {
			return 1
		}
		return 0
	}
	round := must(weighted.SolveRanked(open, []func(blossom.Edge) float64{scoreGap, clash},
		weighted.Problem{Minimize: true, Size: blossom.Perfect}))
	fmt.Println(round)
	// Output:
	// matching of 3 edges, weight [2 0]: Ada–Eve, Bo–Cy, Di–Flo
}

// # Who reviews which paper?
//
// Each of five papers needs two reviews. Four reviewers, A to D, have scored the
// papers that they could take on, and each should get two or three of them.
func Example_step4Reviewers() {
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
	fmt.Println(plan)
	fmt.Println("A reviews", plan.Degree(node["A"].ID()), "papers")
	draw("reviewers", g, plan.Edges(), graphio.DrawOptions{Marked: reviewers})
	// Output:
	// subgraph of 10 edges, weight 69: A–Flows, A–Trees, A–Paths, Flows–B, Cuts–B, Cuts–D, …
	// A reviews 3 papers
}

// # Which bits have flipped?
//
// A repetition code stores one bit in a row of copies, and checks each against
// the next. Noise flips some copies, and the decoder sees only the checks that
// fire. Make each copy an edge and each check a node. The likeliest cause is then
// the fewest edges that are odd at just those checks: a T-join. The two ends of the
// row are a boundary, where a chain of flips can end unseen. A surface code is the same on a grid.
func Example_step5Decoder() {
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

// # Which way should the snow plough go?
//
// A plough must clear every street and return to its depot. Wherever an odd
// number of streets meet, it has to drive one of them twice.
func Example_step6SnowPlough() {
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

// # What is the cheapest way, if some roads pay?
//
// A lorry pays for each road, except for three on which a load earns more than the
// trip costs. Dijkstra's algorithm refuses negative edges, and Bellman–Ford sees
// a two-way one as a negative cycle, to be driven to and fro for ever.
func Example_step7NegativeEdges() {
	roads, place := graphOf([]edge{
		{"depot", "mill", 4}, {"depot", "quarry", 6}, {"mill", "quarry", -3},
		{"mill", "market", 7}, {"quarry", "bridge", 5}, {"bridge", "market", -2},
		{"bridge", "harbour", 8}, {"market", "harbour", 3}, {"depot", "farm", 3},
		{"farm", "inn", 4}, {"inn", "kiln", 3}, {"inn", "forge", 4}, {"kiln", "forge", -2},
	})

	// [gsp.GeneralizedShortestPaths] finds the shortest paths that visit no
	// place twice.
	paths := must(gsp.GeneralizedShortestPaths(place["depot"], roads))
	for _, goal := range []string{"mill", "quarry", "harbour"} {
		fmt.Println(paths.To(place[goal].ID()))
	}

	// The best way to the mill is through the quarry, and the best way to the
	// quarry is through the mill, so no tree holds both. Their cycle is a blossom,
	// and [gsp.Structure.MarshalView] shows how the paths go round it.
	save("paths", must(paths.MarshalView(gsp.PathsView, place["harbour"])))

	// The other view is the proof: every blossom, with its label.
	save("blossoms", must(paths.MarshalView(gsp.BlossomsView, nil)))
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

// edgesOf returns an assignment's pairs as edges of a [blossom.Bipartite].
func edgesOf(a *assign.Assignment, cost *mat.Dense) (edges []blossom.Edge) {
	for i, j := range a.All() {
		edges = append(edges, blossom.Edge{F: simple.Node(i), T: simple.Node(cost.RawMatrix().Rows + j), W: cost.At(i, j)})
	}
	return edges
}

// at places node i at xy[i].
func at[P []float64 | [2]float64](xy []P) func(int64) (x, y float64, ok bool) {
	return func(id int64) (x, y float64, ok bool) { return xy[id][0], xy[id][1], true }
}
