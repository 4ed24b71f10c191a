package control

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// worthACore is the least number of vertices or edges that repays starting a goroutine.
const worthACore = 1 << 13

// Alongside runs two independent parts of a solve, the first on
// another core if the graph is large enough to repay that. The second runs on
// the calling goroutine, and so may use a Monitor.
func Alongside(size int, first, second func()) {
	if size < worthACore {
		first()
		second()
		return
	}
	var other crew
	defer other.wait()
	other.start(first)
	second()
}

// WorkersFor returns how many goroutines so many shares of work repay.
func WorkersFor(shares int) int { return max(min(shares, runtime.GOMAXPROCS(0)), 1) }

// InParallel runs every job, unless the monitor stops it. A job returns the work
// that it took. Worker 0 is the calling goroutine, which alone uses the monitor.
func InParallel(workers, jobs int, monitor *Monitor, run func(worker, job int) (work int)) error {
	var next atomic.Int64
	var others crew
	defer others.wait()
	defer next.Store(int64(jobs))
	take := func() int { return int(next.Add(1) - 1) }
	for worker := 1; worker < workers; worker++ {
		others.start(func() {
			defer next.Store(int64(jobs)) // in case of a panic
			for job := take(); job < jobs; job = take() {
				run(worker, job)
			}
		})
	}
	for job := take(); job < jobs; job = take() {
		if err := monitor.Spend(run(0, job)); err != nil {
			return err
		}
	}
	return nil
}

// A crew is goroutines that may run a caller's function. If that panics or ends
// its goroutine, the same happens on the calling goroutine once all have stopped.
type crew struct {
	running sync.WaitGroup
	once    sync.Once
	failed  bool
	reason  any // nil for runtime.Goexit
}

func (c *crew) start(work func()) {
	c.running.Add(1)
	go func() {
		defer c.running.Done()
		returned := false
		defer func() {
			if reason := recover(); !returned {
				c.once.Do(func() { c.failed, c.reason = true, reason })
			}
		}()
		work()
		returned = true
	}()
}

func (c *crew) wait() {
	if c.running.Wait(); c.reason != nil {
		panic(c.reason)
	} else if c.failed {
		runtime.Goexit()
	}
}
