package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/spf13/pflag"
)

var commands = []command{matchCommand, assignCommand, degreeCommand, tjoinCommand, postmanCommand, pathsCommand}

// A command is a subcommand. It supplies its own flags and its solver; reading,
// verifying and writing are the same for all.
type command struct {
	name     string
	summary  string // one line, for the list of commands
	synopsis string // the command's own flags
	about    string
	examples string

	pairsNodes bool // so a list that looks two-sided gets a warning
	needs      footprint

	// newProblem declares the command's own flags, which fill in the problem.
	newProblem func(*pflag.FlagSet) problem
}

// A problem is what a command's flags ask for.
type problem interface {
	// prepare refuses flags that make no sense, and adapts the job to the rest,
	// before the file is read.
	prepare(*job) error
	// solve reads any further file that the flags name from in.
	solve(n *graphio.Network, in *inputs, opts ...blossom.Option) (answer, error)
}

func dispatch(ctx context.Context, args []string, std streams) error {
	if len(args) == 0 {
		return errors.New("a command is needed\n\n" + strings.TrimSpace(overview()))
	}
	name, args := args[0], args[1:]
	if name == "version" || name == "--version" {
		_, err := io.WriteString(std.out, version())
		return err
	}
	if isHelp(name) {
		if len(args) == 0 || isHelp(args[0]) {
			_, err := io.WriteString(std.out, overview())
			return err
		}
		name, args = args[0], []string{"--help"}
	}
	at := slices.IndexFunc(commands, func(c command) bool { return c.name == name })
	if at < 0 {
		return withAdvice(fmt.Errorf("%q is not a command", name), `Run "blossom help" for the commands.`)
	}
	return commands[at].run(ctx, args, std)
}

func isHelp(arg string) bool { return arg == "help" || arg == "--help" || arg == "-h" }

func (c command) run(ctx context.Context, args []string, std streams) error {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.Usage = func() {} // help goes to standard output, below
	j := newJob(c, flags)

	switch err := j.parse(flags, args); {
	case errors.Is(err, pflag.ErrHelp):
		_, err := io.WriteString(std.out, c.help(flags))
		return err
	case err != nil:
		return withAdvice(err, `Run "blossom help `+c.name+`" for usage.`)
	}
	j.room = claimRoom(c.needs)
	return j.run(ctx, std)
}
