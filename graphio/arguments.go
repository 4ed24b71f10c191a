package graphio

import (
	"cmp"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
)

// required refuses an argument that is nil.
func required(role string, argument any) error {
	if primitive.IsNil(argument) {
		return errorf("the %s is nil", role)
	}
	return nil
}

// check refuses a nil or zero network.
func (n *Network) check() error {
	if primitive.OrZero(n).graph == nil {
		return errorf("the network is nil or zero; Read makes one")
	}
	return nil
}

// checkEnds refuses an edge with a nil end.
func checkEnds(edges []blossom.Edge) error {
	for _, e := range edges {
		if err := cmp.Or(required("start of an edge", e.F), required("end of an edge", e.T)); err != nil {
			return err
		}
	}
	return nil
}
