package network

import "fmt"

// An Arc is an edge in the direction that its file gives.
type Arc struct {
	From, To int32
	Weight   float64
}

// ArcPairs reads arcs as undirected edges: a road listed in both directions is one edge.
type ArcPairs struct {
	unpaired map[Arc]int // arcs whose reverse has not been met
	arcs     int
}

// IsWayBack reports whether a is the reverse of an arc already given. Each arc
// pairs off once, so parallel roads stay separate edges.
func (p *ArcPairs) IsWayBack(a Arc) bool {
	if p.unpaired == nil {
		p.unpaired = map[Arc]int{}
	}
	p.arcs++
	reverse := Arc{From: a.To, To: a.From, Weight: a.Weight}
	switch p.unpaired[reverse] {
	case 0:
		p.unpaired[a]++
		return false
	case 1:
		delete(p.unpaired, reverse)
	default:
		p.unpaired[reverse]--
	}
	return true
}

// WarnOfOneWayArcs reports any arcs that found no reverse.
func (p *ArcPairs) WarnOfOneWayArcs() []string {
	oneWay := 0
	for a, copies := range p.unpaired {
		if a.From != a.To {
			oneWay += copies
		}
	}
	if oneWay == 0 {
		return nil
	}
	return []string{fmt.Sprintf("arcs with no reverse of equal weight are read as two-way edges: %d of the %d", oneWay, p.arcs)}
}
