package dot

import (
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// A token is a piece of DOT. Punctuation has its own character as its kind.
type token struct {
	kind byte
	text string // without any quotes
	line int
}

// The other kinds of token.
const (
	endOfFile byte = iota
	plainID
	quotedID
	edgeOp
	keyword // whose text is in lower case
)

func (t token) isID() bool          { return t.kind == plainID || t.kind == quotedID }
func (t token) is(word string) bool { return t.kind == keyword && t.text == word }

// A scanner cuts a file into tokens as Graphviz does. After an error it finds only the end of the file.
type scanner struct {
	file *text.File
	rest string // of the current block, which ends with a line
	line int
	token
	err error
}

func (s *scanner) fail(line int, format string, args ...any) {
	if s.err == nil {
		s.err = text.ErrorAt(line, format, args...)
	}
	s.token = token{line: line}
}

// refill reports whether any text is left.
func (s *scanner) refill() bool {
	if s.rest == "" {
		s.rest, _ = s.file.NextBlock()
	}
	return s.rest != ""
}

func (s *scanner) take(n int) (taken string) {
	taken, s.rest = s.rest[:n], s.rest[n:]
	return taken
}

// next moves on to the next token.
func (s *scanner) next() {
	if len(s.rest) > 1 && s.rest[0] == ' ' { // the usual gap, without a call
		s.rest = s.rest[1:]
	}
	if s.rest == "" || classes[s.rest[0]] == space || classes[s.rest[0]] == opener {
		s.skipSpace()
	}
	if s.err != nil || s.rest == "" {
		s.token = token{line: s.token.line}
		return
	}
	switch c := s.rest[0]; {
	case classes[c] == punctuation:
		s.token = token{c, s.take(1), s.line}
	case c == '"':
		s.scanEnclosed(closingQuote, "a quoted string is not closed")
		s.text = unescape(s.text)
	case c == '<':
		s.scanEnclosed(closingBracket(), "a < is not closed by a >")
	case startsWithEdgeOp(s.rest):
		s.token = token{edgeOp, s.take(2), s.line}
	default:
		s.scanWord()
	}
}

// skipSpace passes white space and comments. As in Graphviz, spaces beyond ASCII are letters.
func (s *scanner) skipSpace() {
	for s.err == nil && s.refill() {
		switch c := s.rest[0]; {
		case c == '\n':
			s.line++
			s.take(1)
		case classes[c] == space:
			s.take(1)
		case c != '#' && c != '/':
			return
		case c == '#', strings.HasPrefix(s.rest, "//"):
			comment, _, _ := strings.Cut(s.rest, "\n")
			s.take(len(comment))
		case strings.HasPrefix(s.rest, "/*"):
			s.skipLongComment()
		default:
			return
		}
	}
}

func (s *scanner) skipLongComment() {
	line := s.line
	for s.take(len("/*")); s.refill(); {
		comment, rest, isClosed := strings.Cut(s.rest, "*/")
		if s.line, s.rest = s.line+strings.Count(comment, "\n"), rest; isClosed {
			return
		}
	}
	s.fail(line, "a comment is not closed")
}

func startsWithEdgeOp(s string) bool { return strings.HasPrefix(s, "--") || strings.HasPrefix(s, "->") }

// The classes of bytes. Those before space can be, or be mistaken for, a part of a word.
const (
	stray = iota
	letter
	digit
	space
	punctuation
	opener // of a string or a comment
)

var classes = func() (classes [256]byte) {
	for c := range classes {
		switch {
		case c == '_', c >= 0x80, 'a' <= c|0x20 && c|0x20 <= 'z':
			classes[c] = letter
		case '0' <= c && c <= '9':
			classes[c] = digit
		case strings.ContainsRune(" \t\n\v\f", rune(c)):
			classes[c] = space
		case strings.ContainsRune("{}[];,=:+", rune(c)):
			classes[c] = punctuation
		case strings.ContainsRune(`"<#/`, rune(c)):
			classes[c] = opener
		}
	}
	return classes
}()

// scanWord reads a name, a number or a keyword. It refuses "2b" and "b-2", which Graphviz would split in two.
func (s *scanner) scanWord() {
	rest := s.rest
	found, end := uint8(1)<<classes[rest[0]], 1 // a bit for each class
	for ; end < len(rest); end++ {
		class := classes[rest[end]]
		if class >= space || class == stray && startsWithEdgeOp(rest[end:]) {
			break
		}
		found |= 1 << class
	}
	word := s.take(end)
	s.token = token{plainID, word, s.line}
	switch {
	case found == 1<<digit:
	case classes[word[0]] == letter && found&(1<<stray) == 0:
		if reserved := asKeyword(word); reserved != "" {
			s.token = token{keyword, reserved, s.line}
		}
	case !isNumeral(word):
		s.fail(s.line, "%s needs double quotes in DOT", text.Excerpt(word))
	}
}

// asKeyword returns a keyword in lower case, or "".
func asKeyword(word string) string {
	for _, reserved := range keywords {
		if word[0]|0x20 == reserved[0] && len(word) == len(reserved) && strings.EqualFold(word, reserved) {
			return reserved
		}
	}
	return ""
}

var keywords = []string{"node", "edge", "graph", "digraph", "subgraph", "strict"}

// isNumeral reports whether a word is digits, with perhaps a minus before them and a point among them.
func isNumeral(word string) bool {
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(word, "-"), ".")
	isOther := func(r rune) bool { return r < '0' || r > '9' }
	return len(whole)+len(fraction) > 0 && !strings.ContainsFunc(whole, isOther) && !strings.ContainsFunc(fraction, isOther)
}

// scanEnclosed reads a string that may run over several blocks. The function finds its closing mark in each, or -1.
func (s *scanner) scanEnclosed(closing func(string) int, unclosed string) {
	var earlier []string
	line, length := s.line, 0
	for s.take(1); s.refill() && length <= text.MaxLineBytes; {
		if end := closing(s.rest); end >= 0 {
			content := s.take(end + 1)[:end]
			if earlier != nil {
				content = strings.Join(append(earlier, content), "")
			}
			s.token, s.line = token{quotedID, content, line}, line+strings.Count(content, "\n")
			return
		}
		length += len(s.rest)
		earlier = append(earlier, s.take(len(s.rest)))
	}
	s.fail(line, "%s", unclosed)
}

func closingQuote(s string) int {
	for at := 0; at < len(s); at++ {
		switch s[at] {
		case '"':
			return at
		case '\\':
			at++
		}
	}
	return -1
}

// closingBracket returns a search for the end of an HTML string, in which brackets nest.
func closingBracket() func(string) int {
	depth := 1
	return func(s string) int {
		for at := range len(s) {
			switch s[at] {
			case '<':
				depth++
			case '>':
				if depth--; depth == 0 {
					return at
				}
			}
		}
		return -1
	}
}

// escapes are the only ones in an ID. Two backslashes stay two, but escape nothing.
var escapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

func unescape(quoted string) string {
	if !strings.Contains(quoted, `\`) {
		return quoted
	}
	return escapes.Replace(quoted)
}
