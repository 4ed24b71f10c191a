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

// The stages whose progress can be measured. The others get a spinner.
const (
	reading = "reading"
	solving = "solving"
)

// progress is the state of a job. A goroutine of its own draws it, so that the
// clock keeps running through a long step and a slow terminal never holds up the solver.
type progress struct {
	stage   atomic.Pointer[string] // nil until the work is under way, since a list may still be being typed
	percent atomic.Int64
	stop    chan struct{}
	drawing sync.WaitGroup
}

// showProgress draws a bar on w until erase is called, if w is a terminal.
func showProgress(w io.Writer) *progress {
	p := &progress{stop: make(chan struct{})}
	if isTerminal(w) && os.Getenv("TERM") != "dumb" {
		p.drawing.Add(1)
		go func() {
			defer p.drawing.Done()
			p.animate(w)
		}()
	}
	return p
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// watch returns a reader that reports how much of r has been read.
func (p *progress) watch(r io.Reader) io.Reader {
	w := &watchedReader{Reader: r, progress: p}
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			w.size = info.Size()
		}
	}
	return w
}

type watchedReader struct {
	io.Reader
	progress   *progress
	done, size int64 // the size is 0 for a pipe or a terminal
}

func (w *watchedReader) Read(buffer []byte) (int, error) {
	const moreThanTyped = 64 << 10
	n, err := w.Reader.Read(buffer)
	if w.done += int64(n); w.size > 0 {
		w.progress.begin(reading)
		w.progress.report(w.done, w.size)
	} else if w.done > moreThanTyped {
		w.progress.begin(fmt.Sprintf("%s, %d MB", reading, w.done/1e6))
	}
	return n, err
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
	if *stage == solving || *stage == reading {
		bar.Set64(min(p.percent.Load(), 99)) // a full bar would draw no more
	} else {
		bar.ChangeMax(-1)
	}
	bar.Describe(fmt.Sprintf("%s, %v", *stage, elapsed.Truncate(time.Second)))
}
