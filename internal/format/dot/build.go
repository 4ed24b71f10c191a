package dot

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// A builder makes nodes and edges of statements, by Graphviz's rules.
type builder struct {
	network.Draft
	opts             network.Options
	strict, directed bool
	weights          weights

	nodeLog network.Column[int32]    // every mention within a subgraph
	arcLog  network.Column[[2]int32] // likewise, in a strict graph
	keys    network.Names
	known   network.Index // the edges that can be mentioned again, by identity

	implied      int64 // edges beyond one for each link, repeats included
	held         int64 // bytes, in subgraphs
	tails, heads []int32
	hasOddSpace  bool
}

func (b *builder) extent() network.Extent {
	e := b.Extent()
	e.Text += b.held + b.keys.Bytes() + 4*int64(b.nodeLog.Len()) + 8*int64(b.arcLog.Len())
	return e
}

func (b *builder) node(id token, s *scope) int32 {
	v := b.Nodes.ID(id.text)
	if s.parent != nil {
		b.nodeLog.Append(v)
	}
	if id.kind == plainID && !b.hasOddSpace && (id.text[0] >= utf8.RuneSelf || id.text[len(id.text)-1] >= utf8.RuneSelf) &&
		strings.TrimFunc(id.text, unicode.IsSpace) != id.text {
		b.hasOddSpace = true
		b.Warnings = append(b.Warnings, fmt.Sprintf("line %d: the space in %s is a part of the name, as in Graphviz", id.line, text.Excerpt(id.text)))
	}
	return v
}

// place reads "x,y", with an optional z and "!".
func (b *builder) place(ends []end, pos string) {
	var at network.Position
	if parts := strings.SplitN(strings.TrimRight(pos, "! "), ",", 4); len(parts) == 2 || len(parts) == 3 {
		at = network.ParsePosition(parts[0], parts[1])
	}
	for _, e := range ends {
		if e.subgraph == nil {
			b.Place(e.node, at)
		}
	}
}

// chain joins all that stands on one side of each edge operator to all on the other.
func (b *builder) chain(ends []end, s *scope, list attributeList, line int) error {
	key := noKey
	if list.hasKey {
		key = b.keys.ID(list.key)
	}
	for b.tails, ends = b.group(b.tails, ends); len(ends) > 0; b.tails, b.heads = b.heads, b.tails {
		b.heads, ends = b.group(b.heads, ends)
		if err := b.makeRoom(int64(len(b.tails))*int64(len(b.heads)), line); err != nil {
			return err
		}
		for i := 0; i < len(b.tails) && len(b.heads) > 0; i++ {
			for _, head := range b.heads {
				if err := b.edge(b.tails[i], head, key, s, list.values, line); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// group returns the nodes up to the next edge operator, reusing a buffer, and the ends after them.
func (b *builder) group(buffer []int32, ends []end) (nodes []int32, rest []end) {
	if s := ends[0].subgraph; s != nil {
		b.held += s.nodes.update(&b.nodeLog)
		b.implied += int64(len(s.nodes.list)) / copiesPerEdge
		if nodes = append(buffer[:0], s.nodes.list...); b.strict {
			slices.Sort(nodes) // Graphviz's order, which decides the way round that an edge is first written
		}
		return nodes, ends[1:]
	}
	nodes = append(buffer[:0], ends[0].node)
	for rest = ends[1:]; len(rest) > 0 && !rest[0].followsEdge; rest = rest[1:] {
		nodes = append(nodes, rest[0].node)
	}
	return nodes, rest
}

// copiesPerEdge is how many nodes can be listed in the time that an edge takes. Counting
// them bounds the time of a file that joins a large subgraph to an empty one, again and again.
const copiesPerEdge = 64

func (b *builder) makeRoom(edges int64, line int) error {
	if b.implied += max(edges-1, 0); b.implied > maxImplied {
		return text.ErrorAt(line, "lists and subgraphs stand for more edges than the limit of %d", maxImplied)
	}
	if edges == 1 {
		return nil
	}
	grown := b.extent()
	grown.Edges += edges
	return b.opts.Check(grown)
}

const noKey int32 = -1

// edge adds an edge, unless it is an earlier one again, and gives it the values.
func (b *builder) edge(from, to, key int32, s *scope, values []value, line int) error {
	e, isKnown := b.find(from, to, key)
	if !isKnown {
		if b.strict && key != noKey && b.holds(s, from, to) {
			return nil // Graphviz drops a second key, attributes and all
		}
		e = b.add(from, to, key)
	}
	if b.strict && s.parent != nil {
		b.arcLog.Append([2]int32{*b.U.At(e), *b.V.At(e)})
	}
	return b.weights.apply(&b.Edges, e, !isKnown, values, s, line)
}

func (b *builder) add(from, to, key int32) (e int) {
	e = b.Len()
	if key != noKey {
		b.known.Add(identity(from, to, key), int32(e))
	}
	if b.strict {
		if _, ok := b.findArc(from, to, noKey); !ok {
			b.known.Add(identity(from, to, noKey), int32(e))
		}
	}
	b.Add(from, to, 0)
	for i := range b.Attributes {
		b.Attributes[i].Append(0)
	}
	return e
}

// find returns the edge with these ends and this key. In a strict graph, noKey matches any.
func (b *builder) find(from, to, key int32) (e int, ok bool) {
	if key == noKey && !b.strict {
		return 0, false
	}
	if e, ok = b.findArc(from, to, key); !ok && !b.directed {
		return b.findArc(to, from, key)
	}
	return e, ok
}

func (b *builder) findArc(from, to, key int32) (int, bool) {
	e, ok := b.known.Find(identity(from, to, key), func(e int32) bool { return *b.U.At(int(e)) == from && *b.V.At(int(e)) == to })
	return int(e), ok
}

// identity differs for different keys between the same two nodes, and is the same both ways.
func identity(from, to, key int32) uint64 {
	const odd = 0x9e3779b97f4a7c15
	return uint64(min(from, to))<<32 + uint64(max(from, to)) + odd*uint64(key+1)
}

// holds reports whether a scope of a strict graph has an edge that was first written this
// way round. Graphviz looks no further before it lets an edge with a new key in.
func (b *builder) holds(s *scope, from, to int32) bool {
	_, ok := b.findArc(from, to, noKey)
	if !ok || s.parent == nil {
		return ok
	}
	b.held += s.arcs.update(&b.arcLog)
	return s.arcs.has[[2]int32{from, to}]
}
