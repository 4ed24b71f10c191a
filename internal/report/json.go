package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode/utf8"
)

func renderJSON(d document) ([]byte, error) {
	var compact, out bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(d); err != nil {
		return nil, fmt.Errorf("the result cannot be written as JSON: %w", err)
	}
	err := json.Indent(&out, escapeForTerminal(compact.Bytes()), "", "  ")
	return out.Bytes(), err
}

// escapeForTerminal escapes the control characters that JSON lets strings keep. It copies only a text that has some.
func escapeForTerminal(text []byte) []byte {
	needsEscape := func(r rune) bool { return r != '\n' && steersTerminal(r) }
	if !bytes.ContainsFunc(text, needsEscape) {
		return text
	}
	escaped := make([]byte, 0, len(text))
	for _, r := range string(text) {
		if needsEscape(r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		} else {
			escaped = utf8.AppendRune(escaped, r)
		}
	}
	return escaped
}
