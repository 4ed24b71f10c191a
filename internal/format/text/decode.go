package text

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// ErrEmpty is the cause of the error for a file with nothing but white space.
var ErrEmpty = errors.New("the file is empty")

// decode returns all of r as UTF-8 with "\n" line ends.
func decode(r io.Reader) (string, error) {
	text, err := readSource(r)
	if err != nil {
		return "", err
	}
	text = strings.ReplaceAll(text, "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	text = strings.ReplaceAll(text, byteOrderMark, "") // joined files have marks inside
	text = strings.TrimSuffix(text, "\x1a")            // DOS's end-of-file mark
	if strings.TrimSpace(text) == "" {
		return "", Errorf("%w", ErrEmpty)
	}
	return decodeLegacy(text)
}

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

// decodeLegacy reads text that is not UTF-8 as Windows-1252, in which Excel
// saves CSV. It refuses what would come out garbled: a mix of the two, and the
// code pages of other scripts, which show by their runs of non-ASCII bytes.
func decodeLegacy(text string) (string, error) {
	if utf8.ValidString(text) {
		return text, nil
	}
	const longestWesternRun = 2 // as in "ção"
	run := 0
	for at, r := range text {
		if r < utf8.RuneSelf {
			run = 0
			continue
		}
		run++
		isUTF8, isUnassigned := r != utf8.RuneError, charmap.Windows1252.DecodeByte(text[at]) == utf8.RuneError
		if isUTF8 || isUnassigned || run > longestWesternRun {
			return "", ErrorAt(firstInvalidLine(text), "the text is neither all UTF-8 nor Windows-1252: save the file as UTF-8")
		}
	}
	return charmap.Windows1252.NewDecoder().String(text)
}

func firstInvalidLine(text string) int {
	for number, line := range numberedLines(text) {
		if !utf8.ValidString(line) {
			return number
		}
	}
	return 0
}
