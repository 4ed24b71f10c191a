// Package dimacs reads the graph files of the DIMACS challenges.
package dimacs

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader reads the DIMACS forms "p edge", "p sp" and "p asn".
type reader struct {
	problemLine     int            // 0 until the "p" line is read
	edgeTag         string         // "e" or "a", as the problem type demands
	nodes, declared int64          // from the "p" line
	listed          int64          // edge lines so far
	weighted        bool           // the first edge line has a weight, so all must
	rows            map[int32]bool // the nodes on "n" lines; nil unless the problem is "asn"
	mergesWays      bool           // two opposite arcs are one edge
	edges           network.Edges
	pairs           network.ArcPairs
}

// Read reads a DIMACS file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{edges: network.Edges{Directed: opts.Directed}, mergesWays: !opts.Directed && opts.Sides != network.TwoSides}
	for number, line := range file.Lines() {
		if err := r.readLine(number, line); err != nil {
			return nil, text.ErrorAt(number, "%w", err)
		}
	}
	switch {
	case r.problemLine == 0:
		return nil, text.Errorf("%w", errNoProblemLine)
	case r.listed < r.declared:
		return nil, text.ErrorAt(r.problemLine, "%d edges are declared, but the file ends after %d: is it cut short?", r.declared, r.listed)
	}
	n, err := r.build(opts.Sides == network.TwoSides)
	if err == nil {
		n.Warnings = r.pairs.WarnOfOneWayArcs()
	}
	return n, err
}

func (r *reader) build(twoSided bool) (n *network.Network, err error) {
	h := network.Weighted
	if !r.weighted {
		h = network.Unweighted
	}
	name := func(v int32) string { return strconv.Itoa(int(v) + 1) }
	isRow := func(v int32) bool { return r.rows[v] }
	switch {
	case r.rows != nil:
	case !twoSided:
		return r.edges.Network(int(r.nodes), h)
	default:
		if isRow, err = r.edges.FirstEnds(int(r.nodes), name); err != nil {
			return nil, err
		}
	}
	return r.edges.SplitSides(int(r.nodes), name, isRow, h)
}

var errNoProblemLine = errors.New(`a DIMACS file needs "p edge NODES EDGES" or "p sp NODES ARCS" before its edges`)

func (r *reader) readLine(number int, line string) error {
	fields := strings.Fields(line)
	switch tag := strings.ToLower(fields[0]); {
	case tag[0] == 'c':
		return nil
	case tag == "p" && r.problemLine > 0:
		return fmt.Errorf("a second problem line; the first is line %d", r.problemLine)
	case tag == "p":
		r.problemLine = number
		return r.readProblem(fields[1:])
	case r.problemLine == 0:
		return fmt.Errorf("%w, but found %s", errNoProblemLine, text.Excerpt(line))
	case tag == "n" && r.rows != nil:
		return r.readRow(fields)
	case tag != r.edgeTag:
		return fmt.Errorf(`expected an edge "%s FROM TO WEIGHT" or a comment, but found %s`, r.edgeTag, text.Excerpt(line))
	}
	return r.readEdge(fields[1:])
}

func (r *reader) readProblem(fields []string) (err error) {
	if len(fields) != 3 {
		return errNoProblemLine
	}
	switch strings.ToLower(fields[0]) {
	case "edge", "edges", "col":
		if r.edgeTag = "e"; r.edges.Directed {
			return fmt.Errorf(`the edges of "p %s" have no directions, so they cannot be read as directed; "p sp" lists arcs`, fields[0])
		}
	case "sp":
		r.edgeTag = "a"
	case "asn":
		r.edgeTag, r.rows, r.mergesWays = "a", map[int32]bool{}, false
	default:
		return fmt.Errorf(`the DIMACS problem type %s is not supported, only "edge", "sp" and "asn"`, text.Excerpt(fields[0]))
	}
	if r.nodes, err = text.ParseCount("the node count", fields[1]); err != nil {
		return err
	}
	if r.declared, err = text.ParseCount("the edge count", fields[2]); err != nil {
		return err
	}
	return text.CheckDeclaredSize(r.nodes, r.declared)
}

// readRow reads a line that puts a node on the first side.
func (r *reader) readRow(fields []string) error {
	if err := text.CheckForm(fields, "n NODE"); err != nil {
		return err
	}
	if r.listed > 0 {
		return errors.New(`the "n" lines must come before the arcs`)
	}
	v, err := text.ParseIndex("node", fields[1], r.nodes)
	r.rows[v] = true
	return err
}

func (r *reader) readEdge(fields []string) error {
	if r.listed == 0 {
		r.weighted = r.edgeTag == "a" || len(fields) > 2
	}
	if r.listed++; r.listed > r.declared {
		return fmt.Errorf("more edges than the %d that line %d declares", r.declared, r.problemLine)
	}
	a, err := r.parseArc(fields)
	if err != nil {
		return err
	}
	if r.rows != nil && (!r.rows[a.From] || r.rows[a.To]) {
		return fmt.Errorf(`an arc of "p asn" leads from a node on an "n" line above to one that is on none, but this leads from %d to %d`, a.From+1, a.To+1)
	}
	if r.edgeTag == "e" || !r.mergesWays || !r.pairs.IsWayBack(a) {
		r.edges.Add(a.From, a.To, a.Weight)
	}
	return nil
}

func (r *reader) parseArc(fields []string) (a network.Arc, err error) {
	switch {
	case r.weighted && len(fields) != 3:
		return a, fmt.Errorf("expected two nodes and a weight, but found %s", text.Excerpt(strings.Join(fields, " ")))
	case !r.weighted && len(fields) != 2:
		return a, fmt.Errorf("expected two nodes and, as on the first edge, no weight, but found %s", text.Excerpt(strings.Join(fields, " ")))
	}
	if a.From, err = text.ParseIndex("node", fields[0], r.nodes); err != nil {
		return a, err
	}
	if a.To, err = text.ParseIndex("node", fields[1], r.nodes); err != nil {
		return a, err
	}
	a.Weight = 1
	if r.weighted {
		a.Weight, err = text.ParseWeight(fields[2])
	}
	return a, err
}
