// Package message words the parts that messages have in common: nodes and counts.
package message

import (
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// Named is a node that messages and pictures call by a name instead of its ID.
type Named struct {
	graph.Node
	Name string
}

// DOTID returns the name.
func (n Named) DOTID() string { return n.Name }

func mention(n graph.Node) string {
	if primitive.IsNil(n) {
		return "nil"
	}
	if named, ok := n.(Named); ok {
		return fmt.Sprintf("%q", named.Name)
	}
	return fmt.Sprint(n.ID())
}

// Nodes names a few nodes for a message: "node 4", or "the 9 nodes 1, 2, 3, 5, 8, …".
func Nodes(nodes []graph.Node) string {
	const most = 5
	if len(nodes) == 1 {
		return "node " + mention(nodes[0])
	}
	var names []string
	for _, n := range nodes[:min(len(nodes), most)] {
		names = append(names, mention(n))
	}
	if len(nodes) > most {
		names = append(names, "…")
	}
	return fmt.Sprintf("the %d nodes %s", len(nodes), strings.Join(names, ", "))
}

// Count puts a number before a regular noun.
func Count[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
