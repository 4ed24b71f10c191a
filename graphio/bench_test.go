package graphio_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/blossom/blossom/graphio"
)

// BenchmarkRead reads a random graph with five edges for each node. "bare-csv" is the measure
// for CSV: a pass of package csv that keeps nothing. "B/edge" counts all that is ever allocated.
func BenchmarkRead(b *testing.B) {
	for _, c := range []struct {
		name, head, edge, tail string
		read                   func(io.Reader) error
	}{
		{"bare-csv", "from,to,weight\n", "%d,%d,%d\n", "", barePass},
		{"csv", "from,to,weight\n", "%d,%d,%d\n", "", readAs(graphio.ReadOptions{})},
		{"arcs", "from,to,weight\n", "%d,%d,%d\n", "", readAs(graphio.ReadOptions{Directed: true})},
		{"both-ways", "from,to,weight\n", "%d,%d,%d\n%[2]d,%[1]d,%[3]d\n", "", readAs(graphio.ReadOptions{})},
		{"csv-short-names", "from,to,weight\n", "n%d,n%d,%d\n", "", readAs(graphio.ReadOptions{})},
		{"bare-csv-names", "from,to,weight\n", "Station %d,Station %d,%d.25\n", "", barePass},
		{"csv-names", "from,to,weight\n", "Station %d,Station %d,%d.25\n", "", readAs(graphio.ReadOptions{})},
		{"spaces", "", "%d %d %d\n", "", readAs(graphio.ReadOptions{})},
		{"dot", "graph {\n", "  %d -- %d [weight=%d];\n", "}\n", readAs(graphio.ReadOptions{})},
		{"strict-dot", "strict graph {\n", "  %d -- %d [weight=%d];\n", "}\n", readAs(graphio.ReadOptions{})},
	} {
		for _, edges := range []int{2e6, 20e6} {
			b.Run(fmt.Sprintf("%dM/%s", edges/1e6, c.name), func(b *testing.B) {
				file, random := []byte(c.head), rand.New(rand.NewPCG(1, 2))
				for range edges / bytes.Count([]byte(c.edge), []byte("\n")) {
					file = fmt.Appendf(file, c.edge, random.IntN(edges/5), random.IntN(edges/5), random.IntN(1e6))
				}
				measureReading(b, append(file, c.tail...), edges, c.read)
			})
		}
	}
}

func measureReading(b *testing.B, file []byte, edges int, read func(io.Reader) error) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for b.Loop() {
		if err := read(bytes.NewReader(file)); err != nil {
			b.Fatal(err)
		}
	}
	runtime.ReadMemStats(&after)
	b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(edges), "ns/edge")
	b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N)/float64(edges), "B/edge")
}

func readAs(opts graphio.ReadOptions) func(io.Reader) error {
	return func(r io.Reader) error {
		_, err := graphio.Read(r, opts)
		return err
	}
}

func barePass(r io.Reader) error {
	for rows := csv.NewReader(r); ; {
		if _, err := rows.Read(); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}
