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

// FuzzTables reaches edge lists, matrices and points, with either kind of separator, as detection does.
func FuzzTables(f *testing.F) {
	fuzzFormat(f, "", "*.csv", "a b 1\nb a 1", "3\t2\n1\t2\t5\n2\t3\t6", "% bip\n1 1 2 3", `"a" "b"`+"\n"+`"1" "x" "y"`, "# x y\n1 2\n3.5 4", "id,u,v,key,km\n7,1,2,0,3", "n;lat;lon\na;1,5;2", "\"a\nb\",c,1")
}
func FuzzCSV(f *testing.F) { fuzzFormat(f, "csv", "*.csv", "Roads\n;a;b;km\n0;x;\"y\";1,5\n") }
func FuzzMatrix(f *testing.F) {
	fuzzFormat(f, "matrix", "*.csv", "a b\nb 1\nc 2 3", ",0,1\n0,1,NA\n1,2,3", "2\n0 1\n1 0")
}
func FuzzPoints(f *testing.F) {
	fuzzFormat(f, "points", "*.csv", "name,x,y\na,1,2\nb,3.5,4", "# lat lon\n1 179\n2 -179", "1 0 0\n2 3 4\n3 1 1")
}
func FuzzGraphML(f *testing.F) {
	fuzzFormat(f, "graphml", "*.graphml", `<graphml><key id="k" attr.name="km"><default>2</default></key><key id="g" yfiles.type="nodegraphics"/><graph edgedefault="directed">`+
		`<node id="n0"><data key="g"><Geometry x="1" y="2"/><NodeLabel>a</NodeLabel></data><data key="type">0</data></node><node id="n1"><graph/></node>`+
		`<edge source="n0" target="n1"><data key="k">3</data></edge></graph></graphml>`)
}
func FuzzSpaced(f *testing.F) { fuzzFormat(f, "spaces", "*.txt", "2 1\n1 2 {'weight': 3} \n#a b 1") }
func FuzzDIMACS(f *testing.F) {
	fuzzFormat(f, "dimacs", "*.gr", "p edge 2 1\ne 1 2", "p asn 2 1\nn 1\na 1 2 3", "p geom 2 2\nd 2 L2S\nv 0 0\nv 3 4", "p edge 2 1\nn 1 5\nx SEED 1\nv 1 0 0\nv 2 1 1\ne 1 2\ne 2 1")
}
func FuzzTSPLIB(f *testing.F) {
	fuzzFormat(f, "tsplib", "*.tsp", "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1 2 9")
}
func FuzzMatrixMarket(f *testing.F) {
	fuzzFormat(f, "mtx", "*.mtx", "%%MatrixMarket matrix array real skew-symmetric\n2 2\n1")
}
func FuzzDOT(f *testing.F) {
	fuzzFormat(f, "dot", "*.dot", `strict digraph{a:p:n->"b"+"c"-><<i>d</i>>[key=1,km=2]/**/x=y subgraph s{edge[Weight=2]a,b->{c}[pos="1,2"]}}`)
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
	options := []graphio.ReadOption{{}, graphio.WithBipartite(true), graphio.AsAssignment(),
		graphio.WithBothWays(true), graphio.WithNodes("2", "1"), graphio.WithCoordinates("2", "y"), graphio.WithAttributes("km", "3")}
	f.Fuzz(func(t *testing.T, file, weight string, directed bool, option uint8) {
		n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{Format: format, Weight: weight, Directed: directed}, options[int(option)%len(options)])
		if err != nil {
			if !errors.Is(err, blossom.ErrInvalidInput) || strings.ContainsAny(err.Error(), "\x1b\n") {
				t.Fatalf("a poor refusal: %q", err)
			}
			return
		}
		if said := strings.Join(append(n.Warnings(), n.Summary()), " "); strings.ContainsAny(said, "\x1b\n") {
			t.Fatalf("not safe to print: %q", said)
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
