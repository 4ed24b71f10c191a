package graphio

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode/utf8"
)

func renderJSON(r report) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(r); err != nil {
		return nil, fmt.Errorf("the result cannot be written as JSON: %w", err)
	}
	return escapeForTerminal(out.String()), nil
}

// escapeForTerminal escapes the control characters that JSON lets strings keep.
func escapeForTerminal(document string) []byte {
	escaped := make([]byte, 0, len(document))
	for _, r := range document {
		if r != '\n' && steersTerminal(r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		} else {
			escaped = utf8.AppendRune(escaped, r)
		}
	}
	return escaped
}
