package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// konectTwoSided matches the first line of a two-sided graph from the KONECT collection.
var konectTwoSided = regexp.MustCompile(`\A\s*%[ \t]*bip\b`)

// oneKindPairs title two columns that hold nodes of the same kind, as twin titles do.
var oneKindPairs = []titlePair{
	{"i", "j"}, {"x", "y"}, {"s", "t"}, {"left", "right"}, {"tail", "head"}, {"head", "tail"}, {"first", "second"},
	{"parent", "child"}, {"child", "parent"}, {"home", "away"}, {"white", "black"}, {"winner", "loser"}, {"sender", "receiver"},
}

// relativeTitles name a node by how it stands to the other end, which is then of its kind.
var relativeTitles = []string{"next", "neighbor", "neighbour", "partner", "friend", "opponent", "other", "to", "target", "destination"}

// warnOfMergedSides is for a list such as "student,project,score" whose two
// columns each count their own things, and so share numbers by accident.
func (t *table) warnOfMergedSides(c columns, edges network.Edges, nodes network.Names) []string {
	if isConventionalHeader(t.header) {
		return nil
	}
	starts := make([]bool, nodes.Len())
	for v := range int32(nodes.Len()) {
		if !isID(nodes.At(v)) {
			return nil
		}
	}
	for _, u := range edges.U {
		starts[u] = true
	}
	shared := slices.IndexFunc(edges.V, func(v int32) bool { return starts[v] })
	if shared < 0 || !namesTwoKinds(t.header.cell(c.from), t.header.cell(c.to)) && !looksLikeCells(edges) {
		return nil
	}
	return []string{fmt.Sprintf("%s in %s and in %s is read as one node: WithBipartite(true) makes the columns two sides, and WithBipartite(false) confirms this reading",
		text.Excerpt(nodes.At(edges.V[shared])), t.describe(c.from), t.describe(c.to))}
}

func namesTwoKinds(from, to string) bool {
	a, b := titleKey(from), titleKey(to)
	return !twinTitles(a, b) && !twinTitles(b, a) && !strings.HasPrefix(a, b) && !strings.HasPrefix(b, a) &&
		!slices.Contains(oneKindPairs, titlePair{a, b}) && !slices.Contains(relativeTitles, b)
}

// looksLikeCells reports whether edges start as the cells of a matrix would: with a
// node beside itself, and a pair that weighs otherwise the other way round.
func looksLikeCells(edges network.Edges) bool {
	const sample = 10_000
	hasLoop, isUneven, seen := false, false, map[[2]int32]float64{}
	for i, w := range edges.W[:min(len(edges.W), sample)] {
		u, v := edges.U[i], edges.V[i]
		back, ok := seen[[2]int32{v, u}]
		hasLoop, isUneven = hasLoop || u == v, isUneven || ok && u != v && back != w
		seen[[2]int32{u, v}] = w
	}
	return hasLoop && isUneven
}
