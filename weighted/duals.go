package weighted

import "gonum.org/v1/gonum/graph"

// Duals is an optimal solution to the dual of the matching's linear program
// (Gabow, appendices A and B), in the units of the caller's weights.
//
// Call the cover of an edge uv the sum of Node[u], Node[v], Size and the Value
// of every blossom that holds both u and v. When maximising:
//
//   - every edge weighs at most its cover, and a matched edge exactly that;
//   - every blossom's Value is positive;
//   - unless the problem is Perfect, no node's dual is negative, and that of an unmatched node is 0.
//
// When minimising, "at most" becomes "at least" and the signs are reversed.
// Either way the total of Node, plus Size for each matched edge, plus each
// blossom's Value times half its nodes rounded down, bounds the weight of every
// matching, and differs from Weight by at most Gap.
//
// These values are rounded to float64. Verify works on the exact ones.
type Duals struct {
	Node     map[int64]float64 // by node ID
	Blossoms []Blossom         // nested or disjoint, each before those that it contains
	Size     float64           // 0 unless the problem's Size is MaxSize or Exactly
}

// Blossom is an odd set of nodes with a dual of its own.
type Blossom struct {
	Nodes []graph.Node // nested blossoms share this memory, which keeps Duals linear in size
	Value float64
}

// Duals returns a new copy of the duals that prove the matching optimal.
func (m *Matching) Duals() Duals {
	d := Duals{Node: make(map[int64]float64, m.nodes.N), Size: m.grid.Half(m.duals.C)}
	for v, y := range m.duals.Y {
		d.Node[m.nodes.ID(int32(v))] = m.grid.Half(y)
	}
	order := m.nodes.List(m.duals.Order)
	for _, b := range m.duals.Blossoms {
		d.Blossoms = append(d.Blossoms, Blossom{Nodes: order[b.Start:b.End:b.End], Value: m.grid.Half(b.Z)})
	}
	return d
}
