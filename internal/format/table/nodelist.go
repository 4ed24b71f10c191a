package graphio

import (
	"errors"
	"io"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph"
)

// listTitles may head a list of nodes.
var listTitles = []string{"node", "nodes", "name", "vertex", "id", "terminal", "terminals"}

// ReadNodes reads a list of n's nodes by name, which may be empty. A line is one
// name or, failing that, several that are separated by commas and quoted as in
// CSV. A first line that is a title such as "node", and no node, is skipped.
//
// An unknown or repeated name gives an error that matches [blossom.ErrInvalidInput].
func ReadNodes(r io.Reader, n *Network) ([]graph.Node, error) {
	if err := n.check(); err != nil {
		return nil, err
	}
	text, err := readText(r)
	if errors.Is(err, errEmptyFile) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	var nodes []graph.Node
	listed, mayBeTitle := map[int64]bool{}, strings.Contains(strings.TrimSpace(text), "\n")
	for number, line := range numberedLines(text) {
		names := []string{line}
		if _, isNode := n.find(line); !isNode {
			if mayBeTitle && slices.Contains(listTitles, strings.ToLower(strings.Trim(line, `"`))) {
				names = nil
			} else if names, err = newCSVReader(line, ',').Read(); err != nil {
				return nil, errorAt(number, `a name with a " in it must be in quotes, with the " doubled`)
			}
		}
		mayBeTitle = false
		for _, name := range names {
			if name = strings.TrimSpace(name); name == "" {
				continue
			}
			node, err := n.Node(name)
			if err != nil {
				return nil, errorAt(number, "%w", err)
			}
			if listed[node.ID()] {
				return nil, errorAt(number, "%s is listed twice", excerpt(name))
			}
			nodes, listed[node.ID()] = append(nodes, node), true
		}
	}
	return nodes, nil
}
