package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Paths returns nil only if p holds the shortest simple paths from the source,
// where an edge's cost is minus its weight. It takes O((n + m) log n) time.
//
// The labels say that an edge costs at least half of -Z for each node that it
// crosses, except that a node's base edge earns that half instead. A simple
// path takes a base edge only once, so it costs at least its end's distance,
// and a cycle at least 0. The shape says that following base edges gives a
// simple path of tight edges, which meets that bound.
func Paths(g Graph, source int32, p dual.Paths) error { return checkPaths(g, source, p, nil) }

func checkPaths(g Graph, source int32, p dual.Paths, wide *WideLabels) error {
	c := pathChecker{g: g, Paths: p, source: source}
	for _, check := range []func() error{c.checkReach, c.checkNesting, c.checkTree, c.checkCycles} {
		if err := check(); err != nil {
			return err
		}
	}
	if wide != nil {
		return c.checkWideLabels(wide)
	}
	return c.checkLabels()
}

type pathChecker struct {
	dual.Paths
	g      Graph
	source int32
	sets   *nestedSets // with each Z negated
}

func (c *pathChecker) reached(v int32) bool { return c.Distance[v] != dual.Unlimited }

func (c *pathChecker) holds(n dual.PathNode, v int32) bool {
	return 0 <= v && int(v) < c.g.N && n.Start <= c.sets.position[v] && c.sets.position[v] < n.End
}

// across returns the other end of edge e, or none unless v is an end of it.
func (c *pathChecker) across(e, v int32) int32 {
	if !c.g.has(e) || v != c.g.U[e] && v != c.g.V[e] {
		return none
	}
	return c.g.U[e] ^ c.g.V[e] ^ v
}

func (c *pathChecker) checkReach() error {
	if !startsAt(c.g, c.source, c.Distance) {
		return errors.New("the distances do not start at the source")
	}
	for e := range int32(len(c.g.W)) {
		if u, v := c.g.U[e], c.g.V[e]; c.g.has(e) && c.reached(u) != c.reached(v) {
			return fmt.Errorf("the edge between %s and %s leads to a node that has no distance", c.g.Name(u), c.g.Name(v))
		}
	}
	return nil
}

// checkNesting checks that the nodes are a forest in preorder, whose leaves are the vertices in reach.
func (c *pathChecker) checkNesting() (err error) {
	var open []int32 // the blossoms around the next leaf
	leaves, spans := int32(0), make([]dual.Blossom, len(c.Nodes))
	for i, n := range c.Nodes {
		for len(open) > 0 && c.Nodes[open[len(open)-1]].End == leaves {
			open = open[:len(open)-1]
		}
		if n.Start != leaves || len(open) == 0 && n.Parent != none || len(open) > 0 && n.Parent != open[len(open)-1] {
			return errors.New("the blossoms are not listed as a tree")
		}
		if spans[i] = (dual.Blossom{Start: n.Start, End: n.End, Z: -n.Z}); n.End == n.Start+1 {
			leaves++
		} else {
			open = append(open, int32(i))
		}
	}
	if int(leaves) != len(c.Order) || len(open) > 0 && c.Nodes[open[0]].End != leaves {
		return errors.New("the blossoms do not hold the nodes in reach")
	}
	c.sets, err = newNestedSets(c.g.N, c.fullOrder(), spans)
	return err
}

// fullOrder has the vertices that are out of reach at its end.
func (c *pathChecker) fullOrder() []int32 {
	order := slices.Clone(c.Order)
	for v := range int32(c.g.N) {
		if !c.reached(v) {
			order = append(order, v)
		}
	}
	return order
}

// checkTree checks that each node has a base edge, but for those around the
// source, and that the base edges of the outermost nodes lead there. Those leave
// their nodes, and so do the rest, which checkCycles finds to be links or a
// parent's. A first child has its parent's, so only the source can be a base without one.
func (c *pathChecker) checkTree() error {
	joined := primitive.NewUnionFind(c.g.N)
	for _, n := range c.Nodes {
		if n.Parent == none {
			for _, v := range c.Order[n.Start+1 : n.End] {
				joined.Join(c.Order[n.Start], v)
			}
		}
	}
	for _, n := range c.Nodes {
		switch first, far := c.Order[n.Start], c.across(n.BaseEdge, n.Base); {
		case n.Base != first:
			return fmt.Errorf("a blossom around node %s does not start at its base", c.g.Name(first))
		case c.holds(n, c.source):
			if n.BaseEdge != none {
				return errors.New("a blossom around the source is not based there")
			}
		case far == none:
			return fmt.Errorf("node %s is a base, yet has no base edge", c.g.Name(n.Base))
		case n.Parent != none:
		case joined.Root(n.Base) == joined.Root(far):
			return fmt.Errorf("the base edges from node %s run in a circle", c.g.Name(n.Base))
		default:
			joined.Join(n.Base, far)
		}
	}
	return nil
}

// checkCycles checks that links join each blossom's children in a cycle, and serve as their base edges.
func (c *pathChecker) checkCycles() error {
	latest := make([]int32, len(c.Nodes)) // by blossom: the last child so far
	for i, n := range c.Nodes {
		if n.Parent == none {
			continue
		}
		parent, first := c.Nodes[n.Parent], c.Nodes[n.Parent+1]
		ok := c.holds(n, n.LinkFrom)
		if n.Start == parent.Start {
			ok = ok && n.End < parent.End && n.BaseEdge == parent.BaseEdge
		} else {
			before := c.Nodes[latest[n.Parent]]
			ok = ok && c.holds(n, c.across(before.Link, before.LinkFrom)) && before.Link != n.Link &&
				(n.BaseEdge == n.Link || n.BaseEdge == before.Link)
		}
		if !ok || n.End == parent.End && !c.holds(first, c.across(n.Link, n.LinkFrom)) {
			return fmt.Errorf("the blossom based at node %s is not a cycle with base edges along it", c.g.Name(parent.Base))
		}
		latest[n.Parent] = int32(i)
	}
	return nil
}

func (c *pathChecker) checkLabels() error {
	// based is by edge: minus the Z of the nodes that have it as base edge.
	based, tight := make([]primitive.Int128, len(c.g.W)), make([]bool, len(c.g.W))
	for _, n := range c.Nodes {
		if n.BaseEdge != none {
			based[n.BaseEdge], tight[n.BaseEdge] = based[n.BaseEdge].Plus(-n.Z), true
		}
		if n.Parent != none {
			tight[n.Link] = true
		}
	}
	slack := func(u, v int32, rest primitive.Int128) primitive.Int128 {
		shared := c.sets.around[u]
		if u != v {
			shared = c.sets.sharedDual(u, v)
		}
		return rest.Plus(c.Distance[u]).Plus(c.Distance[v]).Plus(shared).Plus(^c.Whole).Plus(1) // -x may overflow, unlike ^x + 1
	}
	for _, v := range c.Order {
		if slack(v, v, primitive.Int128{}) != (primitive.Int128{}) {
			return fmt.Errorf("the distance of node %s does not balance the blossoms around it", c.g.Name(v))
		}
	}
	for e := range int32(len(c.g.W)) {
		if u, v := c.g.U[e], c.g.V[e]; c.g.has(e) { // out of reach, two Unlimited distances fit any weight
			if s := slack(u, v, based[e].Plus(-c.g.W[e])); s.Negative() || tight[e] && s != (primitive.Int128{}) {
				return fmt.Errorf("the labels do not fit the edge between %s and %s", c.g.Name(u), c.g.Name(v))
			}
		}
	}
	return nil
}
