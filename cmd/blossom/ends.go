package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/blossom/blossom/graphio"
	"gonum.org/v1/gonum/graph"
)

// endNames are the values of --from and --to, each empty if it is not given.
type endNames struct{ from, to string }

// setName refuses an empty name, which an unset shell variable would give.
func setName(name *string) func(string) error {
	return func(value string) error {
		if *name = strings.TrimSpace(value); *name == "" {
			return errors.New("want the name of a node")
		}
		return nil
	}
}

// find returns the two nodes, with nil for one that is not given.
func (e endNames) find(n *graphio.Network) (from, to graph.Node, err error) {
	if e.from != "" {
		if from, err = n.Node(e.from); err != nil {
			return nil, nil, fmt.Errorf("--from: %w", err)
		}
	}
	if e.to != "" {
		if to, err = n.Node(e.to); err != nil {
			return nil, nil, fmt.Errorf("--to: %w", err)
		}
	}
	return from, to, nil
}
