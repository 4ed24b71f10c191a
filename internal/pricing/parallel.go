package pricing

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/blossom/blossom/internal/control"
)

// workersFor returns how many goroutines so many shares of work repay.
func workersFor(shares int) int { return max(min(shares, runtime.GOMAXPROCS(0)), 1) }

// inParallel runs every job, unless the monitor stops it. A job returns the work
// that it took. Worker 0 is the calling goroutine, which alone uses the monitor.
func inParallel(workers, jobs int, monitor *control.Monitor, run func(worker, job int) (work int)) error {
	var next atomic.Int64
	var others sync.WaitGroup
	defer others.Wait()
	defer next.Store(int64(jobs))
	take := func() int { return int(next.Add(1) - 1) }
	for worker := 1; worker < workers; worker++ {
		others.Add(1)
		go func() {
			defer others.Done()
			for job := take(); job < jobs; job = take() {
				run(worker, job)
			}
		}()
	}
	for job := take(); job < jobs; job = take() {
		if err := monitor.Spend(run(0, job)); err != nil {
			return err
		}
	}
	return nil
}
