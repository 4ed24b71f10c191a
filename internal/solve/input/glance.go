package input

import (
	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
)

// Glance reads a graph of either kind for a picture. If it has more edges than
// the budget for its number of nodes, Glance stops early and returns the nodes alone.
func Glance(g graph.Graph, budget func(nodes int) int) (_ *Graph, whole bool, err error) {
	if isNil(g) {
		return nil, false, errNilGraph
	}
	monitor, bare := new(control.Monitor), &Graph{directed: OnlyDirected(g)}
	if bare.Nodes, err = readNodes(g, monitor); err != nil {
		return nil, false, err
	}
	most := budget(bare.N)
	if hasMoreNeighbours(g, bare.Nodes, 2*most) {
		return bare, false, nil
	}
	read := Undirected
	if bare.directed {
		read = Directed
	}
	all, err := read(g, monitor)
	if err != nil || len(all.W) > most {
		return bare, false, err
	}
	return all, true, nil
}

// hasMoreNeighbours reports whether the nodes' neighbours number more than most in all.
func hasMoreNeighbours(g graph.Graph, nodes Nodes, most int) bool {
	for v := range int32(nodes.N) {
		for it := g.From(nodes.ID(v)); it != nil && it.Next(); {
			if most--; most < 0 {
				return true
			}
		}
	}
	return false
}
