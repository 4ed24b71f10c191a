package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// konect matches the first line of a graph from the KONECT collection.
var konect = regexp.MustCompile(`\A\s*%[ \t]*(bip|sym|asym)\b`)

// oneKindPairs title two columns that hold nodes of the same kind, as twin titles do.
var oneKindPairs = []titlePair{
	{"i", "j"}, {"x", "y"}, {"s", "t"}, {"left", "right"}, {"tail", "head"}, {"head", "tail"}, {"first", "second"},
	{"parent", "child"}, {"child", "parent"}, {"home", "away"}, {"white", "black"}, {"winner", "loser"}, {"sender", "receiver"},
}

// relativeTitles name a node by how it stands to the other end, which is then of its kind.
var relativeTitles = []string{"next", "neighbor", "neighbour", "partner", "friend", "opponent", "other", "to", "target", "destination"}

func areOneKind(from, to string) bool {
	return slices.Contains(oneKindPairs, titlePair{titleKey(from), titleKey(to)})
}

// warnOfMergedSides is for a list such as "student,project,score" whose two
// columns each count their own things, and so share numbers by accident.
func (l *list) warnOfMergedSides() []string {
	from, to := l.header.cell(l.from), l.header.cell(l.to)
	if _, _, ok := usualEnds(row{cells: []string{from, to}}); ok && titleKey(from) != "row" || !namesTwoKinds(from, to) && !looksLikeCells(&l.Edges) {
		return nil
	}
	starts := make([]bool, l.Nodes.Len())
	for v := range int32(l.Nodes.Len()) {
		if !isID(l.Nodes.At(v)) {
			return nil
		}
	}
	for _, u := range l.U.All() {
		starts[u] = true
	}
	shared := slices.IndexFunc(l.V.All(), func(v int32) bool { return starts[v] })
	if shared < 0 {
		return nil
	}
	return []string{fmt.Sprintf("%s in %s and in %s is read as one node: WithBipartite(true) makes the columns two sides, and WithBipartite(false) confirms this reading",
		text.Excerpt(l.Nodes.At(*l.V.At(shared))), l.describe(l.from), l.describe(l.to))}
}

func namesTwoKinds(from, to string) bool {
	a, b := titleKey(from), titleKey(to)
	return !twinTitles(a, b) && !twinTitles(b, a) && !strings.HasPrefix(a, b) && !strings.HasPrefix(b, a) &&
		!areOneKind(a, b) && !slices.Contains(relativeTitles, b)
}

// looksLikeCells reports whether edges start as the cells of a matrix would: with a
// node beside itself, and a pair that weighs otherwise the other way round.
func looksLikeCells(edges *network.Edges) bool {
	const sample = 10_000
	hasLoop, isUneven, seen := false, false, map[[2]int32]float64{}
	for i := range min(edges.Len(), sample) {
		u, v, w := *edges.U.At(i), *edges.V.At(i), *edges.W.At(i)
		back, ok := seen[[2]int32{v, u}]
		hasLoop, isUneven = hasLoop || u == v, isUneven || ok && u != v && back != w
		seen[[2]int32{u, v}] = w
	}
	return hasLoop && isUneven
}
