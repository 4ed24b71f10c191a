// Package dimacs reads the graph files of the DIMACS challenges.
package dimacs

import (
	"errors"
	"fmt"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader reads the DIMACS forms "p edge", "p sp", "p asn" and "p geom".
type reader struct {
	network.Draft
	problemLine int    // 0 until the "p" line is read
	edgeTag     string // "e" or "a", as the problem type demands; "" for "geom"
	declared    int64  // edges, from the "p" line
	excessLine  int    // of the first edge beyond those, or 0
	weighted    bool   // the first edge line has a weight, so all must
	isAssign    bool
	rows        map[int32]bool // the nodes on the "n" lines of "asn"
	geometry    geometry
	fields      []string
}

// Read reads a DIMACS file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{Draft: network.Draft{Edges: network.NewEdges(opts)}}
	file.Watch(func() error { return opts.Check(r.Extent()) })
	for number, line := range file.Lines() {
		if err := r.readLine(number, line); err != nil {
			return nil, text.ErrorAt(number, "%w", err)
		}
	}
	switch listed := int64(r.Len()); {
	case r.problemLine == 0:
		return nil, text.Errorf("%w", errNoProblemLine)
	case r.edgeTag == "":
		return r.complete(opts)
	case listed < r.declared:
		return nil, text.ErrorAt(r.problemLine, "%d edges are declared, but the file ends after %d: is it cut short?", r.declared, listed)
	case listed > r.declared && (listed != 2*r.declared || r.edgeTag != "e" || !r.IsSymmetric(r.Numbered)): // some count an edge once and list it twice
		return nil, text.ErrorAt(r.excessLine, "more edges than the %d that line %d declares", r.declared, r.problemLine)
	}
	if r.Headings = network.Unweighted; r.weighted {
		r.Headings = network.Weighted
	}
	if r.isAssign {
		opts.Sides, r.IsRow = network.TwoSides, func(v int32) bool { return r.rows[v] }
	}
	r.placeNodes()
	return r.Finish(opts)
}

var errNoProblemLine = errors.New(`a DIMACS file needs "p edge NODES EDGES" or "p sp NODES ARCS" before its edges`)

func (r *reader) readLine(number int, line string) error {
	if line[0] == 'c' || line[0] == 'C' {
		return nil
	}
	r.fields = text.AppendFields(r.fields[:0], line)
	switch tag, values := strings.ToLower(r.fields[0]), r.fields[1:]; {
	case tag == "p" && r.problemLine > 0:
		return fmt.Errorf("a second problem line; the first is line %d", r.problemLine)
	case tag == "p":
		r.problemLine = number
		return r.readProblem(values)
	case r.problemLine == 0:
		return fmt.Errorf("%w, but found %s", errNoProblemLine, text.Excerpt(line))
	case tag == r.edgeTag:
		return r.readEdge(number, values)
	case tag == "n":
		return r.readNode(r.fields)
	case tag == "d", tag == "v", tag == "x":
		return r.readGeometry(tag, values)
	case r.edgeTag == "":
		return fmt.Errorf(`expected a point "v X Y" or a comment, but found %s`, text.Excerpt(line))
	}
	return fmt.Errorf(`expected an edge "%s FROM TO WEIGHT" or a comment, but found %s`, r.edgeTag, text.Excerpt(line))
}

func (r *reader) readProblem(fields []string) error {
	if len(fields) == 2 && strings.EqualFold(fields[0], "geom") {
		fields = append(fields, "0") // the points will tell their dimension
	}
	if len(fields) != 3 {
		return errNoProblemLine
	}
	switch strings.ToLower(fields[0]) {
	case "edge", "edges", "col":
		if r.edgeTag = "e"; r.Directed {
			return fmt.Errorf(`the edges of "p %s" have no directions, so they cannot be read as directed; "p sp" lists arcs`, fields[0])
		}
	case "sp":
		r.edgeTag, r.Listing = "a", network.TwoWay
	case "asn":
		r.edgeTag, r.isAssign, r.rows = "a", true, map[int32]bool{}
	case "geom":
	default:
		return fmt.Errorf(`the DIMACS problem type %s is not supported, only "edge", "sp", "asn" and "geom"`, text.Excerpt(fields[0]))
	}
	nodes, err := text.ParseCount("the node count", fields[1])
	if err != nil {
		return err
	}
	if r.edgeTag == "" {
		r.geometry.dimension, err = text.ParseCount("the dimension", fields[2])
	} else {
		r.declared, err = text.ParseCount("the edge count", fields[2])
	}
	if err == nil {
		err = text.CheckDeclaredSize(nodes, r.declared)
	}
	r.Numbered = int(nodes)
	return err
}

// readNode reads a line that puts a node on the first side, or else gives it a value, which no problem here uses.
func (r *reader) readNode(fields []string) error {
	form := "n NODE VALUE"
	if r.isAssign || len(fields) == 2 {
		form = "n NODE"
	}
	if err := text.CheckForm(fields, form); err != nil {
		return err
	}
	v, err := text.ParseIndex("node", fields[1], int64(r.Numbered))
	switch {
	case err != nil, !r.isAssign:
		return err
	case r.Len() > 0:
		return errors.New(`the "n" lines must come before the arcs`)
	}
	r.rows[v] = true
	return nil
}

func (r *reader) readEdge(number int, fields []string) error {
	if r.Len() == 0 {
		r.weighted = r.edgeTag == "a" || len(fields) > 2
	}
	if int64(r.Len()) == r.declared {
		r.excessLine = number
	}
	switch {
	case r.weighted && len(fields) != 3:
		return fmt.Errorf("expected two nodes and a weight, but found %s", text.Excerpt(strings.Join(fields, " ")))
	case !r.weighted && len(fields) != 2:
		return fmt.Errorf("expected two nodes and, as on the first edge, no weight, but found %s", text.Excerpt(strings.Join(fields, " ")))
	}
	from, err := text.ParseIndex("node", fields[0], int64(r.Numbered))
	if err != nil {
		return err
	}
	to, err := text.ParseIndex("node", fields[1], int64(r.Numbered))
	if err != nil {
		return err
	}
	if r.isAssign && (!r.rows[from] || r.rows[to]) {
		return fmt.Errorf(`an arc of "p asn" leads from a node on an "n" line above to one that is on none, but this leads from %d to %d`, from+1, to+1)
	}
	weight := 1.0
	if r.weighted {
		weight, err = text.ParseWeight(fields[2])
	}
	r.Add(from, to, weight)
	return err
}
