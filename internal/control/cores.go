package control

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
