package blossomdata

import "math/bits"

// This file is the merge algorithm of section 3.1: what becomes of the edges of
// two blossoms once the tree has united them as z. It takes O(log n) time, and
// O(1) more for each edge that it examines.

// undisturbed reports whether z's holding is right as it stands. That is usual
// when a blossom takes in a new leaf.
func (m *Merging) undisturbed(z, retired arrival) bool {
	h := &m.holdings[z]
	if m.holdings[retired].smallest != emptyRing || h.loose != emptyRing {
		return false
	}
	size := m.sizeOf(z)
	return h.packets == emptyRing || rankOf(size) == rankOf(size-m.sizeOf(retired))
}

// rankSet has bit r set when Merging.byRank[r] is not empty.
type rankSet uint32

// regroup rebuilds z's holding from its old one and that of the absorbed blossom.
func (m *Merging) regroup(z arrival, absorbed holding) {
	h := &m.holdings[z]
	zRank := rankOf(m.sizeOf(z))
	var ranks rankSet

	// The loose edges and the packets that have come due are the paper's R₀.
	// The other packets move whole: none of their edges can lie inside z.
	due := m.edges.concat(h.loose, absorbed.loose)
	for _, packet := range [...]edgeRing{h.packets, absorbed.packets} {
		for ; packet != emptyRing; packet = m.edges[packet].nextPacket {
			m.steps++
			if r := m.edges[packet].packetRank; r <= zRank {
				due = m.edges.concat(due, packet)
			} else {
				ranks |= m.gatherByRank(packet, r)
			}
		}
	}
	h.loose = emptyRing

	// One edge for each neighbour remains: the paper's R.
	for _, b := range m.gatherByNeighbour(z, due) {
		m.steps++
		e := m.holdings[b].gathered
		m.holdings[b].gathered = emptyRing
		if holder, r := m.classify(e); holder == z {
			ranks |= m.gatherByRank(e, r)
		} else {
			m.addLoose(holder, e)
		}
	}
	m.formPackets(z, ranks)
}

// gatherByNeighbour takes apart a ring of edges at z. It returns the other
// blossoms that they reach, each with a cheapest such edge in its gathered
// field, and discards the rest.
func (m *Merging) gatherByNeighbour(z arrival, ring edgeRing) []arrival {
	m.neighbours = m.neighbours[:0]
	for e, more := ring, ring != emptyRing; more; more = e != ring {
		m.steps++
		edge := &m.edges[e]
		b := m.blossomOf(edge.lower)
		if b == z {
			b = m.blossomOf(edge.upper)
		}
		if b != z {
			h := &m.holdings[b]
			if h.gathered == emptyRing {
				m.neighbours = append(m.neighbours, b)
			}
			h.gathered = m.edges.cheaper(h.gathered, e)
		}
		e, edge.next = edge.next, e
	}
	return m.neighbours
}

// gatherByRank adds a ring to the packet being formed for rank r.
func (m *Merging) gatherByRank(ring edgeRing, r rank) rankSet {
	m.byRank[r] = m.edges.concat(m.byRank[r], ring)
	return 1 << r
}

// formPackets makes the rings gathered by rank the packets of z.
func (m *Merging) formPackets(z arrival, ranks rankSet) {
	packets, smallest := emptyRing, emptyRing
	for ; ranks != 0; ranks &= ranks - 1 {
		m.steps++
		r := rank(bits.TrailingZeros32(uint32(ranks)))
		packet := m.byRank[r]
		m.byRank[r] = emptyRing
		m.edges[packet].packetRank, m.edges[packet].nextPacket = r, packets
		packets, smallest = packet, m.edges.cheaper(smallest, packet)
	}
	m.holdings[z].packets = packets
	m.setSmallest(z, smallest)
}
