// Package dimacs reads the graph files of the DIMACS challenges.
package dimacs

import (
	"errors"
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader reads the DIMACS forms "p edge" and "p sp".
type reader struct {
	problemLine     int    // 0 until the "p" line is read
	edgeTag         string // "e" or "a", as the problem type demands
	nodes, declared int64  // from the "p" line
	listed          int64  // edge lines so far
	weighted        bool   // the first edge line has a weight, so all must
	edges           network.Edges
	pairs           network.ArcPairs
}

// Read reads a DIMACS file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{edges: network.Edges{Directed: opts.Directed}}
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
	case !r.weighted:
		return r.edges.Network(int(r.nodes), network.Unweighted)
	}
	n, err := r.edges.Network(int(r.nodes), network.Weighted)
	if err == nil {
		n.Warnings = r.pairs.WarnOfOneWayArcs()
	}
	return n, err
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
	default:
		return fmt.Errorf(`the DIMACS problem type %s is not supported, only "edge" and "sp"`, text.Excerpt(fields[0]))
	}
	if r.nodes, err = text.ParseCount("the node count", fields[1]); err != nil {
		return err
	}
	if r.declared, err = text.ParseCount("the edge count", fields[2]); err != nil {
		return err
	}
	return text.CheckDeclaredSize(r.nodes, r.declared)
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
	if r.edgeTag == "e" || r.edges.Directed || !r.pairs.IsWayBack(a) {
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
