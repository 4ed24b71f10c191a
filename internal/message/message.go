// Package message words the parts that messages have in common: nodes and counts.
package message

import (
	"fmt"
	"strconv"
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

// Name returns a node's DOTID, or else its String, or else "".
func Name(n graph.Node) string {
	if named, ok := n.(interface{ DOTID() string }); ok && named.DOTID() != "" {
		return named.DOTID()
	}
	if named, ok := n.(fmt.Stringer); ok {
		return named.String()
	}
	return ""
}

// Node calls a node by its name, in quotes, or else by its ID.
func Node(n graph.Node) string {
	if primitive.IsNil(n) {
		return "nil"
	}
	if name := Name(n); name != "" {
		return strconv.Quote(name)
	}
	return fmt.Sprint(n.ID())
}

// Plain is Node without the quotes, for lists that people read, unless the name cannot be printed.
func Plain(n graph.Node) string {
	if name := Name(n); name != "" && !strings.ContainsFunc(name, func(r rune) bool { return !strconv.IsGraphic(r) }) {
		return name
	}
	return Node(n)
}

// Nodes names a few nodes for a message: "node 4", or "the 9 nodes 1, 2, 3, 5, 8, …".
func Nodes(nodes []graph.Node) string {
	return List("node", len(nodes), func(i int) string { return Node(nodes[i]) })
}

// List is Nodes for so many things of any regular noun.
func List(noun string, count int, name func(i int) string) string {
	const most = 5
	if count == 1 {
		return noun + " " + name(0)
	}
	var names []string
	for i := range min(count, most) {
		names = append(names, name(i))
	}
	if count > most {
		names = append(names, "…")
	}
	return fmt.Sprintf("the %d %ss %s", count, noun, strings.Join(names, ", "))
}

// Count puts a number before a regular noun.
func Count[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
