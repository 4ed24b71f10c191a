package dot

import (
	"cmp"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// A walker finds the nodes and edges of a syntax tree, by Graphviz's rules.
type walker struct {
	ids              literals
	strict, directed bool
	weights          *weightReader

	nodes     network.Names
	positions []network.Position
	mentions  []int32 // every use of a node, in order, so that a subgraph's are a span
	edges     []edge
	known     map[edgeKey]int // the edges that can be mentioned again
	line      int             // of the latest mention
	pairs     int             // edges asked for, repeats included
}

type edge struct {
	from, to int32
	weight   literal // has no text if the edge has no weight
	line     int
}

type edgeKey struct {
	from, to int32
	key      string
}

// A subgraphScope is the graph or a subgraph. A named one may be opened again.
type subgraphScope struct {
	parent   *subgraphScope
	children map[string]*subgraphScope
	weight   *literal // its own default, if it has one

	members  []int32
	isMember map[int32]bool
	unmerged [][2]int // spans of mentions that are not in members yet
}

func (s *subgraphScope) defaultWeight() literal {
	for ; s != nil; s = s.parent {
		if s.weight != nil {
			return *s.weight
		}
	}
	return literal{}
}

func (w *walker) statements(list []ast.Stmt, scope *subgraphScope) (err error) {
	for _, statement := range list {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			err = w.nodeStatement(s)
		case *ast.EdgeStmt:
			err = w.edgeStatement(s, scope)
		case *ast.Subgraph:
			_, err = w.subgraph(s, scope)
		case *ast.AttrStmt:
			if s.Kind == ast.EdgeKind {
				scope.weight = cmp.Or(w.weights.find(s.Attrs), scope.weight)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// attribute returns the last value that the list gives a name, or "".
func (w *walker) attribute(list []*ast.Attr, name string) (value string) {
	for _, a := range list {
		if w.ids.at(a.Key).text == name {
			value = w.ids.at(a.Val).text
		}
	}
	return value
}

// node ignores any port, which only says where a line is drawn to.
func (w *walker) node(n *ast.Node) (int32, error) {
	name := w.ids.at(n.ID)
	if name.text == "" {
		return 0, text.ErrorAt(name.line, "a node has an empty name")
	}
	id := w.nodes.ID(name.text)
	if int(id) == len(w.positions) {
		w.positions = append(w.positions, network.Position{})
	}
	w.mentions, w.line = append(w.mentions, id), name.line
	return id, nil
}

func (w *walker) nodeStatement(s *ast.NodeStmt) error {
	id, err := w.node(s.Node)
	if pos := w.attribute(s.Attrs, "pos"); err == nil && pos != "" {
		w.positions[id] = parsePos(pos)
	}
	return err
}

// parsePos reads "x,y", with an optional z and "!". No answer depends on it, so a faulty one is just unknown.
func parsePos(pos string) network.Position {
	parts := strings.Split(strings.TrimRight(pos, "! "), ",")
	if len(parts) != 2 && len(parts) != 3 {
		return network.Position{}
	}
	x, errX := text.ParseCoordinate(strings.TrimSpace(parts[0]))
	y, errY := text.ParseCoordinate(strings.TrimSpace(parts[1]))
	if errX != nil || errY != nil {
		return network.Position{}
	}
	return network.Position{X: x, Y: y, Known: true}
}

func (w *walker) subgraph(s *ast.Subgraph, parent *subgraphScope) (*subgraphScope, error) {
	scope := &subgraphScope{parent: parent}
	if s.ID != "" {
		if parent.children == nil {
			parent.children = map[string]*subgraphScope{}
		}
		name := w.ids.at(s.ID).text
		scope = cmp.Or(parent.children[name], scope)
		parent.children[name] = scope
	}
	start := len(w.mentions)
	err := w.statements(s.Stmts, scope)
	scope.unmerged = append(scope.unmerged, [2]int{start, len(w.mentions)})
	return scope, err
}

// members lists a subgraph's nodes. It is put off until an edge needs them, as few do.
func (w *walker) members(s *subgraphScope) []int32 {
	if s.isMember == nil {
		s.isMember = map[int32]bool{}
	}
	for _, span := range s.unmerged {
		for _, id := range w.mentions[span[0]:span[1]] {
			if !s.isMember[id] {
				s.members, s.isMember[id] = append(s.members, id), true
			}
		}
	}
	s.unmerged = nil
	return s.members
}

// ends returns the nodes that one end of an edge stands for.
func (w *walker) ends(v ast.Vertex, scope *subgraphScope) ([]int32, error) {
	if n, ok := v.(*ast.Node); ok {
		id, err := w.node(n)
		return []int32{id}, err
	}
	sub, err := w.subgraph(v.(*ast.Subgraph), scope)
	return w.members(sub), err
}

func (w *walker) edgeStatement(s *ast.EdgeStmt, scope *subgraphScope) error {
	tails, err := w.ends(s.From, scope)
	if err != nil {
		return err
	}
	weight, key, fallback := w.weights.find(s.Attrs), w.attribute(s.Attrs, "key"), scope.defaultWeight()
	for link := s.To; link != nil; link = link.To {
		heads, err := w.ends(link.Vertex, scope)
		if err != nil {
			return err
		}
		if int64(len(tails))*int64(len(heads)) > int64(maxEdges-w.pairs) {
			return text.ErrorAt(w.line, "the graph has more edges than the limit of %d for DOT", maxEdges)
		}
		w.pairs += len(tails) * len(heads)
		for pair := range len(tails) * len(heads) {
			from, to := tails[pair/len(heads)], heads[pair%len(heads)]
			if e := w.edge(edge{from, to, fallback, w.line}, key); weight != nil {
				e.weight = *weight
			}
		}
		tails = heads
	}
	return nil
}

// edge adds e, unless it is an earlier edge again: one with its ends and its key,
// or in a strict graph just its ends.
func (w *walker) edge(e edge, key string) *edge {
	if w.strict || key != "" {
		identity := edgeKey{e.from, e.to, key}
		if w.strict {
			identity.key = ""
		}
		if !w.directed && e.from > e.to {
			identity.from, identity.to = e.to, e.from
		}
		if earlier, ok := w.known[identity]; ok {
			return &w.edges[earlier]
		}
		w.known[identity] = len(w.edges)
	}
	w.edges = append(w.edges, e)
	return &w.edges[len(w.edges)-1]
}
