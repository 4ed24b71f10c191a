package text_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/testkit/readtest"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestReadEncodings(t *testing.T) {
	const file, edges = "from,to,weight\nKöln,Liège,2\n", "Köln-Liège:2"
	encode := func(e encoding.Encoding) string {
		encoded, err := e.NewEncoder().String(file)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	readtest.Check(t, []readtest.Case{
		{Name: "UTF-8 with mark", File: encode(unicode.UTF8BOM), Edges: edges},
		{Name: "UTF-16LE", File: encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), Edges: edges},
		{Name: "UTF-16BE", File: encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)), Edges: edges},
		{Name: "UTF-16LE unmarked", File: encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)), Edges: edges},
		{Name: "UTF-16BE unmarked", File: encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)), Edges: edges},
		{Name: "UTF-32", File: encode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)), Edges: edges},
		{Name: "Windows-1252", File: encode(charmap.Windows1252), Edges: edges},
		{Name: "CRLF", File: strings.ReplaceAll(file, "\n", "\r\n"), Edges: edges},
		{Name: "CR", File: strings.ReplaceAll(file, "\n", "\r"), Edges: edges},
		{Name: "DOS end mark", File: file + "\x1a", Edges: edges},
		{Name: "mixed", File: file + "K\xf6ln,Bonn,1\n", Err: "line 3: the text is neither"},
		{Name: "unknown code page", File: "a,b,1\n\xd1\xee\xf7\xe8,c,1\n", Err: "line 2: the text is neither"},
	})
}
