package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
)

const (
	sweepNodes  = 10_000
	sweepGrowth = 10          // the larger size over the smaller
	sweepLimit  = time.Second // for one solve at the default scale
	sweepRows   = 20
)

// A cell is one problem on one shape, timed at two sizes.
type cell struct {
	name         string
	small, large time.Duration
	edges        int  // at the larger size
	cutShort     bool // so large is only a lower bound
}

func (c cell) perEdge() float64 { return float64(c.large.Nanoseconds()) / float64(c.edges) }
func (c cell) growth() float64  { return float64(c.large) / float64(c.small) }

// sweep times every chosen problem on every chosen shape, and prints the slowest.
func sweep(cfg config, out io.Writer) error {
	var cells []cell
	for _, p := range problems {
		for _, shape := range workload.Shapes(sweepNodes) {
			name := p.name + "/" + shape.Name
			if !cfg.sweep.MatchString(name) {
				continue
			}
			c, err := timeCell(cfg, p, shape)
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			c.name = name
			cells = append(cells, c)
		}
	}
	if cells == nil {
		return errors.New("-sweep matches no name, such as match-any/cube/wide")
	}
	printWorst(out, "time per edge", cells, cell.perEdge)
	printWorst(out, fmt.Sprintf("growth at %d times the nodes", sweepGrowth), cells, cell.growth)
	fmt.Fprintf(out, "%s\n%s\n", cfg, describeMachine())
	return nil
}

func timeCell(cfg config, p problem, shape workload.Kind) (c cell, err error) {
	smaller := shape
	smaller.Nodes /= sweepGrowth
	if c.small, _, err = timeProblem(cfg, p, cfg.instance(smaller)); err != nil {
		return c, err
	}
	in := cfg.instance(shape)
	c.edges = len(in.W)
	c.large, c.cutShort, err = timeProblem(cfg, p, in)
	return c, err
}

// timeProblem returns the fastest run, and verifies the first. A proof that there is no answer counts as one.
func timeProblem(cfg config, p problem, in workload.Instance) (fastest time.Duration, cutShort bool, err error) {
	p.pose(&in, rand.New(rand.NewPCG(cfg.seed, 1)))
	g, limit := graphTypes[cfg.graphType](in), time.Duration(max(cfg.scale, 1)*float64(sweepLimit))
	// The runs share one limit, and a slow solve gets no second run.
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	options := []blossom.Option{blossom.WithContext(ctx), blossom.WithAlgorithm(algorithms[cfg.algorithm])}
	for run := 0; run < cfg.runs && fastest < limit/50; run++ {
		start := time.Now()
		found, err := p.solve(in, g, allOf(options))
		if elapsed := time.Since(start); run == 0 || elapsed < fastest {
			fastest = elapsed
		}
		if err == nil && run == 0 {
			err = found.Verify(g)
		}
		if errors.Is(err, context.DeadlineExceeded) {
			return fastest, run == 0, nil
		} else if err != nil && !errors.Is(err, blossom.ErrInfeasible) {
			return 0, false, err
		}
	}
	return fastest, false, nil
}

func allOf[Option ~func(*Settings), Settings any](options []Option) Option {
	return func(s *Settings) {
		for _, apply := range options {
			apply(s)
		}
	}
}

func printWorst(out io.Writer, measure string, cells []cell, value func(cell) float64) {
	slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(value(b), value(a)) })
	fmt.Fprintf(out, "### Worst %s\n\n", measure)
	fmt.Fprintln(out, "| Problem, shape and weights               |    Edges | Time (ms) | ns per edge | Growth |")
	fmt.Fprintln(out, "|:-----------------------------------------|---------:|----------:|------------:|-------:|")
	for _, c := range cells[:min(len(cells), sweepRows)] {
		took := fmt.Sprintf("%.1f", 1e3*c.large.Seconds())
		if c.cutShort {
			took = "> " + took
		}
		fmt.Fprintf(out, "| %-40s | %8d | %9s | %11.0f | %6.1f |\n", c.name, c.edges, took, c.perEdge(), c.growth())
	}
	fmt.Fprintf(out, "\nThe median of all %d is %.1f.\n\n", len(cells), value(cells[len(cells)/2]))
}
