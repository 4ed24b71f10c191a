package text

import (
	"fmt"
	"strings"
)

// AppendFields is [strings.Fields] for a caller who reuses the list.
func AppendFields(list []string, line string) []string {
	for field := range strings.FieldsSeq(line) {
		list = append(list, field)
	}
	return list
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
