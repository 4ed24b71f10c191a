package table

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// A boundList gives the rows of a file to the nodes that they name.
type boundList struct {
	network    *network.Network
	side       *network.Side // where to look for a name first; may be nil
	first, end int64         // the IDs that the file must cover
	byNode     []bounds
	others     bounds
}

// newBoundList takes the title of the column of nodes, which may be that of a side.
func newBoundList(n *network.Network, only *network.Side, title string) *boundList {
	l := &boundList{network: n, side: only, end: int64(n.Order), byNode: make([]bounds, n.Order)}
	if only != nil {
		l.first, l.end = n.Sides.Span(*only)
	} else if n.Sides != nil {
		if side, ok := n.Sides.Titled(title); ok {
			l.side = &side
		}
	}
	return l
}

func (l *boundList) find(name string) (id int64, ok bool) {
	if l.side != nil {
		if id, ok := l.network.Sides.FindOn(*l.side, name); ok {
			return id, true
		}
	}
	return l.network.Find(name)
}

func (l *boundList) covers(id int64) bool { return l.first <= id && id < l.end }

func (l *boundList) add(name string, b bounds) error {
	slot := &l.others
	switch id, known := l.find(name); {
	case known && !l.covers(id):
		return fmt.Errorf("%s is on the side whose bounds are already given", text.Excerpt(name))
	case known:
		slot = &l.byNode[id]
	case name == "":
		return errors.New("the name of the node is missing")
	case name != otherNodes:
		return l.network.UnknownNode(name)
	}
	if slot.line != 0 {
		return fmt.Errorf("%s already has a row, on line %d", text.Excerpt(name), slot.line)
	}
	*slot = b
	return nil
}

func (l *boundList) checkComplete() error {
	covered := l.byNode[l.first:l.end]
	missing := slices.IndexFunc(covered, func(b bounds) bool { return b.line == 0 })
	if missing < 0 || l.others.line != 0 {
		return nil
	}
	listed := 0
	for _, b := range covered {
		listed += min(b.line, 1)
	}
	advice := "list every node"
	if _, taken := l.find(otherNodes); !taken {
		advice += ", or add a row named " + otherNodes + " for the rest"
	}
	return text.Errorf("node %s has no row, and the file covers %d of the %d nodes: %s",
		text.Excerpt(l.network.Name(l.first+int64(missing))), listed, len(covered), advice)
}

func (l *boundList) of(id int64) bounds {
	switch {
	case id < 0 || id >= int64(len(l.byNode)):
	case !l.covers(id):
		return bounds{max: unlimited}
	case l.byNode[id].line != 0:
		return l.byNode[id]
	}
	return l.others
}
