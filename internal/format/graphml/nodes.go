package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// nodeFacts are what the <node> elements say, beyond their IDs and positions.
type nodeFacts struct {
	byNode    []nodeFact
	labels    network.Names
	groups    network.Names // the nodes that hold a graph, which count only if an edge ends at them
	hasOwnIDs bool          // some ID is none that a program made up
}

type nodeFact struct {
	isDeclared bool
	side       int8  // 1 for a row, 2 for a column, and 0 if unknown
	label      int32 // in labels, plus one
}

// madeUpID matches the IDs of igraph and yEd.
var madeUpID = regexp.MustCompile(`^n\d+(::n\d+)*$`)

// nodeValues are the attributes of one node that mean something here.
type nodeValues struct{ name, label, side, x, y, longitude, latitude string }

func (v *nodeValues) note(name, value string) {
	switch strings.ToLower(name) {
	case "name":
		v.name = value
	case "label":
		v.label = cmp.Or(value, v.label)
	case "bipartite", "type": // of NetworkX and of igraph
		v.side = value
	case "x":
		v.x = value
	case "y":
		v.y = value
	case "lon", "lng", "longitude":
		v.longitude = value
	case "lat", "latitude":
		v.latitude = value
	}
}

func (r *reader) node(e xml.StartElement) error {
	id := attribute(e, "id")
	if id == "" {
		return errors.New("a node has no ID")
	}
	var (
		values  nodeValues
		drawn   network.Position
		isGroup bool
	)
	for _, k := range r.keys.list {
		if k.fallback != "" && k.isFor("node") {
			values.note(k.name, k.fallback)
		}
	}
	err := r.eachChild(func(child xml.StartElement) error {
		switch child.Name.Local {
		case "graph":
			isGroup = true
			return r.graph(child)
		case "data":
			k, content, err := r.data(child)
			if values.note(k.name, cmp.Or(content.label, content.text)); content.geometry.Attr != nil {
				drawn = centreOf(content.geometry)
			}
			return err
		}
		return r.skip()
	})
	if err != nil || isGroup {
		r.nodes.groups.ID(id)
		return err
	}
	return r.declare(id, values, drawn)
}

func (r *reader) declare(id string, values nodeValues, at network.Position) error {
	v := r.Nodes.ID(id)
	fact := r.nodes.of(v)
	if fact.isDeclared {
		return fmt.Errorf("two nodes have the ID %s", text.Excerpt(id))
	}
	fact.isDeclared = true
	if side, err := text.ParseAttribute(values.side); err == nil && (side == 0 || side == 1) {
		fact.side = int8(side) + 1
	}
	r.nodes.hasOwnIDs = r.nodes.hasOwnIDs || !madeUpID.MatchString(id)
	if label := cmp.Or(values.name, values.label); label != "" && !r.nodes.hasOwnIDs {
		fact.label = r.nodes.labels.ID(label) + 1
	}
	if values.x != "" {
		at = network.ParsePosition(values.x, values.y)
	} else if values.longitude != "" {
		at = network.ParsePosition(values.longitude, values.latitude)
	}
	if at.Known {
		r.Place(v, at)
	}
	return nil
}

func (f *nodeFacts) of(v int32) *nodeFact {
	for len(f.byNode) <= int(v) {
		f.byNode = append(f.byNode, nodeFact{})
	}
	return &f.byNode[v]
}

// centreOf reads one of yEd's boxes, whose y grows downwards.
func centreOf(box xml.StartElement) network.Position {
	at := network.ParsePosition(attribute(box, "x"), attribute(box, "y"))
	size := network.ParsePosition(attribute(box, "width"), attribute(box, "height"))
	at.X, at.Y = at.X+size.X/2, -at.Y-size.Y/2
	return at
}

// finishNodes names the nodes by their labels, if these differ and the IDs are made up. It then returns the IDs.
func (r *reader) finishNodes() (ids network.Names) {
	f := &r.nodes
	stray := ""
	for v := range int32(r.Nodes.Len()) {
		if !f.of(v).isDeclared && stray == "" && !f.groups.Has(r.Nodes.At(v)) {
			stray = r.Nodes.At(v)
		}
	}
	if stray != "" && slices.ContainsFunc(f.byNode, func(fact nodeFact) bool { return fact.isDeclared }) {
		r.Warnings = append(r.Warnings, fmt.Sprintf("an edge ends at %s, which no <node> declares", text.Excerpt(stray)))
	}
	if !slices.ContainsFunc(f.byNode, func(fact nodeFact) bool { return fact.side == 0 }) {
		r.IsRow = func(v int32) bool { return f.byNode[v].side == 1 }
	}
	if f.hasOwnIDs || f.labels.Len() != r.Nodes.Len() {
		return ids
	}
	ids, r.Nodes = r.Nodes, network.Names{}
	for _, fact := range f.byNode {
		r.Nodes.ID(f.labels.At(fact.label - 1))
	}
	return ids
}
