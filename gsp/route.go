package gsp

import (
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
)

// An exit tells how paths leave the largest blossom based at a vertex, which may be the vertex alone.
type exit struct {
	base int32 // the base edge, by which every path leaves that did not come in by it
	// A path that did leaves by the blossom's other link, from that link's inner end.
	other, inner int32
}

func exitsOf(in *input.Graph, p *dual.Paths) []exit {
	exits := make([]exit, in.N)
	latest := make([]int32, len(p.Nodes)) // by blossom: the last child so far
	for i, n := range p.Nodes {
		if n.Parent == none {
			exits[n.Base] = exit{n.BaseEdge, none, none}
			continue
		}
		switch before := p.Nodes[latest[n.Parent]]; {
		case n.Base == p.Nodes[n.Parent].Base:
		case n.BaseEdge == n.Link:
			exits[n.Base] = exit{n.BaseEdge, before.Link, in.FarEnd(before.Link, before.LinkFrom)}
		default:
			exits[n.Base] = exit{n.BaseEdge, n.Link, n.LinkFrom}
		}
		latest[n.Parent] = int32(i)
	}
	return exits
}

// A leg is one edge or, if that is none, the path from a vertex to the base of a blossom around it.
type leg struct {
	edge       int32
	from, base int32
	reversed   bool
}

// route unfolds legs on a stack of its own, since blossoms may nest as deep as the graph is large.
func (s *Structure) route(v int32) (edges []int32) {
	for stack := []leg{{none, v, s.solved.source, true}}; len(stack) > 0; {
		top := len(stack) - 1
		l := stack[top]
		if stack = stack[:top]; l.edge != none {
			edges = append(edges, l.edge)
		} else if stack = s.unfold(stack, l); !l.reversed {
			slices.Reverse(stack[top:])
		}
	}
	return edges
}

// unfold appends the parts of a path, in order from its vertex to its base.
func (s *Structure) unfold(parts []leg, path leg) []leg {
	for at, came := path.from, int32(none); at != path.base; {
		x := s.exits[at]
		next := x.base
		if came == x.base {
			// Crossing a blossom from its base is the way to its base, backwards.
			parts = append(parts, leg{none, x.inner, at, !path.reversed})
			at, next = x.inner, x.other
		}
		parts = append(parts, leg{edge: next})
		at, came = s.solved.in.FarEnd(next, at), next
	}
	return parts
}
