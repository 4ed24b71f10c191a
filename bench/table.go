package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
)

// A solve is allowed to allocate this many bytes beyond its input.
const (
	allowancePerEdge = 64
	allowancePerNode = 256
)

// A row is the result of the race on one workload.
type row struct {
	workload     string
	nodes, edges int
	ours, lemon  measurement
}

// ratio is above 1 when the library is the faster.
func (r row) ratio() float64 { return r.lemon.elapsed.Seconds() / r.ours.elapsed.Seconds() }

func (r row) shareOfAllowance() float64 {
	return float64(r.ours.allocated) / (allowancePerEdge*float64(r.edges) + allowancePerNode*float64(r.nodes))
}

// The columns are padded so that the table also reads well in a terminal.
func printHeader(out io.Writer) {
	fmt.Fprintln(out, "| Workload           |   Nodes |    Edges | Ours (ms) | LEMON (ms) | Ratio | Memory (MB) | Allowance |")
	fmt.Fprintln(out, "|:-------------------|--------:|---------:|----------:|-----------:|------:|------------:|----------:|")
}

func printRow(out io.Writer, r row) {
	fmt.Fprintf(out, "| %-18s | %7d | %8d | %9.1f | %10.1f | %5.2f | %11.2f | %8.0f%% |\n",
		r.workload, r.nodes, r.edges,
		1e3*r.ours.elapsed.Seconds(), 1e3*r.lemon.elapsed.Seconds(), r.ratio(),
		float64(r.ours.allocated)/1e6, 100*r.shareOfAllowance())
}

func printSummary(out io.Writer, rows []row) {
	var logSum float64
	for _, r := range rows {
		logSum += math.Log(r.ratio())
	}
	worst := slices.MinFunc(rows, func(a, b row) int { return cmp.Compare(a.ratio(), b.ratio()) })
	fmt.Fprintf(out, "\nRatio is LEMON's time over ours: geometric mean %.2f, worst %.2f (%s).\n",
		math.Exp(logSum/float64(len(rows))), worst.ratio(), worst.workload)
	fmt.Fprintf(out, "Memory is what one solve allocates; the allowance is %d bytes per edge plus %d per node.\n",
		allowancePerEdge, allowancePerNode)
}
