package main

import (
	"go/types"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

const library = `package lib

import in "example.com/lib/internal/first"

type Graph in.Graph
type Option func(*in.Settings)
type Problem struct{ Minimize, Perfect bool }
type Result struct{ Size int; private int }
type Header int
type Source interface{ Next() int }

const Limit Header = 1

func (*Result) Weight() float64 { return 0 }
func Solve(*Graph, Problem, ...Option) {}
`

// listEdited lists the library after replacing old texts by new ones, in its source and its paths.
func listEdited(t *testing.T, edits ...string) (string, types.Importer) {
	root, edit := t.TempDir(), strings.NewReplacer(edits...).Replace
	err := os.CopyFS(root, fstest.MapFS{
		"go.mod":                     {Data: []byte("module example.com/lib\ngo 1.24")},
		"lib.go":                     {Data: []byte(edit(library))},
		edit("internal/first/in.go"): {Data: []byte("package in\ntype Graph struct{ u []int }\ntype Settings struct{ Fast bool }\ntype Row int")},
	})
	if err != nil {
		t.Fatal(err)
	}
	public, imports, err := load(root)
	if err != nil {
		t.Fatal(err)
	}
	listing, err := list(public)
	if err != nil {
		t.Fatal(err)
	}
	return listing, imports
}

func TestChanges(t *testing.T) {
	old, _ := listEdited(t)
	for _, c := range []struct{ from, to, want string }{
		{"internal/first", "internal/second/third", ""},
		{"Graph in.Graph", "Graph graph\ntype graph in.Graph", ""},
		{"func(*in.Settings)", "func(*settings)\ntype settings = in.Settings", ""},
		{"Header int", "Header = in.Row", ""},
		{"private int", "More, private int", ""},
		{"func Solve", "func New[T any](T) {}\nfunc Solve", ""},
		{"func Solve", "func solve", "Solve: removed"},
		{"Problem, ...", "Problem, int, ...", "Solve: changed"},
		{"Weight() float64", "Weight() int", "Weight: changed"},
		{"Next() int", "Next() int; Len() int", "Len: added"},
		{"= 1", "= 2", "Limit: value changed"},
		{"private int", "private []int", "comparable"},
		{"Perfect bool", "Perfect, Exact bool", "Problem: fields changed"},
		{"Perfect bool", "Perfect, exact bool", "Problem: fields changed"},
		{"Minimize, Perfect", "Perfect, Minimize", "Problem: fields changed"},
	} {
		current, imports := listEdited(t, c.from, c.to)
		breaks, err := compare(old, current, imports)
		if got := strings.Join(breaks, "\n"); err != nil || !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%q to %q: got %q, %v; want %q", c.from, c.to, got, err, c.want)
		}
	}
}
