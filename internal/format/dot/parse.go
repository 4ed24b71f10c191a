package dot

import (
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// The page docs/formats.md states these limits.
const (
	maxNesting = 200        // the parser recurses on subgraphs
	maxEnds    = 1_000_000  // of one statement, which are held until its attributes are known
	maxImplied = 10_000_000 // an edge between two lists or subgraphs stands for every pair
)

// A parser hands each statement to a builder as soon as it ends, so it keeps no syntax tree.
type parser struct {
	scanner
	*builder
	ends  []end // of the statements that are open
	depth int
}

// An end is a node or a subgraph in a statement.
type end struct {
	node        int32
	subgraph    *scope // nil for a node
	followsEdge bool   // and not a comma
}

// unexpected fails at the current token.
func (p *parser) unexpected() {
	if p.kind == endOfFile {
		p.fail(p.token.line, "the file ends before its DOT graph does: is it cut short?")
	} else {
		p.fail(p.token.line, "DOT does not allow %s here", text.Excerpt(p.text))
	}
}

// accept passes a token if it is of the kind.
func (p *parser) accept(kind byte) bool {
	if p.kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(kind byte) {
	if !p.accept(kind) {
		p.unexpected()
	}
}

// id reads an ID, with any quoted strings that + joins to it.
func (p *parser) id() token {
	id := p.token
	if !id.isID() {
		p.unexpected()
	}
	if p.next(); id.kind != quotedID || p.kind != '+' {
		return id
	}
	joined := []byte(id.text)
	for len(joined) <= text.MaxLineBytes && p.accept('+') {
		joined = append(joined, p.text...)
		p.expect(quotedID)
	}
	id.text = string(joined)
	return id
}

// heading reads up to the brace that opens a graph.
func (p *parser) heading() (strict, directed bool) {
	if strict = p.is("strict"); strict {
		p.next()
	}
	if directed = p.is("digraph"); !directed && !p.is("graph") {
		p.unexpected()
	}
	if p.next(); p.isID() {
		p.id()
	}
	if p.kind != '{' {
		p.unexpected()
	}
	return strict, directed
}

// body reads statements between braces.
func (p *parser) body(s *scope) {
	if p.depth++; p.depth > maxNesting+1 {
		p.fail(p.token.line, "subgraphs are nested deeper than the limit of %d", maxNesting)
	}
	p.expect('{')
	for p.err == nil && !p.accept('}') {
		p.statement(s)
		p.accept(';')
	}
	p.depth--
}

func (p *parser) statement(s *scope) {
	if kind := p.token; kind.is("graph") || kind.is("node") || kind.is("edge") {
		if p.next(); p.kind != '[' {
			p.unexpected()
		}
		if list := p.attributes(kind.is("edge")); kind.is("edge") {
			s.setDefaults(list.values)
		}
		return
	}
	first, line := len(p.ends), p.token.line
	if p.isID() {
		id := p.id()
		if p.accept('=') { // an attribute of the graph
			p.id()
			return
		}
		p.nodeList(id, s, false)
	} else {
		p.subgraph(s, false)
	}
	isEdge := p.kind == edgeOp
	for p.kind == edgeOp {
		p.link(s)
	}
	list := p.attributes(isEdge)
	switch ends := p.ends[first:]; {
	case p.err != nil:
	case isEdge:
		p.err = p.chain(ends, s, list, line)
	case list.pos != "":
		p.place(ends, list.pos)
	}
	p.ends = p.ends[:first]
}

// link reads an edge operator and what follows it.
func (p *parser) link(s *scope) {
	switch {
	case p.text == "->" != p.directed:
		p.fail(p.token.line, `%q does not belong here: a graph has "--", and a digraph "->"`, p.text)
	case len(p.ends) > maxEnds:
		p.fail(p.token.line, "a chain is longer than the limit of %d edges", maxEnds)
	}
	if p.next(); p.isID() {
		p.nodeList(p.id(), s, true)
	} else {
		p.subgraph(s, true)
	}
}

// nodeList reads "a, b, c" after its first ID. It ignores ports, which only say where a line is drawn to.
func (p *parser) nodeList(id token, s *scope, followsEdge bool) {
	for ; p.err == nil; id, followsEdge = p.id(), false {
		if id.text == "" {
			p.fail(id.line, "a node has an empty name")
		}
		p.ends = append(p.ends, end{node: p.node(id, s), followsEdge: followsEdge})
		for range 2 {
			if p.accept(':') {
				p.id()
			}
		}
		if !p.accept(',') {
			return
		}
		if len(p.ends) > maxEnds {
			p.fail(id.line, "a list is longer than the limit of %d nodes", maxEnds)
		}
	}
}

func (p *parser) subgraph(parent *scope, followsEdge bool) {
	name, isNamed := "", false
	if p.is("subgraph") {
		if p.next(); p.isID() {
			name, isNamed = p.id().text, true
		}
	}
	s := p.open(parent, name, isNamed)
	p.body(s)
	p.close(s)
	p.ends = append(p.ends, end{subgraph: s, followsEdge: followsEdge})
}

// An attributeList is what matters in the brackets after a statement.
type attributeList struct {
	values []value // as in [weights]; valid until the next list is read
	key    string
	hasKey bool
	pos    string
}

func (p *parser) attributes(ofEdges bool) attributeList {
	list := attributeList{values: p.weights.blank()}
	for p.accept('[') {
		for p.err == nil && !p.accept(']') {
			name := p.id()
			p.expect('=')
			switch given := p.id(); {
			case name.text == "key":
				list.key, list.hasKey = given.text, true
			case name.text == "pos":
				list.pos = given.text
			case ofEdges:
				p.weights.note(list.values, name.text, strings.TrimSpace(given.text), given.line)
			}
			_ = p.accept(',') || p.accept(';')
		}
	}
	return list
}
