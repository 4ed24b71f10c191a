package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"
)

func overview() string {
	var list strings.Builder
	for _, c := range commands {
		fmt.Fprintf(&list, "  %-9s%s\n", c.name, c.summary)
	}
	return fmt.Sprintf(`Usage: blossom COMMAND [flags] FILE

Commands:
%s
Example:
  blossom match --verify samples/flavours.csv

Run "blossom help COMMAND" for a command's flags, and "blossom --version" for
the version.
`, list.String())
}

func (c command) help(flags *pflag.FlagSet) string {
	return fmt.Sprintf(`Usage: blossom %s %s [flags] FILE

%s

FILE is a table of edges or of points, a matrix, or a DOT, GraphML, DIMACS,
Matrix Market or TSPLIB file, gzipped or not, or - for standard input. Flags may
come before or after it.

Flags:
%s
Examples:
%s

Exit status: 0 for an answer, 1 when there is none, 2 for bad input or usage,
or when time runs out, and 130 after Ctrl-C.
`, c.name, c.synopsis, c.about, flags.FlagUsagesWrapped(80), c.examples)
}
