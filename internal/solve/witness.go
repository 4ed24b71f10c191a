package solve

import (
	"errors"
	"math"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// ErrNoWitness is the reason that a nil error does not verify.
var ErrNoWitness = errors.New("the error is nil, and holds no witness")

// A Reading is a graph that is read again, to check a witness that there is no answer.
type Reading struct {
	input.Nodes
	whole *input.Graph
	dense *input.Dense // if set, whole has no edges
}

// Reread reads an undirected graph, but does not hold the edges of a dense one.
func Reread(g graph.Graph, minimize bool) (Reading, error) {
	in, dense, err := input.Open(g, minimize, input.ForDegrees, new(control.Monitor))
	if err != nil {
		return Reading{}, err
	}
	return Reading{in.Nodes, in, dense}, nil
}

// ReadingOf wraps a graph that has been read in full, and whose weights have been checked.
func ReadingOf(in *input.Graph) Reading { return Reading{Nodes: in.Nodes, whole: in} }

// Each visits all the edges in batches. Any infinite weight in them is on the losing side.
func (r Reading) Each(visit func(batch *input.Graph) error) error {
	if r.dense != nil {
		return r.dense.Each(new(control.Monitor), visit)
	}
	return visit(r.whole)
}

// Vertices finds the nodes that a witness names.
func (r Reading) Vertices(nodes ...graph.Node) (vertices []int32, err error) {
	vertices = make([]int32, len(nodes))
	for i, node := range nodes {
		if vertices[i], err = r.Find(node, "witness's node"); err != nil {
			return nil, err
		}
	}
	return vertices, nil
}

// Skeleton makes one pass over the edges, and keeps what counts for a barrier.
// If capacities or its result is nil, every edge has one copy.
func (r Reading) Skeleton(barrier dual.Barrier, capacities func(batch *input.Graph) ([]int64, error)) (*certify.Skeleton, error) {
	skeleton, err := certify.NewSkeleton(r.N, barrier)
	if err != nil {
		return nil, err
	}
	if capacities == nil && canSkipPairs(r.dense, &barrier) {
		path := &input.Graph{Nodes: r.Nodes}
		r.dense.AppendPairs(path, pathAround(r.N, barrier))
		r = ReadingOf(path)
	}
	var units []int64 // only presence matters
	return skeleton, r.Each(func(batch *input.Graph) (err error) {
		var limits certify.Limits
		if capacities != nil {
			if limits.Capacity, err = capacities(batch); err != nil {
				return err
			}
		}
		units = append(units[:0], make([]int64, len(batch.W))...)
		for e, w := range batch.W {
			if math.IsInf(w, 0) {
				units[e] = dual.Absent
			}
		}
		skeleton.Add(ForChecker(batch, units), limits)
		return nil
	})
}
