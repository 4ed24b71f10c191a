package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"regexp"
	"slices"
	"strings"
)

// A page is the Markdown form of a file of examples. In an example's body, a
// comment between statements becomes prose, and a call of draw or save becomes its picture.
type page struct {
	bytes.Buffer
	pictures []string

	source []byte
	lines  *token.File
	file   *ast.File
}

func readPage(path string) (*page, error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.ParseComments)
	if err != nil {
		return nil, err
	}
	p := &page{source: source, lines: files.File(file.Pos()), file: file}
	fmt.Fprintf(p, "<!-- Generated from %s by \"go generate .\". Edit that file, not this one. -->\n", examplesPath)
	p.prose(file.Comments[0].Text())
	fmt.Fprintf(p, "\nThe steps are the examples in [%s](../%[1]s), so `go test .` checks their output. `go generate .` rebuilds this page.\n", examplesPath)
	for _, example := range doc.Examples(file) {
		p.example(example)
	}
	return p, nil
}

func (p *page) example(e *doc.Example) {
	p.prose("#" + e.Doc) // a heading one level down
	body := e.Code.(*ast.BlockStmt)
	from := body.Lbrace + 1
	for _, interruption := range p.interruptions(body) {
		p.code(from, interruption.Pos())
		from = interruption.End()
		if name, ok := pictureName(interruption); ok {
			p.pictures = append(p.pictures, name)
			fmt.Fprintf(p, "\n![%s](pictures/%s.svg)\n", strings.ReplaceAll(name, "-", " "), name)
		} else if text := interruption.(*ast.CommentGroup).Text(); !strings.HasPrefix(text, "Output:") {
			p.prose(text)
		}
	}
	fmt.Fprintf(p, "\nThis prints:\n\n```text\n%s```\n", e.Output)
}

// interruptions returns what ends a block of code: the body's pictures and top-level comments, in order.
func (p *page) interruptions(body *ast.BlockStmt) (found []ast.Node) {
	for _, statement := range body.List {
		if _, ok := pictureName(statement); ok {
			found = append(found, statement)
		}
	}
	for _, c := range p.file.Comments {
		if body.Pos() < c.Pos() && c.End() < body.End() && p.lines.Position(c.Pos()).Column == 2 {
			found = append(found, c)
		}
	}
	slices.SortFunc(found, func(a, b ast.Node) int { return int(a.Pos() - b.Pos()) })
	return found
}

// pictureName recognises the statements draw("name", …) and save("name", …).
func pictureName(n ast.Node) (name string, ok bool) {
	statement, ok := n.(*ast.ExprStmt)
	if !ok {
		return "", false
	}
	call, ok := statement.X.(*ast.CallExpr)
	if !ok || !slices.Contains([]string{"draw", "save"}, types.ExprString(call.Fun)) {
		return "", false
	}
	return strings.Trim(types.ExprString(call.Args[0]), `"`), true
}

var docLink = regexp.MustCompile(`\[(\w+\.[\w.]+)\]`)

func (p *page) prose(text string) {
	p.WriteString("\n" + docLink.ReplaceAllString(text, "`$1`"))
}

func (p *page) code(from, to token.Pos) {
	code := strings.TrimSpace(string(p.source[p.lines.Offset(from):p.lines.Offset(to)]))
	if code != "" {
		fmt.Fprintf(p, "\n```go\n%s\n```\n", strings.ReplaceAll(code, "\n\t", "\n"))
	}
}
