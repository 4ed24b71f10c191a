package graphio_test

import (
	"compress/gzip"
	"strings"
	"testing"
)

func gzipped(content string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	w.Write([]byte(content))
	w.Close()
	return packed.String()
}

func TestGzip(t *testing.T) {
	packed := gzipped("a,b,1\n")
	checkReads(t, []readCase{
		{name: "whole", file: packed, edges: "a-b:1"},
		{name: "joined", file: packed + gzipped("b,c,2\n"), edges: "a-b:1 b-c:2"},
		{name: "UTF-16 inside", file: gzipped("\xff\xfe1\x00 \x002\x00"), edges: "1-2:1"},
		{name: "cut short", file: packed[:len(packed)-3], err: "the gzip data is cut short"},
		{name: "wrong checksum", file: packed[:len(packed)-8] + "12345678", err: "the gzip data is damaged"},
		{name: "twice", file: gzipped(packed), err: "unpack it first"},
		{name: "limits apply unpacked", file: gzipped("a,b\r" + strings.Repeat("x", 16<<20+1)), err: "line 2: the line is longer than the limit of 16 MiB"},
	})
}
