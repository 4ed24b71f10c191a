package table

import (
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph"
)

// listTitles may head a list of nodes.
var listTitles = []string{"node", "nodes", "name", "vertex", "id", "terminal", "terminals"}

// ReadNodes reads a list of n's nodes by name.
func ReadNodes(file *text.File, n *network.Network) (nodes []graph.Node, err error) {
	listed, mayBeTitle := map[int64]bool{}, strings.Contains(strings.TrimSpace(file.Head()), "\n")
	for number, line := range file.Lines() {
		names := []string{line}
		if _, isNode := n.Find(line); !isNode {
			if mayBeTitle && slices.Contains(listTitles, strings.ToLower(strings.Trim(line, `"`))) {
				names = nil
			} else if names, err = newCSVReader(strings.NewReader(line), ',').Read(); err != nil {
				return nil, text.ErrorAt(number, `a name with a " in it must be in quotes, with the " doubled`)
			}
		}
		mayBeTitle = false
		for _, name := range names {
			if name = strings.TrimSpace(name); name == "" {
				continue
			}
			node, err := n.Node(name)
			if err != nil {
				return nil, text.ErrorAt(number, "%w", err)
			}
			if listed[node.ID()] {
				return nil, text.ErrorAt(number, "%s is listed twice", text.Excerpt(name))
			}
			nodes, listed[node.ID()] = append(nodes, node), true
		}
	}
	return nodes, file.Err()
}
