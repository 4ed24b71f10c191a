package main

import (
	"errors"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph/simple"
)

func TestVerifyChecksThatThereIsNoAnswer(t *testing.T) {
	const (
		apart    = "a,b,1\nb,c,1\nx,y,1\n"
		negative = "a,b,1\nb,c,-3\nc,a,1\n"
		verified = "\nThe reason was verified against the graph.\n"
	)
	checkCommands(t, []commandCase{
		{args: "match --perfect --verify -", stdin: apart, status: 1, err: verified},
		{args: "degree --exactly 2 --verify -", stdin: apart, status: 1, err: verified},
		{args: "tjoin --terminals a,x --verify -", stdin: apart, status: 1, err: verified},
		{args: "postman --verify -", stdin: apart, status: 1, err: verified},
		{args: "paths --from a --to x --verify -", stdin: apart, status: 1, err: verified},
		{args: "paths --from a --verify -", stdin: negative, status: 1, err: verified},
		{args: "paths --from a --directed --verify -", stdin: negative, status: 1, err: verified},
		{args: "paths --from a --format dot --verify -", stdin: negative, status: 1, out: "negative cycle", err: verified},
	})
}

func TestAFalseWitnessIsAFailure(t *testing.T) {
	g := simple.NewUndirectedGraph()
	g.SetEdge(simple.Edge{F: simple.Node(0), T: simple.Node(1)})
	forged := &tjoin.DisconnectedError{A: simple.Node(0), B: simple.Node(1)}
	if err := verifyNoAnswer(forged, forged, g); !errors.Is(err, blossom.ErrNotVerified) || errors.Is(err, blossom.ErrInfeasible) {
		t.Errorf("got %v, want only ErrNotVerified", err)
	}
}
