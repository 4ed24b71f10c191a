package gsp

import (
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/engine/paths"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
)

// A shape is the shortest paths of an undirected graph.
type shape struct {
	exits    []exit             // by vertex: all that a query needs
	blossoms func() *dual.Paths // may work them out on the first call
}

func searchEdges(in *input.Graph, gains []int64, source int32, monitor *control.Monitor) (found outcome[shape], err error) {
	if !monitor.Gabow && !slices.ContainsFunc(gains, func(gain int64) bool { return gain > 0 }) {
		return searchPlain(in.InUnits(gains), source, monitor)
	}
	paths, even, err := factor.Paths(in.InUnits(gains), source, monitor)
	if err != nil {
		return found, err
	}
	if paths == nil {
		found.start, found.edges = negativeCycleIn(in, gains, even)
		return found, nil
	}
	labels := &shape{blossoms: func() *dual.Paths { return paths }}
	control.Alongside(in.N, func() { found.edges = edgesOf(paths) }, func() { labels.exits = exitsOf(in, paths) })
	found.labels, found.distance = labels, paths.Distance
	return found, nil
}

// searchPlain is for a graph with no negative edge, where the paths form a tree and only the proof needs blossoms.
func searchPlain(g dual.Graph, source int32, monitor *control.Monitor) (found outcome[shape], err error) {
	tree, err := paths.Dijkstra(g, source, monitor)
	if err != nil {
		return found, err
	}
	far := func(distance int64) bool { return scale.Limit/2 < distance && distance != dual.Unlimited }
	if slices.ContainsFunc(tree.Distance, far) && slices.Contains(g.W, -scale.Limit) {
		return found, control.ErrOverflow // a cost that was cut off might become a link
	}
	exits := make([]exit, g.N)
	for v, e := range tree.Last {
		exits[v] = exit{e, none, none}
	}
	found.labels = &shape{exits, sync.OnceValue(func() *dual.Paths { return paths.Blossoms(g, source) })}
	found.distance, found.edges = tree.Distance, edgesOfTree(tree)
	return found, nil
}

// edgesOf returns each link and base edge once.
func edgesOf(paths *dual.Paths) []int32 {
	edges := make([]int32, 0, len(paths.Nodes))
	for _, n := range paths.Nodes {
		if n.Parent != none {
			edges = append(edges, n.Link)
		} else if n.BaseEdge != none {
			edges = append(edges, n.BaseEdge)
		}
	}
	return edges
}

func edgesOfTree(tree dual.Tree) []int32 {
	return slices.DeleteFunc(slices.Clone(tree.Last), func(e int32) bool { return e == none })
}

func searchArcs(in *input.Graph, gains []int64, source int32, monitor *control.Monitor) (found outcome[dual.Tree], err error) {
	tree, cycle, err := paths.Directed(in.InUnits(gains), source, monitor)
	if err != nil {
		return found, err
	}
	if tree == nil {
		found.start, found.edges = in.U[cycle[0]], cycle
		return found, nil
	}
	found.labels, found.distance, found.edges = tree, tree.Distance, edgesOfTree(*tree)
	return found, nil
}
