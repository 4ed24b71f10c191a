package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/testkit"
)

var batch = flag.Int("pictures", 3, "how many seeded pictures of each kind Graphviz must draw")

// seededFile lists a connected multigraph on n0, n1 and so on, or a two-sided one.
func seededFile(rng *rand.Rand, nodes int, twoSided bool, weight func() int) string {
	file, far := "from,to,weight\n", "n"
	if twoSided {
		far = "m"
	}
	for v := 1; v < nodes; v++ {
		file += fmt.Sprintf("n%d,%s%d,%d\n", rng.IntN(v), far, v, weight())
	}
	for range rng.IntN(nodes + 1) {
		file += fmt.Sprintf("n%d,%s%d,%d\n", rng.IntN(nodes), far, rng.IntN(nodes), 5+rng.IntN(20))
	}
	return file
}

func TestGraphvizDrawsSeededPictures(t *testing.T) {
	for _, kind := range []struct {
		args   string
		least  int // weight
		status int
	}{
		{"match", 1, 0}, {"assign", 1, 0}, {"degree --bipartite --at-most 2", 1, 0}, {"degree --at-most 3 --reuse", 1, 0},
		{"tjoin --terminals n0,n1", -3, 0}, {"postman", 1, 0}, {"paths --from n0 --directed", -3, 0},
		{"paths --from n0", -6, 0}, {"paths --from n0 --to n2", -6, 0},
		{"paths --from n0 --to n2 --view blossoms", -6, 0}, {"paths --from n0 --view nested", -6, 0},
		{"match --perfect", 1, 1}, {"assign", 1, 1}, {"degree --exactly 1", 1, 1}, {"tjoin --terminals n0", 1, 1},
		{"postman --directed", 1, 1}, {"paths --from n0", -20, 1}, {"paths --from n2 --to n0 --directed", 1, 1},
	} {
		t.Run(fmt.Sprint(kind.args, " with status ", kind.status), func(t *testing.T) {
			rng, args := rand.New(rand.NewPCG(17, 0)), strings.Fields(kind.args+" --format dot -")
			twoSided := args[0] == "assign" || strings.Contains(kind.args, "--bipartite")
			for drawn, tries := 0, 0; drawn < *batch; tries++ {
				if tries > 200**batch {
					t.Fatalf("only %d files gave that status", drawn)
				}
				file := seededFile(rng, 4+rng.IntN(24), twoSided, func() int { return kind.least + rng.IntN(12) })
				var out, complaints strings.Builder
				if run(t.Context(), args, streams{strings.NewReader(file), &out, &complaints}) != kind.status {
					continue
				}
				if drawn++; !strings.Contains(testkit.Render(t, out.String()), `class="node"`) {
					t.Fatalf("no node is drawn for\n%s", file)
				}
			}
		})
	}
}

func TestWitnessesAreDrawn(t *testing.T) {
	const star, apart = "hub,a,1\nhub,b,1\nhub,c,1\nc,d,1\nd,e,1\n", "a,b,1\nx,y,1\n"
	long := "0,x,1\nx,y,-9\ny,0,1\n"
	for v := range 100 {
		long += fmt.Sprintf("%d,%d,1\n", v, v+1)
	}
	checkCommands(t, []commandCase{
		{args: "paths --from 9 --format dot -", stdin: long, status: 1, out: "Only 4 of the 103 nodes", err: "a cycle of weight -7"},
		{args: "match --perfect --format dot -", stdin: star, status: 1, out: "Removing 2 dark nodes leaves 4 coloured groups", err: "no perfect matching"},
		{args: "match --perfect --verify --format dot -", stdin: star, status: 1, out: "style=dashed", err: "The reason was verified"},
		{args: "match --perfect --format json -", stdin: star, status: 1, err: "no perfect matching"},
		{args: "degree --exactly 2 --format dot -", stdin: star, status: 1, out: "Yellow nodes need a degree of 2", err: "no choice of edges"},
		{args: "assign --format dot -", stdin: "a,x,1\nb,x,1\nc,y,1\nc,z,1\n", status: 1, out: "2 yellow nodes can take only 1 dark node", err: "not every row"},
		{args: "tjoin --terminals a,x --format dot -", stdin: apart, status: 1, out: "group has 1 yellow terminal", err: "no T-join"},
		{args: "postman --format dot -", stdin: apart, status: 1, out: "both yellow nodes", err: "no such walk"},
		{args: "paths --from a --to x --format dot -", stdin: apart, status: 1, out: "No path leads from a to x", err: "no path"},
		{args: "match --format dot -", stdin: "a,b,inf", status: 2, err: "+Inf"},
	})
}

func TestViews(t *testing.T) {
	const haulage = "paths samples/haulage.csv --from depot "
	checkCommands(t, []commandCase{
		{args: haulage + "--format dot --to mill", out: "depot → quarry → mill costs 3"},
		{args: haulage + "--format dot --view blossoms", out: "<b>whole graph</b>"},
		{args: haulage + "--format dot --view nested", out: `label="z′ = `},
		{args: "paths --from 1 --format dot --view paths samples/holes.tsp", out: "Shortest paths from 1<"},
		{args: haulage + "--view blossoms", status: 2, err: "needs --format dot"},
		{args: haulage + "--format dot --view all", status: 2, err: "want paths, blossoms or nested"},
		{args: haulage + "--format dot --view paths --directed", status: 2, err: "no blossoms"},
		{args: haulage + "--format dot --view nested --to mill", status: 2, err: "cannot highlight"},
	})
}

func TestSVGWithoutGraphviz(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	checkCommands(t, []commandCase{{args: "match --format svg -", stdin: "a,b,1", status: 2, err: "install graphviz"}})
}
