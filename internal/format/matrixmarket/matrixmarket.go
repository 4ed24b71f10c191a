// Package matrixmarket reads the matrices of the Matrix Market as graphs.
package matrixmarket

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// reader reads a Matrix Market file: a banner, a line of sizes, and entries.
type reader struct {
	opts               network.Options
	symmetry           string // "" until the banner is read
	isArray, isPattern bool
	sizeLine           int // 0 until the sizes are read
	rows, columns      int64
	declared           int64
	entries            network.Column[entry]
	fields             []string
}

// The symmetries that a real matrix can have.
const (
	general       = "general"
	symmetric     = "symmetric"
	skewSymmetric = "skew-symmetric"
)

type entry struct {
	row, column int32 // from 0
	value       float64
	line        int
}

var errNoBanner = errors.New(`a Matrix Market file starts with a line such as "%%MatrixMarket matrix coordinate real symmetric"`)

// Read reads a Matrix Market file.
func Read(file *text.File, opts network.Options) (*network.Network, error) {
	r := reader{opts: opts}
	file.Watch(func() error { return opts.Check(r.extent()) })
	for number, line := range file.Lines() {
		var err error
		switch {
		case r.symmetry == "":
			err = r.readBanner(line)
		case line[0] == '%':
		case r.sizeLine == 0:
			r.sizeLine = number
			err = r.readSizes(line)
		default:
			err = r.readEntry(number, line)
		}
		if err != nil {
			return nil, text.ErrorAt(number, "%w", err)
		}
	}
	if err := opts.Check(r.extent()); err != nil {
		return nil, err
	}
	switch {
	case r.sizeLine == 0:
		return nil, text.Errorf("the file ends before the size of its matrix")
	case int64(r.entries.Len()) < r.declared:
		return nil, text.ErrorAt(r.sizeLine, "%d entries are declared, but the file ends after %d: is it cut short?", r.declared, r.entries.Len())
	case r.isArray:
		r.placeArrayEntries()
	default:
		if err := r.checkEntriesDiffer(); err != nil {
			return nil, err
		}
	}
	return r.build()
}

func (r *reader) extent() network.Extent {
	e := network.Extent{Nodes: r.nodes(), Edges: int64(r.entries.Len())}
	if r.symmetry != general && (r.isBipartite() || r.opts.Directed) {
		e.Edges *= 2
	}
	return e
}

func (r *reader) readBanner(line string) error {
	words := strings.Fields(strings.ToLower(strings.TrimLeft(line, "%")))
	if len(words) != 5 || words[0] != "matrixmarket" {
		return errNoBanner
	}
	for i, supported := range [][]string{
		{"matrix"}, {"coordinate", "array"}, {"real", "double", "integer", "pattern"}, {general, symmetric, skewSymmetric},
	} {
		if word := words[i+1]; !slices.Contains(supported, word) {
			return fmt.Errorf("%s is not supported, only %s", text.Excerpt(word), strings.Join(supported, ", "))
		}
	}
	r.isArray, r.isPattern, r.symmetry = words[2] == "array", words[3] == "pattern", words[4]
	switch {
	case r.isPattern && (r.isArray || r.symmetry == skewSymmetric):
		return errors.New("a pattern has no values, so it cannot be an array or skew-symmetric")
	case r.symmetry == skewSymmetric && !r.opts.Directed && !r.isBipartite():
		return fmt.Errorf("%w: a skew-symmetric matrix gives the two ways opposite signs", network.ErrDirected)
	case r.symmetry == symmetric && r.opts.Directed && !r.isBipartite():
		return network.ErrUndirected("a symmetric matrix")
	}
	return nil
}

func (r *reader) readSizes(line string) (err error) {
	fields, form := strings.Fields(line), "ROWS COLUMNS ENTRIES"
	if r.isArray {
		form = "ROWS COLUMNS"
	}
	if err := text.CheckForm(fields, form); err != nil {
		return err
	}
	for i, size := range []*int64{&r.rows, &r.columns, &r.declared}[:len(fields)] {
		if *size, err = text.ParseCount("the size", fields[i]); err != nil {
			return err
		}
	}
	// Refused here, the sizes cannot overflow below.
	if longest := max(r.rows, r.columns); longest > text.MaxFileBytes {
		return fmt.Errorf("%d nodes do not fit in the limit of %d GiB for a file", longest, text.MaxFileBytes>>30)
	}
	if r.rows != r.columns && (r.symmetry != general || !r.isBipartite()) {
		return fmt.Errorf("a symmetric or directed matrix must be square, but this is %d by %d", r.rows, r.columns)
	}
	if r.isArray {
		r.declared = r.arrayPart().Size(r.rows, r.columns)
	}
	return text.CheckDeclaredSize(r.nodes(), r.declared)
}

func (r *reader) readEntry(number int, line string) (err error) {
	if int64(r.entries.Len()) == r.declared {
		return fmt.Errorf("more entries than the %d that line %d declares", r.declared, r.sizeLine)
	}
	r.fields = text.AppendFields(r.fields[:0], line)
	fields, e := r.fields, entry{value: 1, line: number}
	if err := text.CheckForm(fields, r.entryForm()); err != nil {
		return err
	}
	if !r.isArray {
		if e.row, err = text.ParseIndex("row", fields[0], r.rows); err != nil {
			return err
		}
		if e.column, err = text.ParseIndex("column", fields[1], r.columns); err != nil {
			return err
		}
	}
	if !r.isPattern {
		if e.value, err = text.ParseWeight(fields[len(fields)-1]); err != nil {
			return err
		}
	}
	r.entries.Append(e)
	return nil
}

func (r *reader) entryForm() string {
	switch {
	case r.isArray:
		return "VALUE"
	case r.isPattern:
		return "ROW COLUMN"
	}
	return "ROW COLUMN VALUE"
}
