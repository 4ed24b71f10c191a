package graphio

// A position is a node's place in the plane, if its file gives one.
type position struct {
	x, y  float64
	known bool
}

// Position returns where the file places the node with the given ID, in the
// file's own units: a TSPLIB city's display data or else its coordinates, or a
// DOT node's pos. A TSPLIB GEO city has its longitude in x and its latitude in y,
// in degrees. If the node has no position, ok is false.
func (n *Network) Position(id int64) (x, y float64, ok bool) {
	if n == nil || id < 0 || id >= int64(len(n.positions)) {
		return 0, 0, false
	}
	p := n.positions[id]
	return p.x, p.y, p.known
}
