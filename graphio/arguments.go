package graphio

import (
	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/primitive"
)

// required refuses an argument that is nil.
func required(role string, argument any) error {
	if primitive.IsNil(argument) {
		return text.Errorf("the %s is nil", role)
	}
	return nil
}

// check refuses a nil or zero network.
func (n *Network) check() error {
	if n.contents().Graph == nil {
		return text.Errorf("the network is nil or zero; Read makes one")
	}
	return nil
}

// checkTwoSided also refuses a network with one set of nodes.
func (n *Network) checkTwoSided() error {
	if _, _, ok := n.Sides(); !ok && n.check() == nil {
		return text.Errorf("the network has no two sides; WithBipartite(true) reads it with them")
	}
	return n.check()
}
