package text

import (
	"bytes"
	"io"
	"slices"
	"strings"
)

// blockBytes is about how much is read at a time: enough to hide the cost of a read, and still in cache.
const blockBytes = 64 << 10

// A blockReader cuts a stream into blocks of whole lines, in UTF-8 with "\n" line ends.
// It refuses the stream as soon as it proves binary or too large.
type blockReader struct {
	source  io.Reader // nil once it has ended
	pending []byte    // read, and not yet in a block
	size    int       // of all that was read
	lines   int       // in the blocks so far
	charset charset
}

// next returns io.EOF after the last block.
func (b *blockReader) next() (string, error) {
	if b.source == nil {
		return "", io.EOF
	}
	end, err := b.fill()
	if err != nil {
		return "", err
	}
	block := string(b.pending[:end])
	b.pending = b.pending[:copy(b.pending, b.pending[end:])]

	block = strings.ReplaceAll(block, "\r\n", "\n")
	block = strings.ReplaceAll(block, "\r", "\n")
	block = strings.ReplaceAll(block, byteOrderMark, "") // joined files have marks inside
	if b.source == nil {
		block = strings.TrimSuffix(block, "\x1a") // DOS's end-of-file mark
	}
	block, err = b.charset.decode(block, b.lines)
	b.lines += strings.Count(block, "\n")
	return block, err
}

// fill reads until a block's worth of whole lines is pending, or the rest of the stream, and returns their length.
func (b *blockReader) fill() (end int, err error) {
	for len(b.pending) < blockBytes || end == 0 {
		from := len(b.pending)
		b.pending = slices.Grow(b.pending, 512) // doubles as needed, so a small file stays cheap
		n, err := b.source.Read(b.pending[from:min(cap(b.pending), from+blockBytes)])
		b.pending, b.size = b.pending[:from+n], b.size+n
		if fault := b.check(from, end); fault != nil {
			return 0, fault
		}
		if err == io.EOF {
			b.source = nil
			return len(b.pending), nil
		} else if err != nil {
			return 0, err
		}
		from = max(from-1, 0)
		fresh := bytes.TrimSuffix(b.pending[from:], []byte("\r")) // whose "\n" may be yet to come
		if at := bytes.LastIndexAny(fresh, "\r\n"); at >= 0 {
			end = from + at + 1
		}
	}
	return end, nil
}

// check looks at what is pending from an offset on, where the unfinished line begins at lineStart.
func (b *blockReader) check(from, lineStart int) error {
	if b.size > MaxFileBytes {
		return Errorf("the file is larger than the limit of %d GiB", MaxFileBytes>>30)
	}
	if at := bytes.IndexByte(b.pending[from:], 0); at >= 0 {
		return ErrorAt(b.lineAt(from+at), "a NUL byte, so this is not a text file")
	}
	if line := b.pending[lineStart:]; len(line) > MaxLineBytes && !bytes.ContainsAny(line[:MaxLineBytes+1], "\r\n") {
		return ErrorAt(b.lineAt(lineStart), "the line is longer than the limit of %d MiB", MaxLineBytes>>20)
	}
	return nil
}

func (b *blockReader) lineAt(offset int) int {
	before := string(b.pending[:offset])
	return b.lines + 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
}
