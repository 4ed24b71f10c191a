// Bench races the library against the C++ library LEMON on seeded workloads,
// and prints their times and the library's memory as a Markdown table.
//
//	go run ./bench
//	go run ./bench -scale 0.1 -runs 5 -workloads 'delaunay|triangles'
//	go run ./bench -graph simple -seed 7
//	go run ./bench -algorithm gabow -scale 0.2
//
// The two sides take turns and each keeps its fastest run. Only the solve call
// is timed. The command fails if the optima differ or a certificate does not
// verify.
//
// It needs g++ and LEMON: on Debian, apt-get install g++ liblemon-dev.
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

// bench prints each row as soon as it is known, since a full run takes minutes.
func bench(cfg config, out io.Writer) error {
	dir, err := os.MkdirTemp("", "blossom-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	lemon, err := compileLemon(dir)
	if err != nil {
		return err
	}

	printHeader(out)
	var rows []row
	for _, kind := range cfg.kinds {
		in := cfg.instance(kind)
		library := librarySolver(in, graphTypes[cfg.graphType](in), algorithms[cfg.algorithm])
		ours, theirs, err := race(cfg.runs, library, lemon.solver(in))
		if err != nil {
			return fmt.Errorf("%s: %w", kind.Name, err)
		}
		r := row{workload: kind.Name, nodes: in.N, edges: len(in.W), ours: ours, lemon: theirs}
		printRow(out, r)
		rows = append(rows, r)
	}
	printSummary(out, rows)
	fmt.Fprintf(out, "\n%s\n%s\n", cfg, describeMachine())
	return nil
}
