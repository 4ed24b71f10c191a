package graphio

import (
	"errors"
	"fmt"
	"strings"
)

// dimacsReader reads the DIMACS forms "p edge" and "p sp".
type dimacsReader struct {
	problemLine     int    // 0 until the "p" line is read
	edgeTag         string // "e" or "a", as the problem type demands
	nodes, declared int64  // from the "p" line
	listed          int64  // edge lines so far
	weighted        bool   // the first edge line has a weight, so all must
	edges           edgeList
	pairs           arcPairs
}

func readDIMACS(text string, opts ReadOptions) (*Network, error) {
	r := dimacsReader{edges: edgeList{directed: opts.Directed}}
	for number, line := range numberedLines(text) {
		if err := r.readLine(number, line); err != nil {
			return nil, errorAt(number, "%w", err)
		}
	}
	switch {
	case r.problemLine == 0:
		return nil, errorf("%w", errNoProblemLine)
	case r.listed < r.declared:
		return nil, errorAt(r.problemLine, "%d edges are declared, but the file ends after %d: is it cut short?", r.declared, r.listed)
	case !r.weighted:
		return r.edges.network(int(r.nodes), unweightedHeadings)
	}
	n, err := r.edges.network(int(r.nodes), weightedHeadings)
	if err == nil {
		n.warnings = r.pairs.warnOfOneWayArcs()
	}
	return n, err
}

var errNoProblemLine = errors.New(`a DIMACS file needs "p edge NODES EDGES" or "p sp NODES ARCS" before its edges`)

func (r *dimacsReader) readLine(number int, line string) error {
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
		return fmt.Errorf("%w, but found %s", errNoProblemLine, excerpt(line))
	case tag != r.edgeTag:
		return fmt.Errorf(`expected an edge "%s FROM TO WEIGHT" or a comment, but found %s`, r.edgeTag, excerpt(line))
	}
	return r.readEdge(fields[1:])
}

func (r *dimacsReader) readProblem(fields []string) (err error) {
	if len(fields) != 3 {
		return errNoProblemLine
	}
	switch strings.ToLower(fields[0]) {
	case "edge", "edges", "col":
		if r.edgeTag = "e"; r.edges.directed {
			return fmt.Errorf(`the edges of "p %s" have no directions, so they cannot be read as directed; "p sp" lists arcs`, fields[0])
		}
	case "sp":
		r.edgeTag = "a"
	default:
		return fmt.Errorf(`the DIMACS problem type %s is not supported, only "edge" and "sp"`, excerpt(fields[0]))
	}
	if r.nodes, err = parseCount("the node count", fields[1]); err != nil {
		return err
	}
	if r.declared, err = parseCount("the edge count", fields[2]); err != nil {
		return err
	}
	return checkDeclaredSize(r.nodes, r.declared)
}

func (r *dimacsReader) readEdge(fields []string) error {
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
	if r.edgeTag == "e" || r.edges.directed || !r.pairs.isWayBack(a) {
		r.edges.add(a.from, a.to, a.weight)
	}
	return nil
}

func (r *dimacsReader) parseArc(fields []string) (a arc, err error) {
	switch {
	case r.weighted && len(fields) != 3:
		return a, fmt.Errorf("expected two nodes and a weight, but found %s", excerpt(strings.Join(fields, " ")))
	case !r.weighted && len(fields) != 2:
		return a, fmt.Errorf("expected two nodes and, as on the first edge, no weight, but found %s", excerpt(strings.Join(fields, " ")))
	}
	if a.from, err = parseIndex("node", fields[0], r.nodes); err != nil {
		return a, err
	}
	if a.to, err = parseIndex("node", fields[1], r.nodes); err != nil {
		return a, err
	}
	a.weight = 1
	if r.weighted {
		a.weight, err = parseWeight(fields[2])
	}
	return a, err
}
