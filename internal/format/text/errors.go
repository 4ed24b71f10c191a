package graphio

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom"
)

// An error of [Read] matches one of these, under [errors.Is], when one of the
// [ReadOptions] would settle it.
var (
	// ErrWeightColumn means that several columns could hold the weights, or
	// that the one asked for cannot. ReadOptions.Weight settles it.
	ErrWeightColumn = errors.New("cannot choose the weight column")

	// ErrHeader means that a row could be column titles or an edge.
	// ReadOptions.Header settles it.
	ErrHeader = errors.New("cannot tell whether there is a header")

	// ErrFormat means that the text could be in either of two formats.
	// ReadOptions.Format settles it.
	ErrFormat = errors.New("cannot tell the format")

	// ErrDirected means that the file makes sense only as a directed graph.
	// ReadOptions.Directed settles it.
	ErrDirected = errors.New("the file can only be read as directed")
)

func errUndirected(what string) error {
	return fmt.Errorf("%s has no directions, so it cannot be read as directed", what)
}

// fileError is a fault in a file's content. It matches blossom.ErrInvalidInput
// without repeating that error's words.
type fileError struct{ error }

func (e fileError) Unwrap() []error { return []error{e.error, blossom.ErrInvalidInput} }

func errorf(format string, args ...any) error {
	return fileError{fmt.Errorf(format, args...)}
}

func errorAt(line int, format string, args ...any) error {
	return errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// excerpt quotes a piece of a file for a message, short and safe to print.
func excerpt(s string) string {
	const most = 60
	if start := fmt.Sprintf("%.*s", most, s); len(start) < len(s) {
		s = start + "…"
	}
	return fmt.Sprintf("%q", s)
}
