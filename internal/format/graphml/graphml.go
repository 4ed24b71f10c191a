// Package graphml reads GraphML, as NetworkX, OSMnx, igraph, Gephi and yEd write it.
package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader has a method for each element, which reads up to that element's end.
type reader struct {
	*document
	network.Draft
	opts    network.Options
	keys    keys
	weights weights
	nodes   nodeFacts
	graphs  int
}

// Read reads a GraphML file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{document: newDocument(file), Draft: network.Draft{Edges: network.NewEdges(opts), Headings: network.Unweighted}, opts: opts}
	file.Watch(func() error {
		e := r.Extent()
		e.Text += r.nodes.labels.Bytes() + r.nodes.groups.Bytes()
		e.Nodes += int64(r.nodes.groups.Len())
		return opts.Check(e)
	})
	roots := 0
	err := r.eachChild(func(root xml.StartElement) error {
		if roots++; root.Name.Local != "graphml" || roots > 1 {
			return fmt.Errorf("expected one <graphml> element, but found %s", text.Excerpt(root.Name.Local))
		}
		return r.eachChild(r.topLevel)
	})
	switch {
	case err != nil:
		return nil, r.explain(err)
	case r.graphs == 0:
		return nil, text.Errorf("the GraphML file has no <graph>")
	}
	if err := r.finishWeights(); err != nil {
		return nil, err
	}
	aliases := r.finishNodes()
	n, err := r.Finish(opts)
	if err == nil && n.Sides == nil {
		n.Aliases = aliases
	}
	return n, err
}

func (r *reader) topLevel(e xml.StartElement) error {
	switch e.Name.Local {
	case "key":
		return r.key(e)
	case "graph":
		if r.graphs++; r.graphs > 1 {
			return errors.New("the file holds 2 graphs or more: put each in a file of its own")
		}
		r.chooseWeights()
		return r.graph(e)
	}
	return r.skip()
}

// graph also reads a graph within a node, whose nodes and edges belong to the whole.
func (r *reader) graph(g xml.StartElement) error {
	isDirected := attribute(g, "edgedefault") == "directed"
	return r.eachChild(func(e xml.StartElement) error {
		switch e.Name.Local {
		case "node":
			return r.node(e)
		case "edge":
			return r.edge(e, isDirected)
		case "hyperedge":
			return errors.New("a hyperedge joins any number of nodes, but an edge must join two")
		case "locator":
			return errors.New("the graph's content is in another file, which is never fetched")
		}
		return r.skip()
	})
}

func (r *reader) edge(e xml.StartElement, isDirected bool) error {
	from, to := attribute(e, "source"), attribute(e, "target")
	if own := attribute(e, "directed"); own != "" {
		isDirected = own == "true" || own == "1"
	}
	switch {
	case from == "" || to == "":
		return errors.New("an edge needs a source and a target")
	case r.opts.Directed && !isDirected:
		return network.ErrUndirected("an undirected GraphML edge")
	}
	r.HasArcs = r.HasArcs || isDirected
	r.weights.begin()
	line := r.line()
	err := r.eachChild(func(child xml.StartElement) error {
		switch child.Name.Local {
		case "graph":
			return errors.New("a graph within an edge is not supported")
		case "data":
			k, content, err := r.data(child)
			if err == nil {
				r.weights.note(k, cmp.Or(content.label, content.text))
			}
			return err
		}
		return r.skip()
	})
	if err != nil {
		return err
	}
	return r.weights.addEdge(&r.Edges, r.Nodes.ID(from), r.Nodes.ID(to), line)
}

// A key declares an attribute.
type key struct {
	id, name  string
	domain    string // the element that it is for
	fallback  string
	isDrawing bool // yEd's shape of a node or an edge, with a label inside
}

type keys struct {
	list []*key
	byID map[string]*key
}

const maxKeys = 1000

func (k *key) isFor(element string) bool {
	return slices.Contains([]string{element, "all", ""}, k.domain)
}

func (r *reader) key(e xml.StartElement) error {
	k := &key{id: attribute(e, "id"), name: attribute(e, "attr.name"), domain: attribute(e, "for")}
	switch kind := attribute(e, "yfiles.type"); {
	case r.graphs > 0:
		return errors.New("a <key> must come before the <graph>")
	case len(r.keys.list) == maxKeys:
		return fmt.Errorf("the file has more keys than the limit of %d", maxKeys)
	case kind == "nodegraphics", kind == "edgegraphics":
		k.name, k.isDrawing = "label", true
	case k.name == "":
		k.name = k.id
	}
	if r.keys.byID == nil {
		r.keys.byID = map[string]*key{}
	}
	// NetworkX's named_key_ids can give a node's key and an edge's key the same ID.
	if earlier := r.keys.byID[k.id]; earlier != nil && earlier.name == k.name && earlier.domain != k.domain {
		earlier.domain, k = "all", earlier
	} else if earlier != nil && earlier.name != k.name {
		return fmt.Errorf("two keys have the ID %s", text.Excerpt(k.id))
	} else {
		r.keys.list, r.keys.byID[k.id] = append(r.keys.list, k), k
	}
	return r.eachChild(func(child xml.StartElement) error {
		content, err := r.content()
		if child.Name.Local == "default" {
			k.fallback = content.text
		}
		return err
	})
}

// data reads a value. One whose key is not declared goes by the key's ID, as some writers intend.
func (r *reader) data(e xml.StartElement) (*key, content, error) {
	id := attribute(e, "key")
	k := r.keys.byID[id]
	if k == nil {
		k = &key{id: id, name: id}
	}
	c, err := r.content()
	return k, c, err
}
