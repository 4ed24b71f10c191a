package graphio

import (
	"cmp"
	"io"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/report"
	"gonum.org/v1/gonum/graph"
)

// Result is a set of edges that a solver chose, such as a weighted.Matching.
// If it also has the method Steps() []blossom.Edge, as a tjoin.Tour does, it is
// a walk: the steps are written in order, each in its direction of travel.
type Result interface {
	Edges() []blossom.Edge
	Weight() float64
	Gap() float64 // a proven bound on the distance from the optimum
}

// WriteOptions say how to write a result. The zero value writes [Text].
type WriteOptions struct {
	Format   Format
	Verified bool         // the caller has checked the result's certificate
	Marked   []graph.Node // nodes to highlight in a picture, such as a T-join's terminals
}

func (o WriteOptions) internal() report.Options {
	return report.Options{Format: string(o.Format), Verified: o.Verified, Marked: o.Marked}
}

// Format is a form of output.
type Format string

const (
	// Text is a table of the edges and a line of totals, for people to read.
	Text Format = "text"
	// JSON is an object with the keys "weight", "gap", "verified", "size", "edges"
	// and "read", which has the facts of [Network.Summary]. Each edge has "from", "to", the "weight" of one copy, and the
	// "count" of copies taken. The size counts every copy.
	JSON Format = "json"
	// CSV is a table with the columns from, to, weight and count, as in JSON, and
	// no totals. A name that a spreadsheet would run as a formula gets an apostrophe.
	CSV Format = "csv"
	// DOT is the picture that [Draw] makes, with the totals as its caption.
	DOT Format = "dot"
	// SVG is that picture as the installed Graphviz draws it. Without Graphviz,
	// the error says how to get it, and matches [os/exec.ErrNotFound].
	SVG Format = "svg"
)

// ParseFormat returns the format with the given name, in any letter case.
func ParseFormat(name string) (Format, error) {
	format, err := report.ParseFormat(name)
	return Format(format), err
}

// Write writes r, a result for n's graph, with n's node names. It escapes the
// characters of a name that would steer a terminal. If r cannot be put in the
// format, nothing is written. A nil w, n or r gives an error that matches
// [blossom.ErrInvalidInput].
func Write(w io.Writer, n *Network, r Result, opts WriteOptions) error {
	if err := cmp.Or(required("writer", w), n.check(), required("result", r)); err != nil {
		return err
	}
	return report.WriteEdges(w, n.contents(), r, opts.internal())
}

// WriteAssignment is [Write] for pairs in a two-sided graph, and also lists the
// nodes that are in none. JSON has them under "unassigned", as "rows" and
// "columns". CSV has a row for each, with no partner and a count of 0.
func WriteAssignment(w io.Writer, n *Network, r Result, opts WriteOptions) error {
	if err := cmp.Or(required("writer", w), n.checkTwoSided(), required("result", r)); err != nil {
		return err
	}
	return report.WriteAssignment(w, n.contents(), r, opts.internal())
}

// Distances are the lengths of the shortest paths from one node, as in a gsp.Structure or a gsp.Tree.
type Distances interface {
	From() graph.Node
	EdgesTo(id int64) []blossom.Edge // nil if there is no path
	WeightTo(id int64) float64       // +Inf if there is no path
	Gap() float64                    // a proven bound on the error of any distance
}

// WriteDistances writes the distance of each of n's nodes, in order of ID and
// otherwise as [Write] does. Its JSON is an object with the keys "from", "gap",
// "verified", "read" and "distances". Each of the last has a "node" and its "distance",
// which is null if there is no path. Its CSV has those two columns, with an empty
// cell for null, and its DOT draws a shortest path to each node.
func WriteDistances(w io.Writer, n *Network, d Distances, opts WriteOptions) error {
	if err := cmp.Or(required("writer", w), n.check(), required("set of distances", d)); err != nil {
		return err
	}
	if err := required("source of the distances", d.From()); err != nil {
		return err
	}
	return report.WriteDistances(w, n.contents(), d, opts.internal())
}
