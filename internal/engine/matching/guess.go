package matching

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

// NewEditorNear is NewEditor from a guess at the vertices' duals, which need not
// cover the edges. A search from nothing is slow if the duals differ by far more
// than the edges' slacks do. The goal must not be Exact.
func NewEditorNear(g Graph, guess []int64, goal Goal, monitor *control.Monitor) (*Editor, *Solution, error) {
	s, err := newEngine(g, goal, monitor)
	if err != nil {
		return nil, nil, err
	}
	e := &Editor{engine: s}
	for v, y := range coverFrom(g, guess) {
		s.vertices[e.vertex(int32(v))].y = max(y, s.floor)
	}
	if err := s.matchGreedily(); err != nil {
		return nil, nil, err
	}
	if err := s.fractionalStart(); err != nil {
		return nil, nil, err
	}
	solution, err := s.read(s.finish())
	e.noteFloor()
	return e, solution, err
}

// coverFrom raises each guess by half of what its worst edge lacks.
func coverFrom(g Graph, guess []int64) []int64 {
	y := make([]int64, g.N)
	for e, w := range g.W {
		if u, v := g.U[e], g.V[e]; w != dual.Absent {
			half := (2*w - guess[u] - guess[v] + 1) / 2
			y[u], y[v] = max(y[u], half), max(y[v], half)
		}
	}
	for v := range y {
		y[v] += guess[v]
	}
	return y
}
