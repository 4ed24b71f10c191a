package certify

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Tree returns nil only if t holds the shortest paths from the source, where
// edge i is an arc from U[i] to V[i] and its cost is minus its weight. It takes almost linear time.
func Tree(g Graph, source int32, t dual.Tree) error { return WideTree(g, source, t, nil) }

// WideTree is Tree. If there are wide labels, the distances in t only tell what is in reach.
func WideTree(g Graph, source int32, t dual.Tree, wide *WideLabels) error {
	if !startsAt(g, source, t.Distance) || len(t.Last) != g.N || wide != nil && !wide.startsAt(g, source) {
		return errors.New("the tree does not start at the source")
	}
	slack := func(a int32) (sign int) {
		if wide != nil {
			return wide.arcSlack(g, a)
		}
		return primitive.Int128{}.Plus(t.Distance[g.U[a]]).Minus(g.W[a]).Minus(t.Distance[g.V[a]]).Sign()
	}
	inReach := func(a int32) bool { return g.has(a) && t.Distance[g.U[a]] != dual.Unlimited }
	for a := range int32(len(g.W)) {
		if inReach(a) && (t.Distance[g.V[a]] == dual.Unlimited || slack(a) < 0) {
			return fmt.Errorf("the arc from %s to %s gives a shorter path", g.Name(g.U[a]), g.Name(g.V[a]))
		}
	}
	joined := primitive.NewUnionFind(g.N)
	for v := range int32(g.N) {
		switch a := t.Last[v]; {
		case v == source || t.Distance[v] == dual.Unlimited:
			if a != none {
				return fmt.Errorf("node %s is the source or out of reach, yet has a last arc", g.Name(v))
			}
		case !inReach(a) || g.V[a] != v || slack(a) != 0:
			return fmt.Errorf("the last arc to node %s does not give its distance", g.Name(v))
		case joined.Root(g.U[a]) == joined.Root(v):
			return fmt.Errorf("the path to node %s runs in a circle", g.Name(v))
		default:
			joined.Join(g.U[a], v)
		}
	}
	return nil
}

// startsAt reports whether each vertex has a distance, and the source is a vertex at distance 0.
func startsAt(g Graph, source int32, distance []int64) bool {
	return len(distance) == g.N && 0 <= source && int(source) < g.N && distance[source] == 0
}

// none stands for no edge, or no node.
const none = -1

func (g Graph) has(e int32) bool { return 0 <= e && int(e) < len(g.W) && g.W[e] != dual.Absent }
