package blossomdata

import "slices"

// A hop is the path from a vertex to the base of a blossom around it, or that path backwards.
type hop struct {
	from, base     Vertex
	arrivedMatched bool
	backwards      bool
}

// AppendPath appends the vertices of P(x, β), the alternating path from x to
// the base of the settled blossom b, for a walk that came to x by a matched or
// an unmatched edge. In a matching it is always the latter.
//
// In an f-factor the trail may make closed detours from the base of a blossom
// back to it. Those are left out, which gives the paper's P⁻ (section 5.3).
//
// It takes time proportional to the length of the path, however deep b is.
func (f *Forest) AppendPath(path []Vertex, b Node, x Vertex, arrivedMatched bool) []Vertex {
	for f.hops = append(f.hops, hop{from: x, base: f.baseVertex(b), arrivedMatched: arrivedMatched}); len(f.hops) > 0; {
		h := f.hops[len(f.hops)-1]
		f.hops = f.hops[:len(f.hops)-1]
		f.steps++
		if h.from == h.base {
			path = append(path, h.from)
			continue
		}
		pieces := len(f.hops)
		f.pushPieces(h)
		if !h.backwards {
			slices.Reverse(f.hops[pieces:])
		}
	}
	return path
}

// pushPieces walks a hop forwards. It pushes each vertex that it passes, and a
// shorter hop for each blossom that it crosses from the base outwards.
func (f *Forest) pushPieces(h hop) {
	x, matched := h.from, h.arrivedMatched
	for {
		f.hops = append(f.hops, hop{from: x, base: x})
		if x == h.base {
			return
		}
		// The anchor skips the blossoms based at x, which hold no edge of the path.
		d := f.WayToBase(f.anchors[x], matched)
		c, l := f.Step(f.anchors[x], d)
		for f.HasBaseEdge(c) && f.blossom(f.places[c].parent).base != c && f.places[c].exit != d {
			base := l.To
			c, l = f.Step(c, d)
			f.hops = append(f.hops, hop{l.From, base, l.Matched, !h.backwards})
		}
		x, matched = l.To, l.Matched
	}
}
