package main

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
)

// path has one perfect matching, of weight 3, and a heavier one of a single edge.
func path(minimize bool, size blossom.Size) workload.Instance {
	return workload.Instance{N: 4, U: []int32{0, 1, 2}, V: []int32{1, 2, 3}, W: []float64{1, 5, 2}, Minimize: minimize, Size: size}
}

func TestLibrarySolvesEveryGraphType(t *testing.T) {
	for name, build := range graphTypes {
		for want, in := range map[float64]workload.Instance{5: path(false, 0), 0: path(true, 0), 3: path(true, blossom.Perfect)} {
			got, err := librarySolver(solveMatching, in, build(in), blossom.Auto)()
			if err != nil || got.optimum != want || got.allocated == 0 {
				t.Errorf("%s graph: got %+v and error %v, want optimum %v and some memory", name, got, err, want)
			}
		}
	}
}

func TestLibraryIsToldTheAlgorithm(t *testing.T) {
	in := path(false, 0)
	if got, err := librarySolver(solveMatching, in, in.Graph(), algorithms["gabow"])(); err != nil || got.optimum != 5 {
		t.Errorf("got %+v and error %v, want optimum 5", got, err)
	}
	if _, err := librarySolver(solveMatching, in, in.Graph(), blossom.Gabow+1)(); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("got error %v, want the library to refuse the algorithm", err)
	}
}

func TestLemonInputNegatesToMinimize(t *testing.T) {
	for want, in := range map[string]workload.Instance{
		"4 3 0\n0 1 1\n1 2 5\n2 3 2\n":    path(false, 0),
		"4 3 1\n0 1 -1\n1 2 -5\n2 3 -2\n": path(true, blossom.Perfect),
	} {
		if got, err := lemonInput(in); err != nil || string(got) != want {
			t.Errorf("got %q and error %v, want %q", got, err, want)
		}
	}
}

func TestLemonInputRefusesOtherSizes(t *testing.T) {
	if got, err := lemonInput(path(false, blossom.MaxSize)); err == nil {
		t.Errorf("got %q, want an error", got)
	}
}

func TestWithoutACompilerBenchSaysWhatToInstall(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	const want = "apt-get install g++ liblemon-dev"
	if err := bench(config{}, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want it to contain %q", err, want)
	}
}
