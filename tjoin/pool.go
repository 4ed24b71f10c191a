package tjoin

import (
	"sync"
	"sync/atomic"
)

// A pool lends out values that are dear to fill, one for each goroutine that needs
// one at the same time. A sync.Pool alone would lose them to the garbage collector.
type pool[T any] struct {
	nearby sync.Pool // spares the lock, and keeps a value on one core; its entries may be busy
	lock   sync.Mutex
	all    []*pooled[T]
}

type pooled[T any] struct {
	busy  atomic.Bool
	value T
}

func (p *pool[T]) get() *pooled[T] {
	if v, ok := p.nearby.Get().(*pooled[T]); ok && !v.busy.Swap(true) {
		return v
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	for i := 0; ; i++ {
		if i == len(p.all) {
			p.all = append(p.all, new(pooled[T]))
		}
		if !p.all[i].busy.Swap(true) {
			return p.all[i]
		}
	}
}

func (p *pool[T]) put(v *pooled[T]) {
	v.busy.Store(false)
	p.nearby.Put(v)
}
