// Package dot reads Graphviz's DOT language, and finds the edges that Graphviz does.
// It has a parser of its own because gonum's holds the whole syntax tree, and differs from Graphviz.
package dot

import (
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// Read reads a Graphviz file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	b := &builder{Draft: network.Draft{Edges: network.NewEdges(opts), Headings: network.Unweighted}, opts: opts, weights: newWeights(opts)}
	file.Watch(func() error { return opts.Check(b.extent()) })
	if err := newParser(file, b).graph(); err != nil {
		return nil, err
	}
	heading, warnings, err := b.weights.finish(&b.Edges)
	if err != nil {
		return nil, err
	}
	d := b.Draft // so that the rest of the builder can be freed
	d.Headings.Weight, d.Warnings = heading, append(d.Warnings, warnings...)
	if d.Listing = network.Parallel; b.directed {
		d.Listing = network.TwoWay
	}
	return d.Finish(opts)
}

// Opens reports whether a file starts as a DOT graph does.
func Opens(file *text.File) bool {
	p := newParser(file.Preview(), nil)
	p.heading()
	return p.err == nil
}

func newParser(file *text.File, b *builder) *parser {
	p := &parser{scanner: scanner{file: file, line: file.FirstLine()}, builder: b}
	p.next()
	return p
}

func (p *parser) graph() error {
	p.strict, p.directed = p.heading()
	if p.err == nil && p.opts.Directed && !p.directed {
		return text.Errorf("%w", network.ErrUndirected("a DOT graph that is no digraph"))
	}
	switch p.body(new(scope)); {
	case p.is("strict"), p.is("graph"), p.is("digraph"):
		p.fail(p.token.line, "the file holds 2 graphs or more: put each in a file of its own")
	case p.kind != endOfFile:
		p.unexpected()
	}
	return p.err
}
