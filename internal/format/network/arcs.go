package graphio

import "fmt"

type arc struct {
	from, to int32
	weight   float64
}

// arcPairs reads arcs as undirected edges: a road listed in both directions is one edge.
type arcPairs struct {
	unpaired map[arc]int // arcs whose reverse has not been met
	arcs     int
}

// isWayBack reports whether a is the reverse of an arc already given. Each arc
// pairs off once, so parallel roads stay separate edges.
func (p *arcPairs) isWayBack(a arc) bool {
	if p.unpaired == nil {
		p.unpaired = map[arc]int{}
	}
	p.arcs++
	reverse := arc{from: a.to, to: a.from, weight: a.weight}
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

func (p *arcPairs) warnOfOneWayArcs() []string {
	oneWay := 0
	for a, copies := range p.unpaired {
		if a.from != a.to {
			oneWay += copies
		}
	}
	if oneWay == 0 {
		return nil
	}
	return []string{fmt.Sprintf("arcs with no reverse of equal weight are read as two-way edges: %d of the %d", oneWay, p.arcs)}
}
