package text

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// wideEncoding returns the UTF-16 or UTF-32 that a file's first four bytes
// show, or nil. Without a byte-order mark, ASCII in UTF-16 shows by its zeros.
func wideEncoding(start string) encoding.Encoding {
	zerosFrom := func(i int) bool { return len(start) == 4 && start[i] == 0 && start[i+2] == 0 }
	switch {
	case start == "\xff\xfe\x00\x00", start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case strings.HasPrefix(start, "\xff\xfe"), zerosFrom(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(start, "\xfe\xff"), zerosFrom(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// A charset reads text that is not UTF-8 as Windows-1252, in which Excel
// saves CSV. It refuses what would come out garbled: a mix of the two, and the
// code pages of other scripts, which show by their runs of non-ASCII bytes.
type charset struct {
	hasUTF8      bool // beyond ASCII
	firstInvalid int  // the first line that is not UTF-8, or 0
}

// decode returns a block, which follows so many lines, in UTF-8.
func (c *charset) decode(block string, linesBefore int) (string, error) {
	isValid := utf8.ValidString(block)
	if isValid {
		c.hasUTF8 = c.hasUTF8 || !isASCII(block)
	} else if c.firstInvalid == 0 {
		c.firstInvalid = linesBefore + firstInvalidLine(block)
	}
	switch {
	case c.hasUTF8 && c.firstInvalid > 0, !isValid && !isWestern(block):
		return "", ErrorAt(c.firstInvalid, "the text is neither all UTF-8 nor Windows-1252: save the file as UTF-8")
	case isValid:
		return block, nil
	}
	return charmap.Windows1252.NewDecoder().String(block)
}

func isASCII(text string) bool {
	var bits byte
	for ; len(text) >= 8; text = text[8:] {
		bits |= text[0] | text[1] | text[2] | text[3] | text[4] | text[5] | text[6] | text[7]
	}
	for i := range len(text) {
		bits |= text[i]
	}
	return bits < utf8.RuneSelf
}

func isWestern(text string) bool {
	const longestRun = 2 // as in "ção"
	run := 0
	for at, r := range text {
		if r < utf8.RuneSelf {
			run = 0
			continue
		}
		run++
		isUTF8, isUnassigned := r != utf8.RuneError, charmap.Windows1252.DecodeByte(text[at]) == utf8.RuneError
		if isUTF8 || isUnassigned || run > longestRun {
			return false
		}
	}
	return true
}

func firstInvalidLine(text string) (number int) {
	for line := range strings.Lines(text) {
		if number++; !utf8.ValidString(line) {
			break
		}
	}
	return number
}
