package tjoin

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// TJoin returns a cheapest set of edges of g that has odd degree at the
// terminals and even degree elsewhere. Costs may be negative, and each edge is
// taken at most once. With no terminals it is the cheapest even subgraph. For
// many joins in one graph, or for a boundary, use a [Solver].
//
// If a component of g has an odd number of terminals, the error is an
// [*OddComponentError]. A nil or directed graph, a cost that is NaN or -Inf, and
// a nil, unknown or repeated terminal give an error that matches [blossom.ErrInvalidInput].
func TJoin(g graph.Graph, terminals []graph.Node, opts ...blossom.Option) (*Join, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := input.Weighted(g, true, monitor)
	if err != nil {
		return nil, err
	}
	vertices, err := appendVertices(make([]int32, 0, len(terminals)), in, terminals, "terminal")
	if err != nil {
		return nil, err
	}
	if err := newPartition(in, nil).checkEven(vertices, new([]int32)); err != nil {
		return nil, err
	}

	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[*dual.Join](solve.Task{In: in, Minimize: true, Monitor: monitor})
	for whole := range attempts.Scaled {
		odd := marked(in.N, vertices)
		negative := negativeEdges(whole, odd)
		found, err := searchOnce(whole, odd, 0, monitor)
		if err != nil {
			attempts.Record(solve.Choice{}, nil, err)
			continue
		}
		found.Edges = inJustOne(negative, found.Edges)
		attempts.Record(solve.Choice{Edges: found.Edges}, found, nil)
	}
	a, found, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	j := &Join{from: &origin{in: in, grid: a.Grid}, terminals: vertices, changes: found.Edges, moats: found.Moats}
	j.totalled.Store(a)
	if j, err = j.refined(monitor); err == nil {
		monitor.Finish()
	}
	return j, err
}

// appendVertices lists in order, in the empty dst, the nodes that the caller named in the given role.
func appendVertices(dst []int32, in *input.Graph, nodes []graph.Node, role string) ([]int32, error) {
	rising := true
	for i, node := range nodes {
		v, err := in.Find(node, role)
		if err != nil {
			return nil, err
		}
		dst, rising = append(dst, v), rising && (i == 0 || dst[i-1] < v)
	}
	if rising {
		return dst, nil
	}
	slices.Sort(dst)
	for i, v := range dst[1:] {
		if v == dst[i] {
			return nil, fmt.Errorf("%w: the %s %s is listed twice", blossom.ErrInvalidInput, role, in.Name(v))
		}
	}
	return dst, nil
}
