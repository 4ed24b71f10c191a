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
