package control

import (
	"runtime"
	"sync"
)

// worthACore is the least number of vertices or edges that repays starting a goroutine.
const worthACore = 1 << 13

// Alongside runs two independent parts of setting up a solve, the first on
// another core if the graph is large enough to repay that. The second runs on
// the calling goroutine, and so may use a Monitor.
func Alongside(size int, first, second func()) {
	if size < worthACore {
		first()
		second()
		return
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		first()
	}()
	second()
	<-done
}

// Share divides the indices below n among a few cores. Such work is bound by memory, so more would not help.
func Share(n int, work func(from, to int)) {
	parts := max(min(runtime.GOMAXPROCS(0), n/worthACore, 4), 1)
	var done sync.WaitGroup
	share := n / parts
	for i := range parts - 1 {
		done.Add(1)
		go func() {
			defer done.Done()
			work(i*share, (i+1)*share)
		}()
	}
	work((parts-1)*share, n)
	done.Wait()
}
