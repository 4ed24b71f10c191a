package tjoin

import (
	"errors"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Where rounding leaves an answer too rough, its problem is restated for package degree, which refines it.

// A restatement is a problem of least weight on a graph that starts with the caller's edges, in order.
type restatement struct {
	u, v        []int32
	w           []float64
	capacity    []int64
	least, most []int64
}

func (r *restatement) addEdge(u, v int32, w float64, capacity int64) {
	r.u, r.v, r.w, r.capacity = append(r.u, u), append(r.v, v), append(r.w, w), append(r.capacity, capacity)
}

// joinAsFactor gives each vertex a degree of the right parity, and loops to make
// it up. So many odd vertices, which are free, may go to a last vertex instead.
func joinAsFactor(from, to []int32, costs []float64, odd []bool, boundary []int32, free int) restatement {
	n := int32(len(odd))
	r := restatement{most: make([]int64, n+1)}
	for e, cost := range costs {
		r.addEdge(from[e], to[e], cost, 1)
		r.most[from[e]]++
		r.most[to[e]]++
	}
	for v := range n {
		if r.addEdge(v, v, 0, degree.Unlimited); r.most[v]%2 == 1 != odd[v] {
			r.most[v]++
		}
		if odd[v] && free > 0 {
			r.addEdge(v, n, 0, 1)
		}
	}
	r.least, r.most[n] = slices.Clone(r.most), int64(free)
	for _, v := range boundary {
		r.least[v] = 0
	}
	return r
}

// An exactProof is the answer to a restatement.
type exactProof struct {
	restatement
	subgraph *degree.Subgraph
}

// solve returns the copies taken of the first m edges.
func (r restatement) solve(m int, monitor *control.Monitor) ([]int64, *exactProof, error) {
	g, err := blossom.NewGraph(len(r.most), r.u, r.v, r.w)
	if err != nil {
		return nil, nil, err
	}
	s, err := degree.Solve(g, degree.Problem{
		Min: func(id int64) int64 { return r.least[id] }, Max: func(id int64) int64 { return r.most[id] },
		Capacity: func(e blossom.Edge) int64 { return r.capacity[e.Line] }, Minimize: true,
	}, blossom.WithExact(), blossom.WithContext(monitor.Context))
	if err != nil {
		return nil, nil, err
	}
	p := &exactProof{r, s}
	return p.counts(m), p, nil
}

func (p *exactProof) counts(m int) []int64 {
	counts := make([]int64, m)
	for _, e := range p.subgraph.Edges() {
		if e.Line < int64(m) {
			counts[e.Line] = e.Count
		}
	}
	return counts
}

// check takes the restatement of a graph that has been read again, and the copies that are claimed to be best.
func (p *exactProof) check(again restatement, counts []int64) error {
	if !slices.Equal(again.least, p.least) || !slices.Equal(again.most, p.most) || !slices.Equal(again.capacity, p.capacity) || !slices.Equal(counts, p.counts(len(counts))) {
		return errors.New("the graph does not have the edges that were solved for")
	}
	g, err := blossom.NewGraph(len(again.most), again.u, again.v, again.w)
	if err != nil {
		return err
	}
	return p.subgraph.Verify(g)
}

// refined returns j if it is exact enough, and otherwise an exact optimum.
func (j *Join) refined(monitor *control.Monitor) (*Join, error) {
	if !j.answer().NeedsRefining(monitor) {
		return j, nil
	}
	counts, proof, err := j.restate(j.from.in).solve(len(j.from.in.W), monitor)
	if err != nil {
		return nil, err
	}
	exact := &Join{from: j.from, rounded: j, proof: proof}
	exact.totalled.Store(solve.NewExactAnswer(j.from.in, solve.ChoiceOf(counts), proof.subgraph.Weight()))
	return exact, nil
}

func (j *Join) restate(in *input.Graph) restatement {
	return joinAsFactor(in.U, in.V, in.W, marked(in.N, j.terminals), j.from.boundary, 0)
}

func (j *Join) checkExact(g graph.Graph) error {
	in, err := input.Weighted(g, true, new(control.Monitor))
	if err != nil {
		return err
	}
	counts, err := j.answer().Locate(in)
	if err != nil {
		return err
	}
	return j.proof.check(j.rounded.restate(in), counts)
}
