package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
)

// A job is one run of a command: read, solve, verify, write.
type job struct {
	problem   problem
	path      string
	read      graphio.ReadOptions
	with      []graphio.ReadOption
	sides     graphio.ReadOption
	oneSided  bool // the user has said so
	format    graphio.Format
	algorithm blossom.Algorithm
	exact     bool
	verify    bool
	timeout   time.Duration // 0 is no limit

	room         room
	copiesMatter func(weight float64) bool // a second copy of such an edge can change the answer; nil is always
	travels      bool                      // along the edges, so that their directions could matter
}

func (j *job) run(ctx context.Context, std streams) error {
	ctx, release := withStops(ctx, j.timeout)
	defer release()

	if err := j.checkGraphviz(); err != nil {
		return err
	}
	in := &inputs{stdin: std.in}
	network, err := j.readNetwork(ctx, in, std.err)
	if err != nil {
		return err
	}
	var output bytes.Buffer
	progress := showProgress(std.err)
	found, err := untilStopped(ctx, func() (answer, error) { return j.solve(ctx, network, in, progress, &output) })
	verdict := err // of no answer, which may have a picture
	if j.draws() {
		err = j.finishPicture(ctx, network, verdict, progress, &output)
	}
	progress.erase()
	if err != nil {
		return err
	}

	release() // so that Ctrl-C can end a blocked write
	if _, err := output.WriteTo(std.out); err != nil {
		return err
	}
	if found.hint != "" {
		fmt.Fprintln(std.err, "blossom: hint:", found.hint)
	}
	return verdict
}

// solve puts the answer in a buffer, so that a job that is stopped prints none of it.
func (j *job) solve(ctx context.Context, network *graphio.Network, in *inputs, progress *progress, output *bytes.Buffer) (answer, error) {
	opts := []blossom.Option{blossom.WithContext(ctx), blossom.WithAlgorithm(j.algorithm), blossom.WithProgress(progress.report)}
	if j.exact {
		opts = append(opts, blossom.WithExact())
	}
	found, err := j.problem.solve(network, in, opts...)
	var proof witness
	if j.verify && errors.As(err, &proof) {
		progress.begin("verifying")
		return answer{}, verifyNoAnswer(err, proof, network.Graph())
	}
	if err != nil {
		return answer{}, explainWeight(err, network)
	}
	if j.verify {
		progress.begin("verifying")
		if err := found.verify(network.Graph()); err != nil {
			return answer{}, err
		}
	}
	progress.begin("writing")
	return found, found.write(output, network, graphio.WriteOptions{Format: j.written(), Verified: j.verify, Marked: found.marked})
}
