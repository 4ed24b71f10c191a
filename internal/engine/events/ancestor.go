package events

// A Climber holds a mark for each vertex. All are clear between calls.
type Climber []bool

// NewClimber returns a climber for trees over n vertices.
func NewClimber(n int) Climber { return make(Climber, n) }

// Meet returns the nearest common ancestor of two vertices of one tree, whose
// root has the parent None. It climbs from both in turn, so that its cost
// follows the distance between them and not the depth of the tree.
func (marked Climber) Meet(a, b vertex, parent func(vertex) vertex) vertex {
	x, y := a, b
	for x == none || !marked[x] {
		if x != none {
			marked[x] = true
			x = parent(x)
		}
		x, y = y, x
	}
	for _, at := range [2]vertex{a, b} {
		for ; at != none && marked[at]; at = parent(at) {
			marked[at] = false
		}
	}
	return x
}
