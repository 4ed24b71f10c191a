package assignment

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
)

func randomProblem(rng *rand.Rand) Problem {
	p := Problem{Rows: 1 + rng.IntN(40), Idle: Forbidden, Slow: rng.IntN(2) == 0}
	p.Columns = p.Rows + rng.IntN(2)*rng.IntN(40)
	span, forbidden, pull := []int64{2, 30, 1e6, 1 << 50}[rng.IntN(4)], []int{0, 0, 50, 90}[rng.IntN(4)], int64(rng.IntN(3))
	m := make(Table, p.Rows)
	for i := range m {
		for j := range p.Columns {
			w := rng.Int64N(span) - pull*int64(i*j)*(1+span/100)
			if rng.IntN(100) < forbidden {
				w = Forbidden
			}
			m[i] = append(m[i], w)
		}
	}
	if p.Matrix = m; rng.IntN(3) == 0 {
		p.Idle = max(m[rng.IntN(p.Rows)][0], -span)
	}
	return p
}

// check verifies the solution, and returns its total.
func check(t *testing.T, s *Engine) (total int64) {
	m := s.Matrix.(Table)
	if s.Crowded != nil {
		for _, i := range s.Crowded {
			for j, w := range m[i] {
				if w != Forbidden && !slices.Contains(s.Scarce, int32(j)) || len(s.Scarce) >= len(s.Crowded) {
					t.Fatalf("the rows %v are not confined to fewer columns, %v", s.Crowded, s.Scarce)
				}
			}
		}
		return Forbidden
	}
	claim := certify.AssignmentClaim{ColumnDual: s.Price[:s.Columns], Optional: s.Idle != Forbidden}
	if claim.Optional {
		claim.Bonus = -s.Idle
	}
	for i, j := range s.Column {
		claim.Column, claim.RowDual, total = append(claim.Column, int64(j)), append(claim.RowDual, s.value(int32(i))+claim.Bonus), total+s.Weight[i]
	}
	err := certify.Assignment(s.Rows, s.Columns, claim, func(i int) (weights []int64) {
		for _, w := range m[i] {
			if w == Forbidden {
				w = dual.Absent
			}
			weights = append(weights, w)
		}
		return weights
	})
	if err != nil {
		t.Fatal(err)
	}
	return total
}

func TestEverySearchFindsTheSameOptimum(t *testing.T) {
	crowds := 0
	for seed := range uint64(3000) {
		p, totals := randomProblem(rand.New(rand.NewPCG(seed, 1))), []int64{}
		for _, search := range []func(*Engine) error{(*Engine).solveSmall, (*Engine).solveLarge, func(e *Engine) error {
			s := newLargeSearch(e)
			if err := s.listAll(); err != nil {
				return err
			}
			return s.solveByAuction()
		}, func(e *Engine) error {
			s := newLargeSearch(e)
			wanted, err := s.wantedColumns()
			if err != nil {
				return err
			}
			return s.solveOn(wanted)
		}} {
			s := &Engine{Problem: p, monitor: new(control.Monitor)}
			if err := search(s); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			totals = append(totals, check(t, s))
		}
		if slices.Min(totals) != slices.Max(totals) {
			t.Fatalf("seed %d: the totals are %v", seed, totals)
		} else if totals[0] == Forbidden {
			crowds++
		}
	}
	if crowds < 100 {
		t.Errorf("only %d problems had no answer", crowds)
	}
}

func TestKernelsAgreeWithTheirTwins(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		n, span := lanes*(1+rng.IntN(4)), []int64{3, 1 << 58}[rng.IntN(2)]
		draw := func(special ...int64) (list []int64) {
			for range n {
				list = append(list, append(special, rng.Int64N(span), rng.Int64N(span))[rng.IntN(len(special)+2)])
			}
			return list
		}
		weights, prices, distances, parents, ranks := draw(Forbidden), draw(), draw(unreached), draw(), draw(rankFree, rankOwned)
		for j := range ranks {
			if ranks[j] > rankOwned {
				ranks[j] = rankScanned
			}
		}
		var got, want [lanes]int64
		laneMaxima(weights, prices, &got)
		laneMaximaGo(weights, prices, &want)
		from, bar := lanes*rng.IntN(n/lanes+1), want[0]-rng.Int64N(2)
		start, above := nextAbove(weights, prices, from, bar)
		wantStart, wantAbove := nextAboveGo(weights, prices, from, bar)
		if got != want || start != wantStart || above != wantAbove {
			t.Fatalf("got %v, %d and %b, want %v, %d and %b", got, start, above, want, wantStart, wantAbove)
		}
		wantDistances, wantParents := slices.Clone(distances), slices.Clone(parents)
		width := vectorLanes * (1 + rng.IntN(2))
		leastLosses(weights, 3, 3, prices[:width], distances, parents, -span/2)
		leastLossesGo(weights, 3, 3, prices[:width], wantDistances, wantParents, -span/2)
		nearest, wantNearest := relaxRow(weights, prices, ranks, distances, parents, span, 9), relaxRowGo(weights, prices, ranks, wantDistances, wantParents, span, 9)
		if nearest != wantNearest || !slices.Equal(distances, wantDistances) || !slices.Equal(parents, wantParents) {
			t.Fatalf("got %d, %v and %v, want %d, %v and %v", nearest, distances, parents, wantNearest, wantDistances, wantParents)
		}
	}
}
