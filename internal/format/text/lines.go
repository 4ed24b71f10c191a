package text

import (
	"fmt"
	"iter"
	"strings"
)

func numberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
		}
	}
}

// IsComment reports whether a trimmed line starts as comments do.
func IsComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%")
}

// CheckForm checks that there is a field for each word of form.
func CheckForm(fields []string, form string) error {
	if len(fields) != 1+strings.Count(form, " ") {
		return fmt.Errorf("expected %q, but found %s", form, Excerpt(strings.Join(fields, " ")))
	}
	return nil
}
