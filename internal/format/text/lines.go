package graphio

import (
	"fmt"
	"iter"
	"strings"
)

// numberedLines yields the lines of text that are not blank, trimmed, each with its number.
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

func isCommentLine(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%")
}

// checkForm checks that there is a field for each word of form.
func checkForm(fields []string, form string) error {
	if len(fields) != 1+strings.Count(form, " ") {
		return fmt.Errorf("expected %q, but found %s", form, excerpt(strings.Join(fields, " ")))
	}
	return nil
}
