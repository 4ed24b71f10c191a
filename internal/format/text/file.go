package text

import (
	"errors"
	"io"
	"iter"
	"strings"
)

// A File is a stream of text in UTF-8 with "\n" line ends, however it was stored. Every
// format is read from one, so none of them deals with compression or encodings.
//
// A fault in the stream just ends it, so whoever opens a File must ask [File.Err] before
// trusting what was made of it. A string from a File keeps its whole block alive.
type File struct {
	blocks blockReader
	head   string
	blank  int    // lines before the head
	unread string // of the current block
	line   int    // the number of the last line that was returned
	watch  func() error
	err    error
}

// ErrEmpty is the cause of the error for a file with nothing but white space.
var ErrEmpty = errors.New("the file is empty")

// Open reads the head of a file, and refuses one that is empty or binary. An error of r is returned as it is.
func Open(r io.Reader) (*File, error) {
	const headBytes = 1 << 20
	source, err := unpack(r)
	if err != nil {
		return nil, err
	}
	f := &File{blocks: blockReader{source: source}}
	var head []string
	for size := 0; size < headBytes; {
		block, ok := f.NextBlock()
		if !ok {
			break
		}
		if head == nil && strings.TrimSpace(block) == "" {
			f.blank = f.blocks.lines
		} else {
			head, size = append(head, block), size+len(block)+1
		}
	}
	if f.err == nil && head == nil {
		return nil, Errorf("%w", ErrEmpty)
	}
	f.head = strings.Join(head, "")
	f.unread, f.line = f.head, f.blank
	return f, f.err
}

// Head returns the first lines, up to a mebibyte or a little more, without consuming them.
func (f *File) Head() string { return f.head }

// Start returns as much of the head as is searched for the signs of a format.
func (f *File) Start() string {
	const window = 64 << 10
	return f.head[:min(len(f.head), window)]
}

// Preview returns the head as a file of its own.
func (f *File) Preview() *File {
	return &File{head: f.head, unread: f.head, blank: f.blank, line: f.blank}
}

// FirstLine returns the number of the head's first line.
func (f *File) FirstLine() int { return f.blank + 1 }

// Watch has check called before each further block is read. An error of it ends the stream.
func (f *File) Watch(check func() error) { f.watch = check }

// Err returns what ended the stream early, if anything did.
func (f *File) Err() error { return f.err }

// NextBlock consumes one or more whole lines.
func (f *File) NextBlock() (block string, ok bool) {
	for f.unread == "" {
		if f.err == nil && f.watch != nil {
			f.err = f.watch()
		}
		if f.err != nil {
			return "", false
		}
		block, err := f.blocks.next()
		if err != nil {
			if err != io.EOF {
				f.err = err
			}
			return "", false
		}
		f.unread = block
	}
	block, f.unread = f.unread, ""
	return block, true
}

// NextLine consumes a line, and returns it without its end.
func (f *File) NextLine() (number int, line string, ok bool) {
	if f.unread == "" {
		if f.unread, ok = f.NextBlock(); !ok {
			return 0, "", false
		}
	}
	if end := strings.IndexByte(f.unread, '\n'); end >= 0 {
		line, f.unread = f.unread[:end], f.unread[end+1:]
	} else {
		line, f.unread = f.unread, ""
	}
	f.line++
	return f.line, line, true
}

// Lines consumes the lines, and yields those that are not blank, trimmed, each with its number.
func (f *File) Lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line, ok := f.NextLine(); ok; number, line, ok = f.NextLine() {
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
		}
	}
}
