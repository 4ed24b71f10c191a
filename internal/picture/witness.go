package picture

import (
	"maps"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// A Witness is the part of a Scene that shows why there is no answer.
type Witness struct {
	Removed []graph.Node // drawn dark, with dashed edges
	Needy   []graph.Node // marked, with bold edges
	// Colours picks, among the groups that are left without those nodes, the ones to colour. It may be nil.
	// Local has a large graph drawn only around the marked nodes and the chosen edges.
	Local   bool
	Colours func(group []graph.Node) bool
}

// mostWitnessEdges bounds what is read to find the groups, which need the edges that are not drawn too.
const mostWitnessEdges = 1_000_000

// groupInks are the lines and fills of groups, in turn.
var groupInks = [][2]string{
	{"#1c6fc4", "#cfe3f8"}, {"#d9600b", "#fddfc6"}, {"#2b8a3e", "#d0efd6"}, {"#8b3fc0", "#e8d6f6"}, {"#0b8793", "#c9eff2"}, {"#c2255c", "#fbd5e2"},
}

// roles tell what a witness makes of each node.
type roles struct {
	removed map[int64]bool
	group   map[int64]int // counted from 1
}

// showWitness returns the roles, and adds the needy nodes and their edges to the scene.
func (s *Scene) showWitness() (roles, error) {
	w, r := s.Witness, roles{make(map[int64]bool), make(map[int64]int)}
	if len(w.Removed)+len(w.Needy) == 0 && w.Colours == nil {
		return r, nil
	}
	in, whole, err := input.Glance(s.Graph, func(int) int { return mostWitnessEdges })
	if err != nil {
		return r, err
	}
	apart := make([]bool, in.N)
	for i, n := range slices.Concat(w.Removed, w.Needy) {
		v, err := in.Find(n, "node to draw")
		if err != nil {
			return r, err
		}
		apart[v], r.removed[n.ID()] = true, i < len(w.Removed)
	}
	s.Marked = slices.Concat(s.Marked, w.Needy)
	isNeedy := func(v int32) bool { return apart[v] && !r.removed[in.ID(v)] }
	groups, needed := primitive.NewUnionFind(in.N), []blossom.Edge(nil)
	for e := range int32(len(in.W)) {
		switch u, v := in.U[e], in.V[e]; {
		case math.IsInf(in.W[e], 0):
		case isNeedy(u) || isNeedy(v):
			needed = append(needed, in.Edge(e))
		case !apart[u] && !apart[v]:
			groups.Join(u, v)
		}
	}
	if len(needed) <= mostFaded {
		s.Chosen = slices.Concat(s.Chosen, needed)
	}
	if whole && w.Colours != nil {
		r.colour(in.Nodes, groups, apart, w.Colours)
	}
	return r, nil
}

func (r roles) colour(nodes input.Nodes, groups primitive.UnionFind, apart []bool, picks func([]graph.Node) bool) {
	members := make([][]graph.Node, nodes.N)
	for v := range int32(nodes.N) {
		if !apart[v] {
			members[groups.Root(v)] = append(members[groups.Root(v)], nodes.Node(v))
		}
	}
	members = slices.DeleteFunc(members, func(group []graph.Node) bool { return group == nil || !picks(group) })
	for i, group := range members {
		for _, n := range group {
			r.group[n.ID()] = i + 1
		}
	}
}

// near returns the involved nodes with their neighbours, if that makes few enough, and the edges among those.
func near(nodes []graph.Node, faded []blossom.Edge, involved map[int64]bool) ([]graph.Node, []blossom.Edge) {
	kept := maps.Clone(involved)
	for _, e := range faded {
		if involved[e.F.ID()] || involved[e.T.ID()] {
			kept[e.F.ID()], kept[e.T.ID()] = true, true
		}
	}
	if len(kept) > mostInOnePanel {
		kept = involved
	}
	return slices.DeleteFunc(nodes, func(n graph.Node) bool { return !kept[n.ID()] }),
		slices.DeleteFunc(faded, func(e blossom.Edge) bool { return !kept[e.F.ID()] || !kept[e.T.ID()] })
}

// inks returns the colours of a node's group, if it has one.
func (r roles) inks(id int64) (line, fill string, ok bool) {
	if r.group[id] == 0 {
		return "", "", false
	}
	inks := groupInks[(r.group[id]-1)%len(groupInks)]
	return inks[0], inks[1], true
}
