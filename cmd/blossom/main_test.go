package main

import (
	"context"
	"io"
	"strings"
	"testing"
)

// commandCase is a command line with its status and parts of its output. An
// empty out or err means that the stream must stay empty.
type commandCase struct {
	args, stdin string
	status      int
	out, err    string
}

func checkCommands(t *testing.T, cases []commandCase) {
	t.Chdir("../..") // where the samples' paths start
	for _, c := range cases {
		t.Run(c.args, func(t *testing.T) { c.check(t.Context(), t, strings.NewReader(c.stdin)) })
	}
}

func (c commandCase) check(ctx context.Context, t *testing.T, stdin io.Reader) {
	var out, err strings.Builder
	if status := run(ctx, strings.Fields(c.args), streams{stdin, &out, &err}); status != c.status {
		t.Errorf("exit status %d, want %d", status, c.status)
	}
	checkStream := func(name, got, want string) {
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("standard %s is %q, want %q", name, got, want)
		}
	}
	checkStream("output", out.String(), c.out)
	checkStream("error", err.String(), c.err)
}

func TestUsage(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "--help", out: "Commands:\n  match"},
		{args: "help match", out: "Examples:\n  blossom match"},
		{args: "match -h", out: "--weight COLUMN"},
		{args: "", status: 2, err: "a command is needed"},
		{args: "mtach", status: 2, err: `"mtach" is not a command`},
		{args: "match", status: 2, err: "a file is needed"},
		{args: "match a b", status: 2, err: "one file is needed"},
		{args: "match --fast -", status: 2, err: "unknown flag: --fast"},
		{args: "match --format yaml -", status: 2, err: `"yaml" is not one of`},
		{args: "match --header maybe -", status: 2, err: "want yes or no"},
		{args: "match --algorithm best -", status: 2, err: "want auto or gabow"},
		{args: "match --timeout -1s -", status: 2, err: "cannot be negative"},
	})
}

func TestBadInputNamesItsCure(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "match absent.csv", status: 2, err: "absent.csv"},
		{args: "match -", stdin: "a,b,1\nb,c,NaN", status: 2, err: `standard input: line 2: the weight "NaN"`},
		{args: "match -", stdin: "a,b,inf", status: 2, err: `between "a" and "b" has weight +Inf`},
		{args: "match -", stdin: "a,b,1,2", status: 2, err: "--weight COLUMN"},
		{args: "match - --weight 4", stdin: "a,b,1,2", out: "total weight 2 "},
		{args: "match -", stdin: "a,b\nc,d", status: 2, err: "--header yes or --header no"},
		{args: "match - --header no", stdin: "a,b\nc,d", out: "2 edges"},
		{args: "match -", stdin: "a b 1,5", status: 2, err: "--input-format FORMAT"},
		{args: "match - --input-format spaces", stdin: "a b 1,5", out: "total weight 1.5 "},
		{args: "match -", stdin: "graph { a -- b [km=2] }", out: "total weight 1 ", err: "unless --weight names"},
		{args: "match -", stdin: "%%MatrixMarket matrix array real skew-symmetric", status: 2, err: "paths --directed"},
		{args: "match -", stdin: "a,b,1\nB,c,1", out: "2 edges", err: `warning: "b" and "B"`},
	})
}

func TestStopsWhileInputIsBlocked(t *testing.T) {
	silent, writer := io.Pipe()
	defer writer.Close()
	commandCase{args: "match --timeout 1ns -", status: 2, err: "the --timeout has passed"}.check(t.Context(), t, silent)

	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()
	commandCase{args: "match -", status: 130, err: "interrupted"}.check(interrupted, t, silent)
}
