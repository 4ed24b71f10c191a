package text

import (
	"fmt"

	"github.com/blossom/blossom"
)

// fileError is a fault in a file's content. It matches blossom.ErrInvalidInput
// without repeating that error's words.
type fileError struct{ error }

func (e fileError) Unwrap() []error { return []error{e.error, blossom.ErrInvalidInput} }

// Errorf words a fault in a file.
func Errorf(format string, args ...any) error {
	return fileError{fmt.Errorf(format, args...)}
}

// ErrorAt words a fault on one line of a file.
func ErrorAt(line int, format string, args ...any) error {
	return Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// Excerpt quotes a piece of a file for a message, short and safe to print.
func Excerpt(s string) string {
	const most = 60
	if start := fmt.Sprintf("%.*s", most, s); len(start) < len(s) {
		s = start + "…"
	}
	return fmt.Sprintf("%q", s)
}
