package graphml

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// A document walks the elements of an XML file. Package xml knows only the five entities
// of XML itself and follows no reference, so nothing is expanded or fetched.
type document struct {
	decoder *xml.Decoder
	source  *source
	open    []xml.Name
}

const maxNesting = 200

func newDocument(file *text.File) *document {
	d := &document{source: &source{file: file}}
	d.decoder = xml.NewDecoder(d.source)
	d.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // a File is decoded already
	return d
}

// source feeds the decoder, which would hold a token of any length.
type source struct {
	file  *text.File
	block string
	taken int // since the last token
}

var errLongToken = fmt.Errorf("a tag or a text is longer than the limit of %d MiB", text.MaxLineBytes>>20)

func (s *source) Read(p []byte) (int, error) {
	if s.block == "" {
		var ok bool
		if s.block, ok = s.file.NextBlock(); !ok {
			return 0, io.EOF
		}
	}
	n := copy(p, s.block)
	if s.block, s.taken = s.block[n:], s.taken+n; s.taken > text.MaxLineBytes {
		return 0, errLongToken
	}
	return n, nil
}

func (d *document) line() int {
	line, _ := d.decoder.InputPos()
	return line + d.source.file.FirstLine() - 1
}

// next returns the next token within the innermost open element, or nil at its end.
func (d *document) next() (xml.Token, error) {
	d.source.taken = 0
	token, err := d.decoder.RawToken() // faster than Token, and namespaces do not matter here
	switch t := token.(type) {
	case xml.StartElement:
		if d.open = append(d.open, t.Name); len(d.open) > maxNesting {
			return nil, fmt.Errorf("elements are nested deeper than the limit of %d", maxNesting)
		}
	case xml.EndElement:
		if last := len(d.open) - 1; last >= 0 && d.open[last] == t.Name {
			d.open = d.open[:last]
			return nil, nil
		}
		return nil, fmt.Errorf("the end tag %s closes no element of that name", text.Excerpt(t.Name.Local))
	}
	if err == io.EOF && len(d.open) == 0 {
		return nil, nil
	}
	return token, err
}

// eachChild calls read for each element within the innermost open one. It must read to that element's end.
func (d *document) eachChild(read func(xml.StartElement) error) error {
	for {
		token, err := d.next()
		if start, ok := token.(xml.StartElement); ok {
			err = read(start)
		}
		if err != nil || token == nil {
			return err
		}
	}
}

func (d *document) skip() error {
	return d.eachChild(func(xml.StartElement) error { return d.skip() })
}

// content is what an element holds: its own text, or the parts of one of yEd's drawings.
type content struct {
	text, label string
	geometry    xml.StartElement
}

func (d *document) content() (c content, err error) {
	var own []byte
	for {
		token, err := d.next()
		switch t := token.(type) {
		case xml.CharData:
			if own = append(own, t...); len(own) > text.MaxLineBytes {
				err = errLongToken
			}
		case xml.StartElement:
			err = d.addPart(&c, t)
		}
		if err != nil || token == nil {
			c.text = strings.TrimSpace(string(own))
			return c, err
		}
	}
}

// addPart keeps the first label and the first geometry.
func (d *document) addPart(c *content, e xml.StartElement) error {
	part, err := d.content()
	switch e.Name.Local {
	case "NodeLabel", "EdgeLabel":
		part.label = part.text
	case "Geometry":
		part.geometry = e
	}
	if c.label == "" {
		c.label = part.label
	}
	if c.geometry.Attr == nil {
		c.geometry = part.geometry
	}
	return err
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

// explain words an error at the line where the reading stopped.
func (d *document) explain(err error) error {
	var syntax *xml.SyntaxError
	isSyntax := errors.As(err, &syntax)
	switch {
	case err == io.EOF, isSyntax && strings.HasPrefix(syntax.Msg, "unexpected EOF"):
		err = errors.New("the file ends before its GraphML does: is it cut short?")
	case isSyntax && strings.HasPrefix(syntax.Msg, "invalid character entity"):
		err = fmt.Errorf("%s: no entity is expanded, and a plain & is written &amp;", text.Excerpt(syntax.Msg))
	case isSyntax:
		err = fmt.Errorf("this is not valid XML: %s", text.Excerpt(syntax.Msg))
	}
	return text.ErrorAt(d.line(), "%w", err)
}
