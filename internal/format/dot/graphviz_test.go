package dot_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
	"gonum.org/v1/gonum/graph"
)

// listing prints, for each graph, its nodes and its edges with their weights.
const listing = `BEG_G { printf("graph\n") } N { printf("%s\n", $.name) }
E { printf("%s|%s|%s\n", $.tail.name, $.head.name, hasAttr($, "weight") && aget($, "weight") != "" ? aget($, "weight") : "1") }`

func TestAgainstGraphviz(t *testing.T) {
	if _, err := exec.LookPath("gvpr"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	files := make([]author, 1000)
	var all strings.Builder
	for seed := range files {
		files[seed].graph(rand.New(rand.NewPCG(uint64(seed), 0)))
		all.WriteString(files[seed].String() + "\n")
	}
	gvpr := exec.Command("gvpr", listing)
	gvpr.Stdin = strings.NewReader(all.String())
	output, err := gvpr.Output()
	lists := strings.Split(string(output), "graph\n")[1:]
	if err != nil || len(lists) != len(files) {
		t.Fatalf("gvpr listed %d of the %d graphs: %v", len(lists), len(files), err)
	}
	for seed := range files {
		file := &files[seed]
		n, err := graphio.ReadWith(strings.NewReader(file.String()), graphio.ReadOptions{Directed: file.directed})
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, file)
		}
		if got, want := sorted(contentsOf(n), file.directed), sorted(strings.Split(lists[seed], "\n"), file.directed); !slices.Equal(got, want) {
			t.Fatalf("seed %d: read\n%q, but gvpr lists\n%q in\n%s", seed, got, want, file)
		}
	}
}

func contentsOf(n *graphio.Network) (lines []string) {
	g := n.Graph()
	_, directed := g.(graph.Directed)
	for u := range int64(g.Nodes().Len()) {
		lines = append(lines, n.Name(u))
		for _, v := range graph.NodesOf(g.From(u)) {
			for _, w := range readtest.WeightsBetween(g, u, v.ID()) {
				if directed || u <= v.ID() {
					lines = append(lines, fmt.Sprintf("%s|%s|%v", n.Name(u), n.Name(v.ID()), w))
				}
			}
		}
	}
	return lines
}

func sorted(lines []string, directed bool) []string {
	for i, line := range lines {
		if parts := strings.Split(line, "|"); len(parts) == 3 && !directed {
			slices.Sort(parts[:2])
			lines[i] = strings.Join(parts, "|")
		}
	}
	slices.Sort(lines)
	return slices.DeleteFunc(lines, func(line string) bool { return line == "" })
}

// An author writes a random graph that uses all of DOT's grammar.
type author struct {
	strings.Builder
	*rand.Rand
	directed bool
	keys     int // 0: no edge has a key; 1: some have; 2: all have
	weights  int
}

func (a *author) String() string { return a.Builder.String() }

// say writes one of the choices, and then space or a comment.
func (a *author) say(choices ...string) {
	gaps := []string{" ", " ", " ", " ", " ", " ", "\n", "\t", "/* } \" */", "/**/", " // a -- {\n", "\n# \"\n"}
	a.WriteString(choices[a.IntN(len(choices))] + gaps[a.IntN(len(gaps))])
}

func (a *author) graph(random *rand.Rand) {
	a.Rand = random
	a.directed, a.keys = a.IntN(2) == 0, a.IntN(2)
	if a.IntN(2) == 0 {
		// Keys can give a strict graph parallel edges, and Graphviz's pick among those, for an edge with no key, is arbitrary.
		a.keys *= 2
		a.say("strict", "STRICT")
	}
	if a.directed {
		a.say("digraph", "DiGraph")
	} else {
		a.say("graph")
	}
	a.say("", "g", `"a { b"`, "7")
	a.body(0)
}

func (a *author) body(depth int) {
	a.say("{")
	for range a.IntN(8 - 2*depth) {
		switch a.IntN(8) {
		case 0:
			a.say("edge", "edge", "EDGE", "node", "graph")
			a.attributes(false)
		case 1:
			a.say("rank = same", "weight=9")
		case 2:
			a.end(depth)
			a.attributes(false)
		default:
			a.chain(depth)
		}
		a.say(";", "")
	}
	a.say("}")
}

func (a *author) chain(depth int) {
	a.end(depth)
	for range 1 + a.IntN(2) {
		a.say(map[bool]string{false: "--", true: "->"}[a.directed])
		a.end(depth)
	}
	if hasKey := a.IntN(2) < a.keys; hasKey || a.IntN(2) == 0 {
		a.attributes(hasKey)
	}
}

func (a *author) end(depth int) {
	if depth < 3 && a.IntN(4) == 0 {
		a.say("", "subgraph", "subgraph s", "subgraph s", `SubGraph "t"`)
		a.body(depth + 1)
		return
	}
	for {
		a.say("a", "b", "c", "a", "b", `"a"`, "<b>", `"" + "c"`, "1", "-.5", "1.0", "é", "x\u3000y", `"q\"r"`, `"s\\"`, "\"t\\\nu\"", `"node"`, "<<i>v</i>>")
		a.say("", "", "", "", ":p", ":p:ne")
		if a.IntN(5) > 0 {
			return
		}
		a.say(",")
	}
}

func (a *author) attributes(hasKey bool) {
	a.say("[", "[", "[][", "[color=red;")
	if hasKey {
		a.say("key=0", "key=1,", `key="0"`, "key=k")
	}
	a.weights++
	a.say("", fmt.Sprint("weight=", a.weights), fmt.Sprintf(`"weight" = "%d.5",`, a.weights), fmt.Sprint("weight=3][weight=", a.weights), `weight=""`)
	a.say("]")
}
