package main

import (
	"io"
	"strings"
	"testing"
)

func sweepOutput(t *testing.T, args string) (string, error) {
	cfg, err := parseConfig(strings.Fields(args), io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err = bench(cfg, &out)
	return out.String(), err
}

func TestTheSweepVerifiesEveryProblemOnEveryShape(t *testing.T) {
	out, err := sweepOutput(t, "-sweep . -scale 0.01 -runs 1")
	if err != nil || strings.Count(out, "The median of all 484 ") != 2 {
		t.Errorf("got error %v and the output\n%s", err, out)
	}
}

func TestAPatternNarrowsTheSweep(t *testing.T) {
	if out, err := sweepOutput(t, "-sweep postman/cube -scale 0.01"); err != nil || strings.Count(out, "| postman/cube/") != 2*4 {
		t.Errorf("got error %v and the output\n%s", err, out)
	}
	if _, err := sweepOutput(t, "-sweep nothing"); err == nil {
		t.Error("a pattern that matches nothing was accepted")
	}
}
