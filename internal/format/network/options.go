package network

import (
	"errors"
	"fmt"
)

// Options settle what a file leaves open. Package graphio documents them.
type Options struct {
	Format   string
	Weight   string
	Header   Header
	Directed bool

	Sides        SideCount
	PreferMatrix bool // a table that could be a matrix or a list is likelier a matrix

	Nodes       []string // the columns of the two ends, or nil
	Coordinates []string // the columns of a point, or nil
	Attributes  []string // further values to read for each edge
	BothWays    BothWays

	// The rest is what the command knows about the problem that it will solve.
	CopiesMatter      func(weight float64) bool // a second copy of such an edge can change the answer; nil is always
	IgnoresDirections bool                      // the problem has no directed form
	Room
}

// BothWays says what to make of an edge that is listed in both directions.
type BothWays int

const (
	DetectBothWays BothWays = iota // as the file's Listing says
	MergeBothWays
	KeepBothWays
)

func (o Options) copiesMatter(weight float64) bool {
	return o.CopiesMatter == nil || o.CopiesMatter(weight)
}

// An Extent is how much of a file is held in memory.
type Extent struct {
	Nodes, Edges int64
	Text         int64 // bytes of names and cells
}

// Room knows how much memory there is.
type Room struct {
	CheckExtent func(Extent) error // nil allows any
}

// Check refuses an extent that there is no room for.
func (r Room) Check(e Extent) error {
	if r.CheckExtent == nil {
		return nil
	}
	return r.CheckExtent(e)
}

// SideCount says whether the two ends of the edges are different sets of nodes.
// A file that declares two sides has them in any case.
type SideCount int

const (
	UnsaidSides SideCount = iota // one, with a warning if the file looks two-sided
	OneSide
	TwoSides
)

// Header says whether a table has a row of column titles.
type Header int

const (
	DetectHeader Header = iota
	WithHeader
	NoHeader
)

// These causes of an error say which option would settle it.
var (
	ErrWeightColumn = errors.New("cannot choose the weight column")
	ErrHeader       = errors.New("cannot tell whether there is a header")
	ErrFormat       = errors.New("cannot tell the format")
	ErrDirected     = errors.New("the file can only be read as directed")
)

// ErrUndirected is the error for a kind of file that is wrongly asked for as directed.
func ErrUndirected(what string) error {
	return fmt.Errorf("%s has no directions, so it cannot be read as directed", what)
}
