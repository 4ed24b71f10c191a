package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// shifted returns the weights of the edges that the source can reach, with any trifles.
func shifted(g Graph, source int32, shift int) ([]int64, error) {
	parts := primitive.NewUnionFind(g.N)
	for e, w := range g.W {
		if w != dual.Absent {
			parts.Join(g.U[e], g.V[e])
		}
	}
	weights, home := make([]int64, len(g.W), len(g.W)+1), parts.Root(source)
	for e, w := range g.W {
		switch {
		case w == dual.Absent || parts.Root(g.U[e]) != home:
			w = dual.Absent
		case shift > 0 && w >= widest(shift):
			return nil, control.ErrOverflow
		case shift > 0:
			w = max(w, 1-widest(shift))<<shift - 1
		}
		weights[e] = w
	}
	return weights, nil
}

// widest bounds the weights that can be shifted.
func widest(shift int) int64 { return safe / 2 >> shift }

func totalIsBelow(weights []int64, limit int64) bool {
	for _, w := range weights {
		if w == dual.Absent {
			continue
		}
		if limit -= max(w, -w); limit <= 0 {
			return false
		}
	}
	return true
}

// unshift takes the trifles out of the labels. They stay below 1<<shift in any distance or total of labels.
func unshift(g Graph, p *dual.Paths, shift int) error {
	if shift == 0 {
		return nil
	}
	// An edge that was made cheaper to fit the shift does no harm unless the answer takes it.
	someCutOff := slices.ContainsFunc(g.W, func(w int64) bool { return w <= -widest(shift) })
	cutOff := func(e int32) bool { return e != none && g.W[e] <= -widest(shift) }
	type blossom struct {
		index int32
		total int64
	}
	open := []blossom{{none, p.Whole}}
	for i := range p.Nodes {
		n := &p.Nodes[i]
		if someCutOff && (cutOff(n.BaseEdge) || cutOff(n.Link)) {
			return control.ErrOverflow
		}
		for open[len(open)-1].index != n.Parent {
			open = open[:len(open)-1]
		}
		around := open[len(open)-1].total
		open = append(open, blossom{int32(i), around + n.Z})
		n.Z = (around+n.Z)>>shift - around>>shift
	}
	p.Whole >>= shift
	for v, distance := range p.Distance {
		if distance != dual.Unlimited {
			p.Distance[v] = distance >> shift
		}
	}
	return nil
}
