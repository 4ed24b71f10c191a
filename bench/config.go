package main

import (
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"strings"

	"github.com/blossom/blossom/internal/testkit/workload"
)

// maxScale keeps the densest workload within the edges that a graph can hold.
const maxScale = 30

// A config is what the command line asks for.
type config struct {
	seed      uint64
	scale     float64
	runs      int
	graphType string         // a key of graphTypes
	algorithm string         // a key of algorithms
	sweep     *regexp.Regexp // nil unless the sweep takes the place of the race
	groups    []group        // each with only its chosen workloads
}

// parseConfig reads the arguments, and explains any error on stderr.
func parseConfig(args []string, stderr io.Writer) (config, error) {
	cfg := config{groups: groups}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Uint64Var(&cfg.seed, "seed", 1, "seed of the workloads")
	flags.Float64Var(&cfg.scale, "scale", 1, "factor on each workload's nodes; a complete graph's edges grow with its square")
	flags.IntVar(&cfg.runs, "runs", 3, "runs on each side, of which the fastest counts")
	flags.StringVar(&cfg.graphType, "graph", "flat", "flat for a blossom.Graph, or simple for a simple.WeightedUndirectedGraph, whose reading is timed")
	flags.StringVar(&cfg.algorithm, "algorithm", "auto", "auto for the library's default search, or gabow for the paper's")
	flags.Func("workloads", "`regexp` that chooses among "+strings.Join(workloadNames(), ", "), func(pattern string) (err error) {
		cfg.groups, err = chooseWorkloads(pattern)
		return err
	})
	flags.Func("sweep", "rank the library's slowest shapes, among the problem/shape/weights that match a `regexp`; . is all", func(pattern string) (err error) {
		cfg.sweep, err = regexp.Compile(pattern)
		return err
	})
	if err := flags.Parse(args); err != nil {
		return config{}, err
	}
	if err := cfg.check(flags.Args()); err != nil {
		fmt.Fprintln(stderr, err)
		flags.Usage()
		return config{}, err
	}
	return cfg, nil
}

func (cfg config) check(leftover []string) error {
	_, knownAlgorithm := algorithms[cfg.algorithm]
	switch {
	case len(leftover) > 0:
		return fmt.Errorf("unexpected argument %q: choose workloads with -workloads", leftover[0])
	case !(cfg.scale > 0 && cfg.scale <= maxScale):
		return fmt.Errorf("-scale must be above 0 and at most %d, not %v", maxScale, cfg.scale)
	case cfg.runs < 1:
		return fmt.Errorf("-runs must be at least 1, not %d", cfg.runs)
	case graphTypes[cfg.graphType] == nil:
		return fmt.Errorf("-graph must be flat or simple, not %q", cfg.graphType)
	case !knownAlgorithm:
		return fmt.Errorf("-algorithm must be auto or gabow, not %q", cfg.algorithm)
	}
	return nil
}

// instance seeds each workload afresh, so that it is the same whichever others run.
func (cfg config) instance(kind workload.Kind) workload.Instance {
	nodes := max(int(cfg.scale*float64(kind.Nodes)), workload.MinNodes)
	return kind.Make(rand.New(rand.NewPCG(cfg.seed, 0)), nodes)
}

// String gives the flags that reproduce a row.
func (cfg config) String() string {
	return fmt.Sprintf("Run with `-seed %d -scale %v -runs %d -graph %s -algorithm %s`.",
		cfg.seed, cfg.scale, cfg.runs, cfg.graphType, cfg.algorithm)
}
