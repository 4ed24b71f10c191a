package text

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"strings"
)

const gzipMagic = "\x1f\x8b"

// readSource returns the content of r, unpacked, and in UTF-8 if it was wider.
func readSource(r io.Reader) (string, error) {
	start, r, err := peek(r)
	switch {
	case err != nil:
		return "", err
	case strings.HasPrefix(start, gzipMagic):
		return readGzip(r)
	}
	return readUnpacked(r)
}

func readGzip(r io.Reader) (content string, err error) {
	unpacked, err := gzip.NewReader(r)
	if err == nil {
		content, err = readUnpacked(unpacked)
	}
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return "", Errorf("the gzip data is cut short")
	case errors.Is(err, gzip.ErrHeader), errors.Is(err, gzip.ErrChecksum), errors.As(err, &corrupt):
		return "", Errorf("the gzip data is damaged (%v)", err)
	}
	return content, err
}

func readUnpacked(r io.Reader) (string, error) {
	start, r, err := peek(r)
	if err != nil {
		return "", err
	}
	switch start {
	case "PK\x03\x04", "\xd0\xcf\x11\xe0":
		return "", Errorf("the file is a workbook or an archive: save the table as CSV")
	case "\x1f\x8b\x08\x00", "\x1f\x8b\x08\x08", "BZh9", "\xfd7zX", "\x28\xb5\x2f\xfd": // gzip again, bzip2, xz, zstd
		return "", Errorf("the file is compressed with something other than one layer of gzip: unpack it first")
	}
	if wide := wideEncoding(start); wide != nil {
		r = wide.NewDecoder().Reader(r)
	}
	var content boundedText
	_, err = io.Copy(&content, r)
	return content.text.String(), err
}

// peek returns up to four first bytes of r, and a reader of all of it.
func peek(r io.Reader) (string, io.Reader, error) {
	const length = 4
	start, err := io.ReadAll(io.LimitReader(r, length))
	if len(start) < length { // a terminal would wait for a second end of input
		return string(start), bytes.NewReader(start), err
	}
	return string(start), io.MultiReader(bytes.NewReader(start), r), err
}

// boundedText collects a file, and refuses it as soon as it proves binary or too large.
type boundedText struct {
	text      strings.Builder
	lineStart int // the offset of the unfinished last line
}

func (b *boundedText) Write(p []byte) (int, error) {
	const step = 64 << 10 // so that no overlong line hides inside one write
	for from := 0; from < len(p); from += step {
		if err := b.add(p[from:min(from+step, len(p))]); err != nil {
			return from, err
		}
	}
	return len(p), nil
}

func (b *boundedText) add(p []byte) error {
	offset := b.text.Len()
	if offset+len(p) > MaxFileBytes {
		return Errorf("the file is larger than the limit of %d GiB", MaxFileBytes>>30)
	}
	b.text.Grow(len(p)) // doubles, where Write alone would copy far more often
	b.text.Write(p)
	if at := bytes.IndexByte(p, 0); at >= 0 {
		return ErrorAt(b.lineAt(offset+at), "a NUL byte, so this is not a text file")
	}
	firstEnd := bytes.IndexAny(p, "\r\n")
	if firstEnd < 0 {
		firstEnd = len(p)
	}
	if offset+firstEnd-b.lineStart > maxLineBytes {
		return ErrorAt(b.lineAt(b.lineStart), "the line is longer than the limit of %d MiB", maxLineBytes>>20)
	}
	if firstEnd < len(p) {
		b.lineStart = offset + bytes.LastIndexAny(p, "\r\n") + 1
	}
	return nil
}

func (b *boundedText) lineAt(offset int) int {
	before := b.text.String()[:offset]
	return 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
}
