package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// RouteClaim is the tables from which a query reads a path to the source, and its cost.
type RouteClaim struct {
	Distance []int64     // by vertex
	Exits    []Exit      // by vertex
	Wide     *WideLabels // if set, the distances above only tell what is in reach
}

// An Exit is the way on from a vertex. A route leaves by the edge Base, unless it
// came by that edge. Then it follows the route from Inner to the vertex
// backwards, and leaves by the edge Other.
type Exit struct{ Base, Other, Inner int32 }

// Routes returns nil only if Paths does, and the route from each vertex in reach
// is a simple path to the source that costs the claimed distance. It follows no
// route, and takes O(n + m) time beyond Paths.
//
// It checks that each exit is that of the largest node based at its vertex. By
// induction on the nesting, a route then goes one way round a blossom's cycle to
// its base, and passes through each child at most once, so it is simple. Its
// edges are tight, and one of the two by which it passes through a node is the
// base edge, so all labels cancel but those that make up the distance.
func Routes(g Graph, source int32, p dual.Paths, claim RouteClaim) error {
	if err := checkPaths(g, source, p, claim.Wide); err != nil {
		return err
	}
	if !slices.Equal(claim.Distance, p.Distance) {
		return errors.New("the distances that are reported are not those that are proven")
	}
	if len(claim.Exits) != g.N {
		return errors.New("the paths do not have a way on from every node")
	}
	turns := hasTwoHeadedEdge(g, p)
	latest := make([]int32, len(p.Nodes)) // by blossom: the last child so far
	for i, n := range p.Nodes {
		x := claim.Exits[n.Base]
		if x.Base != n.BaseEdge {
			return fmt.Errorf("the path from node %s does not leave by its base edge", g.Name(n.Base))
		}
		if n.Parent == none {
			continue
		}
		if turns && n.Start != p.Nodes[n.Parent].Start && !crosses(g, x, n, p.Nodes[latest[n.Parent]]) {
			return fmt.Errorf("a path that enters a blossom at its base, node %s, does not go on round the cycle", g.Name(n.Base))
		}
		latest[n.Parent] = int32(i)
	}
	return nil
}

// hasTwoHeadedEdge reports whether some edge is the base edge at both its ends.
// If not, no route ever comes to a vertex by its Base, so none reads Other or Inner.
func hasTwoHeadedEdge(g Graph, p dual.Paths) bool {
	tail := slices.Repeat([]int32{none}, len(g.W)) // by edge: a vertex that has it as base edge
	for _, n := range p.Nodes {
		if n.BaseEdge == none {
			continue
		}
		if v := tail[n.BaseEdge]; v != none && v != n.Base {
			return true
		}
		tail[n.BaseEdge] = n.Base
	}
	return false
}

// crosses reports whether x names the link of child n that is not its base edge, and that link's end in n.
func crosses(g Graph, x Exit, n, before dual.PathNode) bool {
	if n.BaseEdge != n.Link {
		return x.Other == n.Link && x.Inner == n.LinkFrom
	}
	return x.Other == before.Link && x.Inner == g.U[before.Link]^g.V[before.Link]^before.LinkFrom
}
