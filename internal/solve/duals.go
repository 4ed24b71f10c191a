package solve

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
)

// NodeDuals returns each node's dual by its ID, in the caller's units.
func (a *Answer) NodeDuals(d dual.Matching) map[int64]float64 {
	duals := make(map[int64]float64, len(d.Y))
	for v, y := range d.Y {
		duals[a.Nodes.ID(int32(v))] = a.Grid.Half(y)
	}
	return duals
}

// A BaseEdge is a blossom's base edge in a form that needs no graph to be described.
type BaseEdge struct {
	near, far int32 // far is -1 for a half-edge
	line      int64
	w         float64
}

// Line returns the ID of the edge in a multigraph.
func (b BaseEdge) Line() int64 { return b.line }

func (b BaseEdge) identity() input.Identity {
	return input.Identity{Key: input.Key{U: min(b.near, b.far), V: max(b.near, b.far), Line: b.line}, W: b.w}
}

// BaseEdges looks up the base edge of each blossom.
func BaseEdges(in *input.Graph, bases []dual.Base) []BaseEdge {
	edges := make([]BaseEdge, len(bases))
	for i, b := range bases {
		if edges[i].far = -1; b.Edge != dual.HalfEdge {
			edges[i] = BaseEdge{b.Vertex, in.FarEnd(b.Edge, b.Vertex), in.Line(b.Edge), in.W[b.Edge]}
		}
	}
	return edges
}

// Blossoms returns the blossoms that have a dual, in the caller's terms. The
// bases and their edges are nil for a matching.
func (a *Answer) Blossoms(d dual.Matching, bases []dual.Base, edges []BaseEdge) []blossom.Blossom {
	order := a.Nodes.List(d.Order)
	blossoms := make([]blossom.Blossom, len(d.Blossoms))
	for i, b := range d.Blossoms {
		blossoms[i] = blossom.Blossom{Nodes: order[b.Start:b.End:b.End], Value: a.Grid.Half(b.Z)}
		if bases == nil {
			continue
		}
		base := &blossoms[i].Base
		if *base = (blossom.Edge{F: a.Nodes.Node(bases[i].Vertex), W: edges[i].w, Line: edges[i].line}); edges[i].far >= 0 {
			base.T = a.Nodes.Node(edges[i].far)
		}
		if bases[i].Taken {
			base.Count = 1
		}
	}
	return blossoms
}
