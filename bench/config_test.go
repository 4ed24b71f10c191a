package main

import (
	"io"
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/testkit/workload"
)

func TestFlagsChooseTheInstances(t *testing.T) {
	cfg, err := parseConfig(strings.Fields("-seed 7 -scale 0.001 -runs 2 -graph simple -algorithm gabow -workloads uniform|complete-random"), io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	if want := "-seed 7 -scale 0.001 -runs 2 -graph simple -algorithm gabow"; !strings.Contains(cfg.String(), want) {
		t.Errorf("got %q, want it to contain %q", cfg, want)
	}
	if len(cfg.groups) != 2 || len(cfg.groups[0].kinds) != 1 || len(cfg.groups[1].kinds) != 1 {
		t.Fatalf("chose %v, want one workload in each of 2 groups", cfg.groups)
	}
	uniform, complete := cfg.groups[0].kinds[0], cfg.groups[1].kinds[0]
	if got, want := cfg.instance(uniform).N, uniform.Nodes/1000; got != want {
		t.Errorf("%s has %d nodes, want %d", uniform.Name, got, want)
	}
	if got := cfg.instance(complete).N; got != workload.MinNodes {
		t.Errorf("%s has %d nodes, want the floor of %d", complete.Name, got, workload.MinNodes)
	}
}

func TestAPatternChoosesAWholeGroup(t *testing.T) {
	for _, g := range groups {
		chosen, err := chooseWorkloads(g.name + "/")
		if err != nil || len(chosen) != 1 || chosen[0].name != g.name || len(chosen[0].kinds) != len(g.kinds) {
			t.Errorf("%s/ chose %v, with error %v", g.name, chosen, err)
		}
	}
}

func TestBadFlagsAreExplained(t *testing.T) {
	for args, want := range map[string]string{
		"-scale 0":        "-scale must be above 0",
		"-scale NaN":      "-scale must be above 0",
		"-scale 1e9":      "-scale must be above 0",
		"-runs 0":         "-runs must be at least 1",
		"-graph matrix":   "-graph must be flat or simple",
		"-algorithm best": "-algorithm must be auto or gabow",
		"-workloads nope": "no workload matches",
		"-workloads (":    "error parsing regexp",
		"triangles":       "choose workloads with -workloads",
	} {
		var stderr strings.Builder
		if _, err := parseConfig(strings.Fields(args), &stderr); err == nil || !strings.Contains(stderr.String(), want) {
			t.Errorf("%s: got error %v and message %q, want %q", args, err, &stderr, want)
		}
	}
}
