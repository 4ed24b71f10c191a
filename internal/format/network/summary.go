package network

import (
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/message"
	"gonum.org/v1/gonum/graph"
)

// A Summary says what a file was read as. Its fields are its JSON form.
type Summary struct {
	Format      string   `json:"format"`
	Nodes       int      `json:"nodes"`
	Edges       int64    `json:"edges"`
	Sides       []int    `json:"sides,omitempty"` // the numbers of rows and of columns
	Directed    bool     `json:"directed,omitempty"`
	Merged      int      `json:"merged,omitempty"`
	From        string   `json:"from,omitempty"`
	To          string   `json:"to,omitempty"`
	Coordinates []string `json:"coordinates,omitempty"`
	Weight      *string  `json:"weight"` // nil if every edge weighs 1
}

// Summary returns what n's file was read as.
func (n *Network) Summary() Summary {
	s := Summary{Format: n.Format, Nodes: n.Order, Edges: n.Size, Merged: n.Merged, Coordinates: n.Coordinates}
	_, s.Directed = n.Graph.(graph.Directed)
	if n.Sides != nil {
		s.Sides = []int{n.Sides.Names[Rows].Len(), n.Sides.Names[Columns].Len()}
	}
	if n.Coordinates == nil {
		s.From, s.To = n.Headings.From, n.Headings.To
	}
	if weight := n.Headings.Weight; weight != "" {
		s.Weight = &weight
	}
	return s
}

// String is one line, safe to print.
func (s Summary) String() string {
	nodes, edges := message.Count(s.Nodes, "node"), message.Count(s.Edges, "edge")
	if s.Sides != nil {
		nodes = message.Count(s.Sides[Rows], "row") + ", " + message.Count(s.Sides[Columns], "column")
	}
	if s.Directed {
		edges = message.Count(s.Edges, "arc")
	}
	if s.Merged > 0 {
		edges += fmt.Sprintf(" (%d listed both ways)", s.Merged)
	}
	parts := []string{s.From, s.To}
	if s.Coordinates != nil {
		nodes, parts = message.Count(s.Nodes, "point"), append([]string(nil), s.Coordinates...)
	}
	for i, title := range parts {
		if quoted := text.Excerpt(title); quoted != `"`+title+`"` || strings.Contains(title, ",") {
			parts[i] = quoted
		}
	}
	if s.Weight == nil {
		parts = append(parts, "no weights")
	} else {
		parts = append(parts, "weight "+text.Excerpt(*s.Weight))
	}
	return fmt.Sprintf("read %s and %s: %s", nodes, edges, strings.Join(parts, ", "))
}
