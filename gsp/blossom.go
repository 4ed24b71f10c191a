package gsp

import (
	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
)

// Blossom is a part of a [Structure]: one node, or a cycle of smaller blossoms.
//
// A blossom covers an edge that has both ends in it, and its own base edge.
// With d for [Structure.WeightTo], every edge uv in reach has
//
//	d(u) + d(v) + cost ≥ the total Z of the blossoms that cover it,
//
// the root among them. Equality holds for base edges, for links, and for an
// imaginary loop of cost 0 at each node. These labels are rounded to float64;
// Verify works on the exact ones.
type Blossom struct {
	Nodes    []graph.Node // nested blossoms share this memory, which keeps the tree linear in size
	Children []*Blossom   // in order round the cycle, from the one that holds the base; nil for one node
	Z        float64      // the label z′, which is not positive except at the root

	// Base is the edge by which the path from any of Nodes to the source leaves
	// the blossom, at Base.F. If that is the source, Base.T is nil. A first child
	// has its parent's Base, and each other child has one of its two links.
	Base blossom.Edge

	// Link runs from this blossom to the next child of its parent, or from the
	// last to the first. It is the zero Edge for the root and its children.
	Link blossom.Edge
}

// Root returns a new copy of the tree of blossoms. The root holds all that the
// source can reach. Unlike other blossoms it is no cycle: its children are in no
// particular order, and their base edges join them in a tree.
//
// With no negative edges, the base edges of all the nodes form an ordinary
// shortest path tree, though the labels still need blossoms over it. Root takes
// O(n) time, and almost O(m) more if it is the first to ask for those.
func (s *Structure) Root() *Blossom {
	if s.From() == nil {
		return new(Blossom)
	}
	in, labels := s.solved.in, s.blossoms()
	root := &Blossom{Nodes: in.List(labels.Order), Z: s.solved.label(labels, none), Base: blossom.Edge{F: s.From()}}
	all := make([]Blossom, len(labels.Nodes))
	for i, n := range labels.Nodes {
		b, parent := &all[i], root
		*b = Blossom{Nodes: root.Nodes[n.Start:n.End:n.End], Z: s.solved.label(labels, i), Base: root.Base}
		if n.BaseEdge != none {
			b.Base = in.Along(n.BaseEdge, n.Base)
		}
		if n.Parent != none {
			parent, b.Link = &all[n.Parent], in.Along(n.Link, n.LinkFrom)
		}
		parent.Children = append(parent.Children, b)
	}
	return root
}
