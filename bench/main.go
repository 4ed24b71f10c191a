// Bench races the library against the C++ library LEMON on seeded workloads,
// and prints their times and the library's memory as a Markdown table for each
// group of workloads.
//
//	go run ./bench
//	go run ./bench -scale 0.1 -runs 5 -workloads 'delaunay|triangles'
//	go run ./bench -workloads degree/
//	go run ./bench -graph simple -seed 7
//	go run ./bench -algorithm gabow -scale 0.2
//
// The two sides take turns and each keeps its fastest run. Only the solve call
// is timed. The command fails if the optima differ or a certificate does not
// verify. LEMON solves any other problem as its textbook reduction to matching,
// whose construction is not timed. For paths it finds one destination, while
// the library finds them all. For decode the figures are for one set of
// terminals, in a graph that the library has prepared beforehand.
//
// It needs g++ and LEMON: on Debian, apt-get install g++ liblemon-dev.
//
// The sweep needs neither. It crosses families of graphs with every problem and
// kind of weight, and lists the worst by time per edge and by growth.
//
//	go run ./bench -sweep .
//	go run ./bench -sweep 'match.*/wheels' -scale 10
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
)

func main() {
	cfg, err := parseConfig(os.Args[1:], os.Stderr)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return
	case err != nil:
		os.Exit(2)
	}
	if err := bench(cfg, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func bench(cfg config, out io.Writer) error {
	if cfg.sweep != nil {
		return sweep(cfg, out)
	}
	dir, err := os.MkdirTemp("", "blossom-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	lemon, err := compileLemon(dir)
	if err != nil {
		return err
	}

	for _, g := range cfg.groups {
		if err := benchGroup(cfg, g, lemon, out); err != nil {
			return err
		}
	}
	fmt.Fprintf(out, "%s\n%s\n", cfg, describeMachine())
	return nil
}

// benchGroup prints each row as soon as it is known, since a full run takes minutes.
func benchGroup(cfg config, g group, lemon lemonProgram, out io.Writer) error {
	t := startTable(out, g)
	for _, kind := range g.kinds {
		in := cfg.instance(kind)
		library, peer := g.sides(cfg, in, lemon)
		ours, theirs, err := race(cfg.runs, library, peer)
		if err != nil {
			return fmt.Errorf("%s: %w", g.fullName(kind), err)
		}
		t.add(row{workload: kind.Name, nodes: in.N, edges: len(in.W), ours: ours.perCall(g.repeats), lemon: theirs.perCall(g.repeats)})
	}
	t.finish()
	return nil
}
