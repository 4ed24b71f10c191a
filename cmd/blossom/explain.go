package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/message"
	"gonum.org/v1/gonum/graph"
)

// explained is a library's error in the words of the command: flags and node
// names, instead of functions and IDs.
type explained struct {
	message string
	cause   error
}

func (e explained) Error() string { return e.message }
func (e explained) Unwrap() error { return e.cause }

// withAdvice adds a line that says what to do about err.
func withAdvice(err error, advice string) error {
	return explained{err.Error() + "\n" + advice, err}
}

// optionsAsFlags puts a warning or an error about a file in the words of the command.
var optionsAsFlags = strings.NewReplacer(
	"ReadOptions.Weight", "--weight", "ReadOptions.Header", "--header", "ReadOptions.Format", "--input-format",
	"ReadOptions.Directed", "paths --directed", "WithBipartite(true)", "--bipartite", "WithBipartite(false)", "--bipartite=false",
	"WithBothWays(true)", "--both-ways merge", "WithBothWays(false)", "--both-ways keep", "WithNodes", "--nodes", "WithCoordinates", "--coordinates",
)

func explainRead(err error, file string) error {
	if !errors.Is(err, blossom.ErrInvalidInput) {
		return err // the system's errors name the file already
	}
	err = explained{file + ": " + optionsAsFlags.Replace(err.Error()), err}
	switch {
	case errors.Is(err, graphio.ErrWeightColumn):
		return withAdvice(err, "Choose one with --weight COLUMN.")
	case errors.Is(err, graphio.ErrHeader):
		return withAdvice(err, "Say whether the file starts with column titles: --header yes or --header no.")
	case errors.Is(err, graphio.ErrFormat):
		return withAdvice(err, "Name it with --input-format FORMAT.")
	case errors.Is(err, graphio.ErrDirected):
		return withAdvice(err, "Only blossom paths --directed takes such a file.")
	}
	return err
}

func explainWeight(err error, n *graphio.Network) error {
	var bad *blossom.WeightError
	if !errors.As(err, &bad) {
		return err
	}
	e := bad.Edge
	message := fmt.Sprintf("the edge between %q and %q has weight %v", n.Name(e.F.ID()), n.Name(e.T.ID()), e.W)
	if math.IsInf(e.W, 0) {
		message += fmt.Sprintf(", which would beat every answer\nTo forbid an edge in this problem, give it %v.", -e.W)
	}
	return explained{message, err}
}

// named returns nodes that the library's messages and pictures call by the file's names.
func named(nodes []graph.Node, n *graphio.Network) []graph.Node {
	list := make([]graph.Node, len(nodes))
	for i, node := range nodes {
		list[i] = message.Named{Node: node, Name: n.Name(node.ID())}
	}
	return list
}

// listNames quotes the first few names of nodes, and counts the rest.
func listNames(nodes []graph.Node, n *graphio.Network) string {
	const most = 10
	var names []string
	for _, node := range nodes[:min(len(nodes), most)] {
		names = append(names, strconv.Quote(n.Name(node.ID())))
	}
	if len(nodes) > most {
		names = append(names, fmt.Sprintf("and %d more", len(nodes)-most))
	}
	return strings.Join(names, ", ")
}
