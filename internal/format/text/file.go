package text

import (
	"io"
	"iter"
)

// A File is text in UTF-8 with "\n" line ends, however it was stored. Every format
// is read from one, so none of them deals with compression or encodings.
type File struct{ content string }

// Open refuses input that is empty, binary or over the limits. An error of r is returned as it is.
func Open(r io.Reader) (*File, error) {
	content, err := decode(r)
	if err != nil {
		return nil, err
	}
	return &File{content}, nil
}

// Start returns as much of the text as may be used to tell its format.
func (f *File) Start() string {
	const window = 64 << 10
	return f.content[:min(len(f.content), window)]
}

// Lines yields the lines that are not blank, trimmed, each with its number.
func (f *File) Lines() iter.Seq2[int, string] { return numberedLines(f.content) }

// All returns the whole text, for syntax that runs across lines.
func (f *File) All() string { return f.content }
