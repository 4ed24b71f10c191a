package dot

import (
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
)

// A scope is the graph or a subgraph. A named one may be opened again.
type scope struct {
	parent   *scope
	children map[string]*scope
	defaults []value // its own, for edges; nil if it has none
	nodes    members[int32]
	arcs     members[[2]int32] // only in a strict graph
}

// members are what a subgraph holds. As few subgraphs are ever asked, each
// only notes which spans of a common log were written while it was open.
type members[T comparable] struct {
	list   []T
	has    map[T]bool
	spans  [][2]int // that are not in the list yet
	isOpen bool
	from   int // where the span of an open subgraph starts
}

func (m *members[T]) open(log *network.Column[T]) { m.isOpen, m.from = true, log.Len() }

func (m *members[T]) close(log *network.Column[T]) {
	if m.isOpen = false; m.from < log.Len() {
		m.spans = append(m.spans, [2]int{m.from, log.Len()})
	}
}

// update brings list and has up to date, and returns about how many bytes they grew by.
func (m *members[T]) update(log *network.Column[T]) int64 {
	const memberBytes = 8
	before := len(m.list)
	if m.isOpen {
		m.close(log)
		m.open(log)
	}
	if m.has == nil {
		m.has = map[T]bool{}
	}
	for _, span := range m.spans {
		for i := span[0]; i < span[1]; i++ {
			if member := *log.At(i); !m.has[member] {
				m.list, m.has[member] = append(m.list, member), true
			}
		}
	}
	m.spans = nil
	return memberBytes * int64(len(m.list)-before)
}

func (b *builder) open(parent *scope, name string, isNamed bool) *scope {
	s := parent.children[name]
	if s == nil || !isNamed {
		s = &scope{parent: parent}
	}
	if isNamed {
		if parent.children == nil {
			parent.children = map[string]*scope{}
		}
		parent.children[strings.Clone(name)] = s
		b.held += scopeBytes + int64(len(name))
	}
	s.nodes.open(&b.nodeLog)
	s.arcs.open(&b.arcLog)
	return s
}

// scopeBytes is about the memory of a scope.
const scopeBytes = 256

func (b *builder) close(s *scope) {
	s.nodes.close(&b.nodeLog)
	s.arcs.close(&b.arcLog)
}

func (s *scope) setDefaults(values []value) {
	if s.defaults == nil {
		s.defaults = slices.Clone(values)
	}
	for i, v := range values {
		if v.isGiven {
			s.defaults[i] = v
		}
	}
}

// defaultOf returns the nearest default for an attribute.
func (s *scope) defaultOf(attribute int, w *weights) value {
	for ; s != nil; s = s.parent {
		if s.defaults != nil && w.counts(attribute, s.defaults[attribute]) {
			return s.defaults[attribute]
		}
	}
	return absent
}
