package picture_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit"
	"gonum.org/v1/gonum/mat"
)

var placedNode = regexp.MustCompile(`(\d+) \[[^\]]*pos="(.*),(.*)"`)

func TestColumnsUntangleMatchingsAndPaths(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, side := range []int{4, 30} {
		g, err := blossom.NewBipartite(mat.NewDense(side, side, nil))
		if err != nil {
			t.Fatal(err)
		}
		var pairs, zigzag []blossom.Edge
		rows, columns := rng.Perm(side), rng.Perm(side)
		for i := range side {
			pairs = append(pairs, step(int64(rows[i]), int64(side+columns[i])))
			if zigzag = append(zigzag, pairs[i]); i > 0 {
				zigzag = append(zigzag, step(int64(rows[i]), int64(side+columns[i-1])))
			}
		}
		for _, chosen := range [][]blossom.Edge{pairs, zigzag} {
			text := drawn(t, g, chosen, graphio.DrawOptions{})
			xs, y := map[string]int{}, map[string]float64{}
			for _, m := range placedNode.FindAllStringSubmatch(text, -1) {
				xs[m[2]]++
				y[m[1]], _ = strconv.ParseFloat(m[3], 64)
			}
			if len(xs) != 2 || len(y) != 2*side {
				t.Fatalf("the nodes stand at %v", xs)
			}
			for _, e := range chosen {
				for _, f := range chosen {
					if (y[fmt.Sprint(e.F)]-y[fmt.Sprint(f.F)])*(y[fmt.Sprint(e.T)]-y[fmt.Sprint(f.T)]) < 0 {
						t.Fatalf("%v crosses %v in\n%s", e, f, text)
					}
				}
			}
			wantCounts(t, testkit.Render(t, text), map[string]int{`class="node"`: 2 * side})
		}
	}
}
