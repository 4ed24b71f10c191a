package heap

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

type modelItem struct{ key, value int }

// TestAgreesWithModel aims handles at heaps at random, so many calls name an
// item that is gone or is in another heap.
func TestAgreesWithModel(t *testing.T) {
	var arena Arena[int, int]
	var handles []Handle
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 1))
		keys := []int{5, 1 << 20}[seed%2]
		arena.Reset()
		var heaps []Fibonacci[int, int]
		var models []map[Handle]modelItem
		for range 1 + seed%3 {
			heaps, models = append(heaps, arena.NewHeap()), append(models, map[Handle]modelItem{})
		}
		handles = append(handles, 0)
		for step := range 3000 {
			i := rng.IntN(len(heaps))
			f, model := heaps[i], models[i]
			h := handles[len(handles)-1-rng.IntN(min(len(handles), 400))]
			target, present := model[h]
			switch op := rng.IntN(100); {
			case op < 35:
				added := modelItem{rng.IntN(keys), step}
				h = f.Insert(added.key, added.value)
				handles, model[h] = append(handles, h), added
			case op < 50:
				h, _ = f.Min()
				want, wantOK := model[h]
				if key, value, ok := f.ExtractMin(); ok != wantOK || (modelItem{key, value}) != want {
					t.Fatalf("seed %d, step %d: ExtractMin = %d, %d, %t; want %v", seed, step, key, value, ok, want)
				}
				delete(model, h)
			case op < 90:
				key := target.key + 1 - rng.IntN(keys)
				ok := f.DecreaseKey(h, key)
				if ok != (present && key <= target.key) {
					t.Fatalf("seed %d, step %d: DecreaseKey = %t", seed, step, ok)
				}
				if ok {
					model[h] = modelItem{key, target.value}
				}
			case op < 99:
				if ok := f.Delete(h); ok != present {
					t.Fatalf("seed %d, step %d: Delete = %t", seed, step, ok)
				}
				delete(model, h)
			default:
				j := rng.IntN(len(heaps))
				if ok := f.Meld(&heaps[j]); ok != (i != j) {
					t.Fatalf("seed %d, step %d: Meld = %t", seed, step, ok)
				}
				if i != j {
					maps.Copy(model, models[j])
					clear(models[j])
				}
			}
			checkHeap(t, f, model)
		}
	}
}

// checkHeap checks that f holds just the model's items, in well-formed trees.
func checkHeap(t *testing.T, f Fibonacci[int, int], model map[Handle]modelItem) {
	a := f.arena
	least, ok := f.Min()
	if _, size := checkRing(t, a, f.header().min, noSlot); size != len(model) || f.Len() != size || ok != (size > 0) {
		t.Fatalf("%d items are linked, Len is %d and Min says %t; want %d items", size, f.Len(), ok, len(model))
	}
	for h, want := range model {
		if got := (modelItem{a.Key(h), a.Value(h)}); got != want || got.key < a.Key(least) {
			t.Fatalf("an item is %v, want %v and no less than the minimum %d", got, want, a.Key(least))
		}
	}
}

// checkRing returns the number of trees in a ring and of items in those trees.
func checkRing(t *testing.T, a *Arena[int, int], ring, parent slot) (trees, size int) {
	for x, more := ring, ring != noSlot; more; more = x != ring {
		it := a.items[x]
		if it.parent != parent || a.items[it.right].left != x || parent != noSlot && it.key < a.items[parent].key {
			t.Fatalf("slot %d is out of place below %d: %+v", x, parent, it)
		}
		children, below := checkRing(t, a, it.child, x)
		if children != int(it.degree) || float64(1+below) < math.Pow(math.Phi, float64(children)) {
			t.Fatalf("slot %d of degree %d has %d children and %d descendants", x, it.degree, children, below)
		}
		trees, size, x = trees+1, size+1+below, it.right
	}
	return trees, size
}

func TestRefusesNaN(t *testing.T) {
	var arena Arena[float64, string]
	f := arena.NewHeap()
	h := f.Insert(1, "one")
	if f.Insert(math.NaN(), "") != 0 || f.DecreaseKey(h, math.NaN()) || f.Len() != 1 || arena.Key(h) != 1 {
		t.Error("a NaN key changed the heap")
	}
}

func TestMissingHeapsAreEmptyAndRefuseItems(t *testing.T) {
	var arena Arena[int, int]
	dropped := arena.NewHeap()
	old := dropped.Insert(1, 1)
	arena.Reset()
	live := arena.NewHeap()
	h := live.Insert(2, 2)
	if arena.Key(old) != 0 || arena.Value(old) != 0 || live.Delete(old) || live.Delete(math.MaxUint64) {
		t.Error("a dead handle names an item")
	}
	for name, f := range map[string]Fibonacci[int, int]{"zero": {}, "dropped": dropped} {
		_, hasMin := f.Min()
		_, _, extracted := f.ExtractMin()
		if hasMin || extracted || f.Len() != 0 || f.Insert(3, 3) != 0 ||
			f.DecreaseKey(h, 0) || f.Delete(h) || f.Meld(&live) || live.Meld(&f) {
			t.Errorf("the %s heap accepted an operation", name)
		}
	}
	foreign := new(Arena[int, int]).NewHeap()
	if live.Meld(&foreign) || live.Meld(nil) {
		t.Error("Meld accepted a heap from outside the arena")
	}
	if key, _, _ := live.ExtractMin(); key != 2 || live.Len() != 0 {
		t.Error("refused operations changed the live heap")
	}
}

func TestSteadyStateDoesNotAllocate(t *testing.T) {
	var arena Arena[int, int]
	f := arena.NewHeap()
	fillAndDrain := func() {
		for i := range 500 {
			f.DecreaseKey(f.Insert(i*7%500, i), i%9)
		}
		for f.Len() > 0 {
			f.ExtractMin()
		}
	}
	if allocs := testing.AllocsPerRun(10, fillAndDrain); allocs != 0 || len(arena.items) != 500 {
		t.Errorf("%g allocations a run, and %d slots for 500 items", allocs, len(arena.items))
	}
}

// TestStepsMeetBound puts log n decreases between extractions, so a decrease
// that cost log n would show as a rising ratio.
func TestStepsMeetBound(t *testing.T) {
	var ratios []float64
	for _, logN := range []int{9, 12, 15} {
		n := 1 << logN
		rng := rand.New(rand.NewPCG(2, 3))
		var arena Arena[int, int]
		f := arena.NewHeap()
		live := make([]Handle, n)
		for i := range live {
			live[i] = f.Insert(rng.IntN(n), i)
		}
		decreases := 0
		for range n {
			_, i, _ := f.ExtractMin()
			live[i] = f.Insert(rng.IntN(n), i)
			for range logN {
				decreases++
				f.DecreaseKey(live[rng.IntN(n)], -decreases)
			}
		}
		ratios = append(ratios, float64(arena.Steps())/float64(decreases+n*logN))
	}
	t.Logf("ratios %.2f", ratios)
	if worst := slices.Max(ratios); worst > 4 || worst > 1.2*ratios[0] {
		t.Errorf("steps over m + n log n are %.2f, want them flat and within 4", ratios)
	}
}
