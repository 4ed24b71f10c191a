package input

import "github.com/blossom/blossom/internal/control"

// BatchSize is about the number of edges in a batch.
const BatchSize = 1 << 12

// Each visits all the edges in batches, always in the same order, and checks
// their weights. A batch is valid only during its visit.
func (d *Dense) Each(monitor *control.Monitor, visit func(batch *Graph) error) error {
	checked := func(batch *Graph) error {
		if err := batch.CheckWeights(d.Minimize); err != nil {
			return err
		}
		if err := visit(batch); err != nil {
			return err
		}
		return monitor.Spend(len(batch.W))
	}
	if d.Listed != nil {
		for i := range d.Listed.Batches() {
			if err := checked(d.Listed.Batch(i)); err != nil {
				return err
			}
		}
		return nil
	}

	batch := &Graph{Nodes: d.Nodes, symmetric: d.walked}
	flushIfFull := func() error {
		if len(batch.W) < BatchSize {
			return nil
		}
		defer batch.clear()
		return checked(batch)
	}
	if err := d.walk(batch, monitor, flushIfFull); err != nil {
		return err
	}
	return checked(batch)
}

// Batches returns the number of batches that the edges make.
func (g *Graph) Batches() int { return (len(g.W) + BatchSize - 1) / BatchSize }

// Batch returns the edges from i·BatchSize on, without copying them.
func (g *Graph) Batch(i int) *Graph {
	from, to := i*BatchSize, min((i+1)*BatchSize, len(g.W))
	batch := *g
	batch.U, batch.V, batch.W, batch.firstLine = g.U[from:to], g.V[from:to], g.W[from:to], int64(from)
	if g.lines != nil {
		batch.lines = g.lines[from:to]
	}
	return &batch
}

func (g *Graph) clear() { g.U, g.V, g.W, g.lines = g.U[:0], g.V[:0], g.W[:0], g.lines[:0] }
