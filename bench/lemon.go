package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
)

// The source has a directory of its own because the go command refuses C++
// files in a package without cgo.
//
//go:embed lemon/solve.cc
var lemonSource string

const lemonFlags = "-std=c++17 -O3 -march=native -DNDEBUG"

// A lemonProgram is the path of lemonSource, compiled.
type lemonProgram string

func compileLemon(dir string) (lemonProgram, error) {
	path := filepath.Join(dir, "solve")
	args := append(strings.Fields(lemonFlags), "-o", path, "-x", "c++", "-", "-llemon")
	if _, err := pipe([]byte(lemonSource), "g++", args...); err != nil {
		return "", fmt.Errorf("compiling the LEMON side: %w\nIt needs g++ and LEMON. On Debian: apt-get install g++ liblemon-dev", err)
	}
	return lemonProgram(path), nil
}

// solver runs the program on r. The program times itself, which leaves out
// building the reduction, starting the process and reading the graph.
func (p lemonProgram) solver(r reduction, repeats int) solver {
	input, err := lemonInput(r.matching)
	return func() (measurement, error) {
		if err != nil {
			return measurement{}, err
		}
		runtime.GC() // so that no collection runs beside LEMON
		output, err := pipe(input, string(p), fmt.Sprint(repeats))
		if err != nil {
			return measurement{}, err
		}
		var m measurement
		if _, err := fmt.Sscan(output, &m.optimum, &m.elapsed); err != nil {
			return measurement{}, fmt.Errorf("reading the answer %q: %w", output, err)
		}
		m.optimum = lemonSign(r.matching)*m.optimum - r.surplus
		return m, nil
	}
}

// lemonInput writes in as the head of lemon/solve.cc describes.
func lemonInput(in workload.Instance) ([]byte, error) {
	kind, ok := map[blossom.Size]int{0: 0, blossom.Perfect: 1}[in.Size]
	if !ok {
		return nil, fmt.Errorf("no weighted matching solver for size %v", in.Size)
	}
	if in.Least != nil {
		kind = 2
	}
	input := fmt.Appendln(nil, in.N, len(in.W), kind)
	for i, w := range in.W {
		input = fmt.Appendln(input, in.U[i], in.V[i], int64(lemonSign(in)*w))
	}
	for v, least := range in.Least {
		input = fmt.Appendln(input, v < in.Rows, least, in.Degree[v])
	}
	return input, nil
}

// lemonSign is the factor between in's weights and LEMON's, which it can only maximise.
func lemonSign(in workload.Instance) float64 {
	if in.Minimize {
		return -1
	}
	return 1
}

// pipe runs a program on input and returns its output. An error includes what
// the program wrote to standard error.
func pipe(input []byte, program string, args ...string) (string, error) {
	var stdout, stderr strings.Builder
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(input), &stdout, &stderr
	err := cmd.Run()
	if complaint := strings.TrimSpace(stderr.String()); err != nil && complaint != "" {
		err = fmt.Errorf("%w: %s", err, complaint)
	}
	return stdout.String(), err
}
