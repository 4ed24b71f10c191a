package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// readNetwork reads the job's file, and says what the user should know about the reading.
func (j *job) readNetwork(ctx context.Context, in *inputs, stderr io.Writer) (*graphio.Network, error) {
	progress := showProgress(stderr)
	n, err := untilStopped(ctx, func() (n *graphio.Network, err error) {
		err = in.read(j.path, func(r io.Reader) error {
			n, err = graphio.ReadWith(progress.watch(r), j.read, slices.Concat(j.with, []graphio.ReadOption{j.sides, j.knowledge()})...)
			return err
		})
		return n, err
	})
	if progress.erase(); err != nil {
		return nil, err
	}
	if isTerminal(stderr) {
		fmt.Fprintln(stderr, n.Summary())
	}
	for _, note := range flat.Open(n).Notes {
		fmt.Fprintln(stderr, "blossom: note:", optionsAsFlags.Replace(note))
	}
	for _, warning := range n.Warnings() {
		fmt.Fprintln(stderr, "blossom: warning:", optionsAsFlags.Replace(warning))
	}
	return n, nil
}

// knowledge tells the reader which doubts can change this job's answer, and how much there is room for.
func (j *job) knowledge() (option graphio.ReadOption) {
	*flat.Open(&option) = func(o *network.Options) {
		o.CopiesMatter, o.IgnoresDirections, o.CheckExtent = j.copiesMatter, !j.travels, j.room.check
	}
	return option
}

// The edges of which a second copy can change an answer.
func noCopies(float64) bool              { return false }
func negativeCopies(weight float64) bool { return weight < 0 }
