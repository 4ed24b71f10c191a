package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
)

// A job is one run of a command: read, solve, verify, write.
type job struct {
	problem problem
	path    string
	read    graphio.ReadOptions
	format  graphio.Format
	verify  bool
	timeout time.Duration // 0 is no limit
}

func (j *job) run(ctx context.Context, std streams) error {
	ctx, release := withStops(ctx, j.timeout)
	defer release()

	network, err := untilStopped(ctx, func() (*graphio.Network, error) { return j.readNetwork(std.in) })
	if err != nil {
		return err
	}
	for _, warning := range network.Warnings() {
		fmt.Fprintln(std.err, "blossom: warning:", warning)
	}
	found, err := untilStopped(ctx, func() (answer, error) { return j.solve(ctx, network) })
	if err != nil {
		return err
	}

	release() // so that Ctrl-C can end a blocked write
	if err := graphio.Write(std.out, network, found.result, graphio.WriteOptions{Format: j.format, Verified: j.verify}); err != nil {
		return err
	}
	if found.hint != "" {
		fmt.Fprintln(std.err, "blossom: hint:", found.hint)
	}
	return nil
}

func (j *job) solve(ctx context.Context, network *graphio.Network) (answer, error) {
	found, err := j.problem.solve(network, blossom.WithContext(ctx))
	if err != nil {
		return answer{}, explainWeight(err, network)
	}
	if j.verify {
		err = found.result.Verify(network.Graph())
	}
	return found, err
}

func (j *job) readNetwork(stdin io.Reader) (*graphio.Network, error) {
	name, source := "standard input", stdin
	if j.path != "-" {
		file, err := os.Open(j.path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		name, source = j.path, file
	}
	network, err := graphio.Read(source, j.read)
	if err != nil {
		return nil, explainRead(err, name)
	}
	return network, nil
}
