package control

import (
	"runtime"
	"sync/atomic"
	"testing"
)

// outcome runs f on a goroutine of its own, and tells how that ended.
func outcome(f func()) (reason any, returned bool) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() { reason = recover() }()
		f()
		returned = true
	}()
	<-done
	return reason, returned
}

func TestAFailureOnAnyGoroutineReachesTheCallerLast(t *testing.T) {
	for want, fail := range map[any]func(){"mine": func() { panic("mine") }, nil: runtime.Goexit} {
		for culprit := range 2 {
			var finished atomic.Int32
			var arrived [2]chan struct{}
			part := func(worker int) {
				defer finished.Add(1)
				close(arrived[worker])
				if <-arrived[1-worker]; worker == culprit {
					fail()
				}
				for range 1000 {
					runtime.Gosched()
				}
			}
			for name, run := range map[string]func(){
				"Alongside":  func() { Alongside(worthACore, func() { part(1) }, func() { part(0) }) },
				"InParallel": func() { _ = InParallel(2, 2, new(Monitor), func(worker, _ int) int { part(worker); return 1 }) },
			} {
				finished.Store(0)
				arrived = [2]chan struct{}{make(chan struct{}), make(chan struct{})}
				if got, returned := outcome(run); got != want || returned || finished.Load() != 2 {
					t.Errorf("%s, failing on %d: got %v, want %v; returned %t with %d parts finished", name, culprit, got, want, returned, finished.Load())
				}
			}
		}
	}
}
