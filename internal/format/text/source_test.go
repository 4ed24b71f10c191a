package text_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestGzip(t *testing.T) {
	packed := readtest.Gzipped("a,b,1\n")
	readtest.Check(t, []readtest.Case{
		{Name: "whole", File: packed, Edges: "a-b:1"},
		{Name: "joined", File: packed + readtest.Gzipped("b,c,2\n"), Edges: "a-b:1 b-c:2"},
		{Name: "UTF-16 inside", File: readtest.Gzipped("\xff\xfe1\x00 \x002\x00"), Edges: "1-2:1"},
		{Name: "cut short", File: packed[:len(packed)-3], Err: "the gzip data is cut short"},
		{Name: "wrong checksum", File: packed[:len(packed)-8] + "12345678", Err: "the gzip data is damaged"},
		{Name: "twice", File: readtest.Gzipped(packed), Err: "unpack it first"},
		{Name: "limits apply unpacked", File: readtest.Gzipped("a,b\r" + strings.Repeat("x", 16<<20+1)), Err: "line 2: the line is longer than the limit of 16 MiB"},
	})
}
