package picture

import (
	"slices"

	"gonum.org/v1/gonum/graph/encoding"
)

// The look that all pictures have in common.
const (
	Font       = "Helvetica"
	Ink        = "#222222"
	Highlight  = "#ffe9a8" // fills a source or a terminal
	ChosenInk  = "#c2255c"
	ChosenFill = "#fde8ef"
	FadedInk   = "#c3c8cf"
	FadedText  = "#6f767f"
)

// Attributes pairs up keys and values.
func Attributes(pairs ...string) (list encoding.Attributes) {
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, encoding.Attribute{Key: pair[0], Value: pair[1]})
	}
	return list
}

// AttributesOf returns the attributes of a caller's node, edge or graph, if it has any.
func AttributesOf(item any) []encoding.Attribute {
	if a, ok := item.(encoding.Attributer); ok {
		return a.Attributes()
	}
	return nil
}

// Has reports whether a key is in the list.
func Has(list []encoding.Attribute, key string) bool {
	return slices.ContainsFunc(list, func(a encoding.Attribute) bool { return a.Key == key })
}

// Merge returns both lists, with the second's value for any key that they share.
func Merge(under, over []encoding.Attribute) encoding.Attributes {
	kept := slices.DeleteFunc(slices.Clone(under), func(a encoding.Attribute) bool { return Has(over, a.Key) })
	return append(kept, over...)
}

// Node is a node as it is drawn.
type Node struct {
	Number int64
	Name   string // a DOT ID
	Look   encoding.Attributes
}

func (n Node) ID() int64                        { return n.Number }
func (n Node) DOTID() string                    { return n.Name }
func (n Node) Attributes() []encoding.Attribute { return n.Look }
