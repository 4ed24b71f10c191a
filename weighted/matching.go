package weighted

import (
	"sync"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Matching is a set of edges of which no two share a node, with the proof that
// it is optimal. It never changes, and is safe for concurrent use.
type Matching struct {
	weight, gap float64
	// A Solver's caller may want only the weight, so the rest is laid out on first use.
	content func() *content
}

type content struct {
	*solve.Answer
	size    blossom.Size
	mate    []int32 // by vertex; -1 if unmatched
	proof   matching.Proof
	barrier []int32
	exact   *exactness // if set, it takes the place of the duals

	proven  sync.Once
	laidOut *dual.Matching
}

func (c *content) duals() dual.Matching {
	c.proven.Do(func() {
		d := c.proof.Duals()
		c.laidOut, c.proof = &d, nil
	})
	return *c.laidOut
}

func newMatching(size blossom.Size, a *solve.Answer, s *matching.Solution) *Matching {
	c := &content{Answer: a, size: size, mate: s.Mate, proof: s.Proof, barrier: s.Barrier}
	return &Matching{a.Weight, a.Gap, func() *content { return c }}
}

// orEmpty makes a nil or zero Matching an empty one.
func (m *Matching) orEmpty() *Matching {
	if m == nil || m.content == nil {
		return newMatching(0, solve.None, new(matching.Solution))
	}
	return m
}

// Edges returns a new slice of the matched edges, sorted by the ID of F.
func (m *Matching) Edges() []blossom.Edge { return m.orEmpty().content().Edges() }

// Mate returns the node matched to the one with the given ID, or nil if that
// node is unmatched or not in the graph.
func (m *Matching) Mate(id int64) graph.Node {
	c := m.orEmpty().content()
	v, ok := c.Nodes.Vertex(id)
	if !ok || c.mate[v] < 0 {
		return nil
	}
	return c.Nodes.Node(c.mate[v])
}

// Weight returns the total weight of the matched edges. Decimal weights add up
// as decimals: edges of 0.1 and 0.2 weigh 0.3.
func (m *Matching) Weight() float64 { return m.orEmpty().weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the matching exactly optimal, unless the weights had to be rounded.
func (m *Matching) Gap() float64 { return m.orEmpty().gap }

// Duals returns a new copy of the duals that prove the matching optimal.
//
// A matched edge weighs exactly its cover, and each blossom has an odd number
// of nodes. Unless the problem is Perfect, an unmatched node's dual is 0 and no
// node's is negative, or when minimising positive. The total of the nodes'
// duals, plus Size for each matched edge, plus each blossom's Value times half
// its nodes rounded down, bounds the weight of every matching, and differs from
// Weight by at most Gap.
//
// The exact proof of a refined answer is too wide for float64, so its Duals are
// those of the rounded answer before it. [SolveRanked] and [SolveBig] give none.
func (m *Matching) Duals() blossom.Duals {
	c := m.orEmpty().content()
	if c.exact != nil {
		return c.exact.rounded.Duals()
	}
	d := c.duals()
	return blossom.Duals{Node: c.NodeDuals(d), Blossoms: c.Blossoms(d, nil, nil), Size: c.Grid.Half(d.C)}
}

// Verify reads g again and checks that m is a matching in it, of the size asked
// for, and that the duals prove it optimal to within Gap. It uses exact
// arithmetic and none of the solver's search, in O((n + m) log n) time.
//
// Any error matches [blossom.ErrNotVerified]. If g has changed since it was
// solved, Verify succeeds only if the same proof still holds.
func (m *Matching) Verify(g graph.Graph) error {
	c := m.orEmpty().content()
	if c.exact != nil {
		return c.verifyExact(g)
	}
	claim := certify.SieveClaim{Duals: c.duals()}
	if c.size == blossom.MaxSize {
		claim.Barrier = &dual.Barrier{Inner: c.barrier}
	}
	return c.VerifySifted(g, solve.Sifting{SieveClaim: claim, Density: input.ForMatching}, func(_ *input.Graph, whole certify.Graph, counts []int64) error {
		return certify.Matching(whole, certify.MatchingClaim{Size: c.size, Edges: solve.ChoiceOf(counts).Edges, Duals: c.duals(), Barrier: c.barrier})
	})
}

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID, and then sets the matched edges in it. It does not clear dst first.
func (m *Matching) CopyTo(dst graph.WeightedBuilder) {
	_ = m.orEmpty().content().CopyTo(dst) // a matching has no loop, so it fails only with nothing to do
}
