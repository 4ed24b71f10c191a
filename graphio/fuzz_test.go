package graphio_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func FuzzDetection(f *testing.F) {
	fuzzFormat(f, "", "*", readtest.Gzipped("a,b,1\n"), "\xff\xfea\x00,\x00b\x00")
}
func FuzzCSV(f *testing.F) { fuzzFormat(f, "csv", "*.csv", "Roads\n;a;b;km\n0;x;\"y\";1,5\n") }
func FuzzMatrix(f *testing.F) {
	fuzzFormat(f, "matrix", "*.csv", "a b\nb 1\nc 2 3", ",0,1\n0,1,NA\n1,2,3", "2\n0 1\n1 0")
}
func FuzzSpaced(f *testing.F) { fuzzFormat(f, "spaces", "*.txt", "2 1\n1 2 {'weight': 3} \n#a b 1") }
func FuzzDIMACS(f *testing.F) {
	fuzzFormat(f, "dimacs", "*.gr", "p edge 2 1\ne 1 2", "p asn 2 1\nn 1\na 1 2 3")
}
func FuzzTSPLIB(f *testing.F) {
	fuzzFormat(f, "tsplib", "*.tsp", "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1 2 9")
}
func FuzzMatrixMarket(f *testing.F) {
	fuzzFormat(f, "mtx", "*.mtx", "%%MatrixMarket matrix array real skew-symmetric\n2 2\n1")
}
func FuzzDOT(f *testing.F) {
	fuzzFormat(f, "dot", "*.dot", `strict digraph{a:p:n->"b"+"c"-><<i>d</i>>[key=1,km=2]/**/x=y}`)
}

// fuzzFormat checks that any bytes give either named nodes or a printable refusal.
func fuzzFormat(f *testing.F, format, samples string, seeds ...string) {
	paths, _ := filepath.Glob("../samples/" + samples)
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(content), "", false, uint8(0))
		f.Add(string(content), "", false, uint8(2))
	}
	for _, seed := range seeds {
		f.Add(seed, "", true, uint8(0))
		f.Add(seed, "km", false, uint8(0))
		f.Add(seed, "", false, uint8(1))
	}
	sides := []graphio.ReadOption{{}, graphio.WithBipartite(true), graphio.AsAssignment()}
	f.Fuzz(func(t *testing.T, file, weight string, directed bool, side uint8) {
		n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{Format: format, Weight: weight, Directed: directed}, sides[int(side)%len(sides)])
		if err != nil {
			if !errors.Is(err, blossom.ErrInvalidInput) || strings.ContainsAny(err.Error(), "\x1b\n") {
				t.Fatalf("a poor refusal: %q", err)
			}
			return
		}
		for id := range int64(min(n.Graph().Nodes().Len(), 100)) {
			if node, err := n.Node(n.Name(id)); err != nil || node.ID() != id || n.Name(id) == "" {
				t.Fatalf("node %d is not found by its name %q", id, n.Name(id))
			}
		}
	})
}

// FuzzNodeFiles checks that files about a graph's nodes give sound values or a refusal.
func FuzzNodeFiles(f *testing.F) {
	f.Add("node,min,max\na,1,2\n*,,\n")
	f.Add("node\na,\"b\"\n")
	f.Fuzz(func(t *testing.T, file string) {
		n := readtest.MustRead(t, "a,b,1")
		lo, hi, err := graphio.ReadBounds(strings.NewReader(file), n)
		if err == nil && (lo(0) < 0 || lo(0) > hi(0)) || err != nil && !errors.Is(err, blossom.ErrInvalidInput) {
			t.Fatalf("unsound bounds, or a poor refusal: %v", err)
		}
		nodes, err := graphio.ReadNodes(strings.NewReader(file), n)
		if len(nodes) > 2 || err != nil && !errors.Is(err, blossom.ErrInvalidInput) {
			t.Fatalf("got %v, %v", nodes, err)
		}
	})
}
