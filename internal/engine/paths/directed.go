package paths

import (
	"slices"

	"github.com/blossom/blossom/heap"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

const farthest = 1 << 62 // a distance within this has room for one more arc

type search struct {
	dual.Graph
	dual.Tree
	first    []int32 // the arcs from u are first[u]:first[u+1]
	queue    heap.Fibonacci[int64, int32]
	handles  []heap.Handle // by vertex; 0 unless it is in the queue
	negative []int32       // the negative arcs that this round has passed
	unseen   int64         // vertices with no distance yet
	monitor  *control.Monitor
}

// Directed returns the shortest paths from a source or, if that can reach a negative
// cycle, the arcs of one in order. Arc i runs from U[i] to V[i] and costs minus its
// weight. The arcs must be in order of U.
//
// It works in rounds. Each runs Dijkstra's algorithm on the other arcs, from the
// vertices that have come nearer, and then relaxes the negative arcs. After k
// rounds every path with fewer than k negative arcs has been tried, and a simple
// path has at most one from each vertex. So for t vertices with a negative arc
// out, the time is O((t + 1)(m + n log n)).
//
// Besides the monitor's errors it may return control.ErrOverflow.
func Directed(g dual.Graph, source int32, monitor *control.Monitor) (tree *dual.Tree, cycle []int32, err error) {
	s := newSearch(g, monitor)
	s.improve(source, 0, none)
	// Looking for a cycle takes O(n), so it waits until the rounds have done as much work.
	for looked := monitor.Work(); s.queue.Len() > 0; {
		err := s.round()
		if err == control.ErrOverflow || err == nil && s.queue.Len() > 0 && monitor.Work()-looked >= int64(g.N) {
			if cycle, looked = s.findCycle(), monitor.Work(); cycle != nil {
				return nil, cycle, nil
			}
		}
		if err != nil {
			return nil, nil, err
		}
	}
	return &dual.Tree{Distance: s.Distance, Last: s.Last}, nil, nil
}

func newSearch(g dual.Graph, monitor *control.Monitor) *search {
	s := &search{
		Graph: g, Tree: dual.Tree{Distance: slices.Repeat([]int64{dual.Unlimited}, g.N), Last: slices.Repeat([]int32{none}, g.N)},
		first: make([]int32, g.N+1), queue: new(heap.Arena[int64, int32]).NewHeap(), handles: make([]heap.Handle, g.N),
		unseen: int64(g.N), monitor: monitor,
	}
	for _, u := range g.U {
		s.first[u+1]++
	}
	for u := range g.N {
		s.first[u+1] += s.first[u]
	}
	return s
}

func (s *search) round() error {
	s.negative = s.negative[:0]
	for s.queue.Len() > 0 {
		_, u, _ := s.queue.ExtractMin()
		if err := s.scan(u); err != nil {
			return err
		}
	}
	for _, a := range s.negative {
		if s.Distance[s.U[a]] < -farthest {
			return control.ErrOverflow
		}
		s.relax(a)
	}
	return nil
}

func (s *search) scan(u int32) error {
	if s.handles[u] = 0; s.Distance[u] > farthest {
		return control.ErrOverflow
	}
	for a := s.first[u]; a < s.first[u+1]; a++ {
		if s.W[a] > 0 {
			s.negative = append(s.negative, a)
		} else if s.W[a] != dual.Absent {
			s.relax(a)
		}
	}
	s.monitor.Remaining(s.unseen)
	return s.monitor.Spend(1 + int(s.first[u+1]-s.first[u]))
}

func (s *search) relax(a int32) {
	if distance := s.Distance[s.U[a]] - s.W[a]; distance < s.Distance[s.V[a]] {
		s.improve(s.V[a], distance, a)
	}
}

func (s *search) improve(v int32, distance int64, last int32) {
	if s.Distance[v] == dual.Unlimited {
		s.unseen--
	}
	if s.Distance[v], s.Last[v] = distance, last; s.handles[v] == 0 {
		s.handles[v] = s.queue.Insert(distance, v)
	} else {
		s.queue.DecreaseKey(s.handles[v], distance)
	}
}

// findCycle returns a cycle of Last arcs, or nil. Any such cycle is negative, and
// there is one for good once a distance has fallen below that of every simple path.
func (s *search) findCycle() (cycle []int32) {
	visitor := slices.Repeat([]int32{none}, s.N)
	for start := range int32(s.N) {
		v := start
		for ; visitor[v] == none && s.Last[v] != none; v = s.U[s.Last[v]] {
			visitor[v] = start
		}
		if visitor[v] != start {
			continue
		}
		for u := v; u != v || cycle == nil; u = s.U[s.Last[u]] {
			cycle = append(cycle, s.Last[u])
		}
		slices.Reverse(cycle)
		return cycle
	}
	return nil
}
