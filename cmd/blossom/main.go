// Command blossom solves matching, assignment, degree, T-join, postman and
// shortest path problems on graph files.
//
// Usage:
//
//	blossom match [--min] [--perfect | --largest | --size K] [flags] FILE
//	blossom assign [--max] [--below LIMIT] [flags] FILE
//	blossom degree [--min] [--exactly N | --at-least N --at-most N | --bounds FILE] [--each-row RANGE] [--each-column RANGE] [--reuse] [flags] FILE
//	blossom tjoin (--terminals A,B,… | --terminals-file FILE) [flags] FILE
//	blossom postman [--from A] [--to B] [--open] [flags] FILE
//	blossom paths --from A [--to B] [--directed] [--view VIEW] [flags] FILE
//
// FILE is a table of edges or of points, a matrix, or a DOT, GraphML, DIMACS, Matrix
// Market or TSPLIB file, or - for standard input. The exit status is 0 for an answer, 1 when
// there is none, and 2 for bad input or usage. Run "blossom help COMMAND" for the flags,
// and see docs/command.md for the manual.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/blossom/blossom"
)

const (
	exitAnswer      = 0
	exitNoAnswer    = 1 // only when that is proven, so that scripts can rely on it
	exitFailure     = 2
	exitInterrupted = 130 // as shells report Ctrl-C
)

// streams are the standard streams, which tests replace.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}

// run carries out a command line and returns the exit status.
func run(ctx context.Context, args []string, std streams) int {
	err := dispatch(ctx, args, std)
	if err == nil {
		return exitAnswer
	}
	fmt.Fprintln(std.err, "blossom:", err)
	switch {
	case errors.Is(err, blossom.ErrInfeasible), errors.Is(err, blossom.ErrNegativeCycle):
		return exitNoAnswer
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	}
	return exitFailure
}
