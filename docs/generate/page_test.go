package main

import (
	"os"
	"strings"
	"testing"
)

func TestPageMatchesTheExamples(t *testing.T) {
	t.Chdir("../..")
	want, err := readPage(examplesPath)
	if err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile(pagePath)
	if err != nil {
		t.Fatal(err)
	}
	// Git may check text out with CRLF.
	if strings.ReplaceAll(string(got), "\r", "") != strings.ReplaceAll(want.String(), "\r", "") {
		t.Errorf(`%s differs from %s; run "go generate ."`, pagePath, examplesPath)
	}
	for _, name := range want.pictures {
		if _, err := os.Stat(picturePath(name)); err != nil {
			t.Errorf(`%v; run "go generate ."`, err)
		}
	}
}
