package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode/utf8"
)

func renderJSON(d document) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(d); err != nil {
		return nil, fmt.Errorf("the result cannot be written as JSON: %w", err)
	}
	return escapeForTerminal(out.String()), nil
}

// escapeForTerminal escapes the control characters that JSON lets strings keep.
func escapeForTerminal(text string) []byte {
	escaped := make([]byte, 0, len(text))
	for _, r := range text {
		if r != '\n' && steersTerminal(r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		} else {
			escaped = utf8.AppendRune(escaped, r)
		}
	}
	return escaped
}
