package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestProgressShowsStageTimeAndShare(t *testing.T) {
	var screen strings.Builder
	p, bar := new(progress), newBar(&screen)
	if p.draw(bar, time.Second); screen.Len() > 0 {
		t.Errorf("drew %q before the solver began", &screen)
	}
	p.report(1<<60, 1<<62)
	p.draw(bar, 2500*time.Millisecond)
	p.report(1<<62, 1<<62)
	p.draw(bar, 3*time.Second)
	p.begin("verifying")
	p.draw(bar, 61*time.Second)
	for _, want := range []string{"solving, 2s  25%", "verifying, 1m1s"} {
		if !strings.Contains(screen.String(), want) {
			t.Errorf("no %q in %q", want, &screen)
		}
	}
}

func TestProgressLeavesAFileAlone(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	p := showProgress(log)
	p.report(1, 2)
	p.drawing.Wait() // a bar would keep this waiting
	p.erase()
	if text, err := os.ReadFile(log.Name()); err != nil || len(text) > 0 {
		t.Errorf("wrote %q, %v", text, err)
	}
}

func TestProgressOfReading(t *testing.T) {
	file, err := os.Open("../../samples/towns.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	info, _ := file.Stat()
	var screen strings.Builder
	p, bar := new(progress), newBar(&screen)
	p.watch(strings.NewReader("a,b,1")).Read(make([]byte, 5))
	if p.draw(bar, time.Second); screen.Len() > 0 {
		t.Errorf("drew %q over a list that is being typed", &screen)
	}
	p.watch(file).Read(make([]byte, (info.Size()+1)/2))
	if p.draw(bar, time.Second); !strings.Contains(screen.String(), "reading, 1s  50%") {
		t.Errorf("drew %q halfway through a file", &screen)
	}
}
