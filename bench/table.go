package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"time"
)

// A matching solve is allowed to allocate this many bytes beyond its input.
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

// A table prints one group's rows. Its columns are padded so that it also reads
// well in a terminal.
type table struct {
	out          io.Writer
	hasAllowance bool
	rows         []row
}

func startTable(out io.Writer, g group) *table {
	t := &table{out: out, hasAllowance: g.hasAllowance}
	fmt.Fprintf(out, "### %s\n\n", g.name)
	t.printLine("| Workload           |   Nodes |    Edges | Ours (ms) | LEMON (ms) | Ratio | Memory (MB) |", " Allowance |")
	t.printLine("|:-------------------|--------:|---------:|----------:|-----------:|------:|------------:|", "----------:|")
	return t
}

func (t *table) add(r row) {
	t.rows = append(t.rows, r)
	places := 1
	if r.ours.elapsed < time.Millisecond {
		places = 3
	}
	if r.ours.elapsed < 10*time.Microsecond {
		places = 5
	}
	cells := fmt.Sprintf("| %-18s | %7d | %8d | %9.*f | %10.*f | %5.2f | %11.2f |",
		r.workload, r.nodes, r.edges,
		places, 1e3*r.ours.elapsed.Seconds(), places, 1e3*r.lemon.elapsed.Seconds(), r.ratio(), float64(r.ours.allocated)/1e6)
	t.printLine(cells, fmt.Sprintf(" %8.0f%% |", 100*r.shareOfAllowance()))
}

func (t *table) finish() {
	var logSum float64
	for _, r := range t.rows {
		logSum += math.Log(r.ratio())
	}
	worst := slices.MinFunc(t.rows, func(a, b row) int { return cmp.Compare(a.ratio(), b.ratio()) })
	fmt.Fprintf(t.out, "\nRatio is LEMON's time over ours: geometric mean %.2f, worst %.2f (%s).\n",
		math.Exp(logSum/float64(len(t.rows))), worst.ratio(), worst.workload)
	t.printLine("Memory is what one solve allocates.",
		fmt.Sprintf(" The allowance is %d bytes per edge plus %d per node.", allowancePerEdge, allowancePerNode))
	fmt.Fprintln(t.out)
}

// printLine ends the line with its part on the allowance, if the group has one.
func (t *table) printLine(line, onAllowance string) {
	if t.hasAllowance {
		line += onAllowance
	}
	fmt.Fprintln(t.out, line)
}
