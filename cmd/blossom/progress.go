package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const (
	quietPeriod    = 500 * time.Millisecond // a quick job shows no bar
	redrawInterval = 100 * time.Millisecond
)

// solving is the one stage whose progress can be measured. The others get a spinner.
const solving = "solving"

// progress is the state of a job. A goroutine of its own draws it, so that the
// clock keeps running through a long step and a slow terminal never holds up the solver.
type progress struct {
	stage   atomic.Pointer[string] // nil until the solver starts, since a list may still be being typed
	percent atomic.Int64
	stop    chan struct{}
	drawing sync.WaitGroup
}

// showProgress draws a bar on w until erase is called, if w is a terminal.
func showProgress(w io.Writer) *progress {
	p := &progress{stop: make(chan struct{})}
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		p.drawing.Add(1)
		go func() {
			defer p.drawing.Done()
			p.animate(w)
		}()
	}
	return p
}

func (p *progress) begin(stage string) { p.stage.Store(&stage) }

func (p *progress) report(done, total int64) {
	if p.stage.Load() == nil {
		p.begin(solving)
	}
	p.percent.Store(int64(100 * float64(done) / float64(max(total, 1))))
}

// erase returns once the terminal is free for other text.
func (p *progress) erase() {
	close(p.stop)
	p.drawing.Wait()
}

func (p *progress) animate(w io.Writer) {
	start, bar := time.Now(), newBar(w)
	for pause := quietPeriod; ; pause = redrawInterval {
		select {
		case <-time.After(pause):
			p.draw(bar, time.Since(start))
		case <-p.stop:
			bar.Clear()
			return
		}
	}
}

// newBar predicts no time, because a solve's last steps are usually its slowest.
func newBar(w io.Writer) *progressbar.ProgressBar {
	return progressbar.NewOptions(100, progressbar.OptionSetWriter(w), progressbar.OptionSetWidth(20),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionUseANSICodes(true))
}

func (p *progress) draw(bar *progressbar.ProgressBar, elapsed time.Duration) {
	stage := p.stage.Load()
	if stage == nil {
		return
	}
	if *stage == solving {
		bar.Set64(min(p.percent.Load(), 99)) // a full bar would draw no more
	} else {
		bar.ChangeMax(-1)
	}
	bar.Describe(fmt.Sprintf("%s, %v", *stage, elapsed.Truncate(time.Second)))
}
