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

// unpack returns a reader of r's content, uncompressed, and in UTF-8 if it was wider.
func unpack(r io.Reader) (io.Reader, error) {
	start, r, err := peek(r)
	if err == nil && strings.HasPrefix(start, gzipMagic) {
		if r, err = gzip.NewReader(r); err != nil {
			return nil, explainGzip(err)
		}
		start, r, err = peek(gzipReader{r})
	}
	if err != nil {
		return nil, err
	}
	switch start {
	case "PK\x03\x04", "\xd0\xcf\x11\xe0":
		return nil, Errorf("the file is a workbook or an archive: save the table as CSV")
	case "\x1f\x8b\x08\x00", "\x1f\x8b\x08\x08", "BZh9", "\xfd7zX", "\x28\xb5\x2f\xfd": // gzip again, bzip2, xz, zstd
		return nil, Errorf("the file is compressed with something other than one layer of gzip: unpack it first")
	}
	if wide := wideEncoding(start); wide != nil {
		r = wide.NewDecoder().Reader(r)
	}
	return r, nil
}

// gzipReader words the errors of package gzip as faults of the file.
type gzipReader struct{ io.Reader }

func (r gzipReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	return n, explainGzip(err)
}

func explainGzip(err error) error {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return Errorf("the gzip data is cut short")
	case errors.Is(err, gzip.ErrHeader), errors.Is(err, gzip.ErrChecksum), errors.As(err, &corrupt):
		return Errorf("the gzip data is damaged (%v)", err)
	}
	return err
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
