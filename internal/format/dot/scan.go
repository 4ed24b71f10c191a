package dot

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blossom/blossom/internal/format/text"
)

// The page docs/formats.md states these limits.
const (
	maxBytes   = 128 << 20  // the syntax tree is many times larger
	maxNesting = 200        // gonum's parser recurses on subgraphs,
	maxChain   = 1_000_000  // and on the links of a chain
	maxEdges   = 10_000_000 // an edge between two subgraphs stands for every pair
)

// A scanner prepares DOT text for gonum's parser, whose syntax tree has no line
// numbers and whose recursion has no limit. It checks the limits, drops comments,
// and replaces each ID by its index in a list that keeps its text and its line.
type scanner struct {
	rest     string
	line     int
	out      []byte
	ids      []literal
	previous string // the last token, or idToken
	edgeOp   string // the one that this kind of graph takes
	links    int    // of the chains that are open, in all enclosing subgraphs too
	outer    []int  // for each open brace, links as it was there
}

// A literal is one of DOT's IDs: a name or a value, without its quotes.
type literal struct {
	text string
	line int
}

const idToken = "ID"

func (s *scanner) scan(content string) error {
	s.rest, s.line = content, 1
	for s.skipSpace(); s.rest != ""; s.skipSpace() {
		line := s.line
		if err := s.scanToken(); err != nil {
			return text.ErrorAt(line, "%w", err)
		}
	}
	return nil
}

// advance passes n bytes, and copies only their line ends, so that gonum counts lines rightly.
func (s *scanner) advance(n int) {
	for range strings.Count(s.rest[:n], "\n") {
		s.line, s.out = s.line+1, append(s.out, '\n')
	}
	s.rest = s.rest[n:]
}

// skipSpace passes white space and complete comments.
func (s *scanner) skipSpace() {
	for {
		s.advance(len(s.rest) - len(strings.TrimLeftFunc(s.rest, unicode.IsSpace)))
		switch {
		case strings.HasPrefix(s.rest, "//"), strings.HasPrefix(s.rest, "#"):
			comment, _, _ := strings.Cut(s.rest, "\n")
			s.advance(len(comment))
		case strings.HasPrefix(s.rest, "/*") && strings.Contains(s.rest[2:], "*/"):
			s.advance(strings.Index(s.rest[2:], "*/") + len("/**/"))
		default:
			return
		}
	}
}

func (s *scanner) scanToken() error {
	switch c := s.rest[0]; {
	case c == '"':
		return s.scanQuoted()
	case c == '<':
		return s.scanHTML()
	case startsWithEdgeOp(s.rest):
		return s.scanEdgeOp()
	case strings.HasPrefix(s.rest, "/*"):
		return errors.New("a comment is not closed")
	case strings.IndexByte("{}[];,=:", c) >= 0:
		return s.scanPunctuation()
	}
	return s.scanWord()
}

func (s *scanner) emit(token string, length int) {
	s.out, s.previous = append(append(s.out, token...), ' '), token
	s.advance(length)
}

func (s *scanner) emitID(content string, length int) {
	if s.previous == idToken || s.previous == "]" || s.previous == "}" {
		s.endChain()
	}
	s.ids = append(s.ids, literal{content, s.line})
	s.emit(strconv.Itoa(len(s.ids)-1), length)
	s.previous = idToken
}

func (s *scanner) endChain() {
	if len(s.outer) > 0 {
		s.links = s.outer[len(s.outer)-1]
	}
}

func (s *scanner) scanPunctuation() error {
	switch s.rest[0] {
	case '{':
		if len(s.outer) > maxNesting {
			return fmt.Errorf("subgraphs are nested deeper than the limit of %d", maxNesting)
		}
		s.outer = append(s.outer, s.links)
	case '}':
		s.endChain()
		s.outer = s.outer[:max(0, len(s.outer)-1)]
	case ';':
		s.endChain()
	}
	s.emit(s.rest[:1], 1)
	return nil
}

func startsWithEdgeOp(s string) bool { return strings.HasPrefix(s, "--") || strings.HasPrefix(s, "->") }

func (s *scanner) scanEdgeOp() error {
	op := s.rest[:2]
	if s.edgeOp != "" && op != s.edgeOp {
		return fmt.Errorf(`%q does not belong here: a graph has "--", and a digraph "->"`, op)
	}
	if s.links++; s.links > maxChain {
		return fmt.Errorf("a chain is longer than the limit of %d edges", maxChain)
	}
	s.emit(op, len(op))
	return nil
}

// plainID matches an ID that needs no quotes. Graphviz would split "2b" or "b-2" into two nodes.
var plainID = regexp.MustCompile(`^([_A-Za-z[:^ascii:]][\w[:^ascii:]]*|-?(\.\d+|\d+(\.\d*)?))$`)

func (s *scanner) scanWord() error {
	word := s.rest
	for at, r := range s.rest {
		endsWord := unicode.IsSpace(r) || r < utf8.RuneSelf && strings.ContainsRune(`{}[];,=:"<#/`, r) || startsWithEdgeOp(s.rest[at:])
		if at > 0 && endsWord {
			word = s.rest[:at]
			break
		}
	}
	switch keyword := strings.ToLower(word); keyword {
	case "graph", "digraph", "strict", "subgraph", "node", "edge":
		if len(s.outer) == 0 {
			s.edgeOp = map[string]string{"graph": "--", "digraph": "->"}[keyword]
		}
		s.emit(keyword, len(word))
		return nil
	}
	if !plainID.MatchString(word) {
		return fmt.Errorf("%s needs double quotes in DOT", text.Excerpt(word))
	}
	s.emitID(word, len(word))
	return nil
}

// escapes are the only ones in an ID. Two backslashes stay two, but escape nothing.
var escapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

// scanQuoted reads a quoted string, and any that + joins to it.
func (s *scanner) scanQuoted() error {
	s.emitID("", 0)
	var content strings.Builder
	for {
		end := closingQuote(s.rest)
		if end < 0 {
			return errors.New("a quoted string is not closed, or does not follow a +")
		}
		content.WriteString(escapes.Replace(s.rest[1:end]))
		s.advance(end + 1)
		if s.skipSpace(); !strings.HasPrefix(s.rest, "+") {
			s.ids[len(s.ids)-1].text = content.String()
			return nil
		}
		s.advance(1)
		s.skipSpace()
	}
}

// closingQuote returns where the quoted string at the start of s ends, or -1.
func closingQuote(s string) int {
	for at := 1; at < len(s) && s[0] == '"'; at++ {
		switch s[at] {
		case '"':
			return at
		case '\\':
			at++
		}
	}
	return -1
}

func (s *scanner) scanHTML() error {
	depth := 0
	for at, r := range s.rest {
		switch r {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				s.emitID(s.rest[1:at], at+1)
				return nil
			}
		}
	}
	return errors.New("a < is not closed by a >")
}
