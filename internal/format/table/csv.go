package table

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// delimiters may separate the cells of a CSV file.
const delimiters = "\t;|,"

// csvSeparators names the delimiters in a message.
const csvSeparators = "a comma, semicolon or tab"

// splitCSV reads the first rows of a file with a delimiter between its cells.
func splitCSV(file *text.File, opts network.Options) (*table, error) {
	s := &csvSplitter{file: file, delimiter: detectDelimiter(file.Head())}
	s.quoted = newCSVReader(s, s.delimiter)
	t := &table{file: file, delimiter: s.delimiter, next: s.next}
	if err := t.loadSample(opts); err != nil {
		return nil, err
	}
	if len(t.rows) == 0 {
		return nil, text.Errorf("the file has only empty cells")
	}
	return t, nil
}

// A csvSplitter cuts up plain lines itself, which copies nothing, and leaves the rest to package csv.
type csvSplitter struct {
	file      *text.File
	delimiter rune
	quoted    *csv.Reader // reads from the splitter
	pending   string      // what it has yet to get of its line
	taken     int         // bytes of its row
}

func (s *csvSplitter) next(buffer []string) (row, error) {
	for {
		number, line, ok := s.file.NextLine()
		if !ok {
			return row{}, io.EOF
		}
		cells, ok := splitPlain(buffer[:0], line, byte(s.delimiter))
		if !ok {
			var err error
			if cells, err = s.splitQuoted(buffer[:0], number, line); err != nil {
				return row{}, err
			}
		}
		if len(cells) > 2 && strings.HasPrefix(cells[2], "{'") && strings.Contains(line, "'weight'") {
			weight, err := weightIn(strings.Join(cells[2:], ", "))
			if cells = append(cells[:2], weight); err != nil {
				return row{}, text.ErrorAt(number, "%w", err)
			}
		}
		if r := (row{number, cells}); r.width() > 0 {
			return r, nil
		}
		buffer = cells
	}
}

// splitPlain fails if a quote does more than enclose a whole cell with no delimiter in it.
func splitPlain(cells []string, line string, delimiter byte) (_ []string, ok bool) {
	start, quotes := 0, 0
	for at := 0; at <= len(line); at++ {
		if at < len(line) && line[at] != delimiter {
			if line[at] == '"' {
				quotes++
			}
			continue
		}
		cell := line[start:at]
		if quotes > 0 {
			if quotes != 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
				return nil, false
			}
			cell = cell[1 : len(cell)-1]
		}
		cells, start, quotes = append(cells, trimmed(cell)), at+1, 0
	}
	return cells, true
}

// trimmed spares most cells a call.
func trimmed(cell string) string {
	if cell != "" && cell[0]-'!' <= '~'-'!' && cell[len(cell)-1]-'!' <= '~'-'!' {
		return cell
	}
	return strings.TrimSpace(cell)
}

func (s *csvSplitter) splitQuoted(cells []string, number int, line string) ([]string, error) {
	s.pending, s.taken = line+"\n", 0
	record, err := s.quoted.Read()
	switch {
	case errors.Is(err, csv.ErrBareQuote) && text.IsComment(line):
		return append(cells, strings.TrimSpace(line)), nil
	case errors.Is(err, csv.ErrBareQuote):
		return nil, text.ErrorAt(number, `a cell with a " in it must be in quotes, with the " doubled`)
	case err != nil:
		return nil, text.ErrorAt(number, "a quoted cell is not closed, or has text after its closing quote")
	}
	for _, cell := range record {
		cells = append(cells, trimmed(cell))
	}
	return cells, nil
}

// Read gives at most a line, so that package csv takes no more of the file than its row.
func (s *csvSplitter) Read(p []byte) (int, error) {
	if s.pending == "" {
		_, line, ok := s.file.NextLine()
		if !ok || s.taken > text.MaxLineBytes {
			return 0, io.EOF
		}
		s.pending = line + "\n"
	}
	n := copy(p, s.pending)
	s.pending, s.taken = s.pending[n:], s.taken+n
	return n, nil
}

func newCSVReader(r io.Reader, delimiter rune) *csv.Reader {
	reader := csv.NewReader(r)
	reader.Comma = delimiter
	reader.FieldsPerRecord = -1
	reader.ReuseRecord = true
	reader.TrimLeadingSpace = delimiter != '\t' // which would swallow empty cells
	return reader
}

// detectDelimiter returns the delimiter that splits the most rows evenly. The
// comma loses ties, as it is the likeliest to stand inside a name or a number.
func detectDelimiter(head string) rune {
	best, mostRows := ',', 0
	for _, delimiter := range delimiters {
		if rows := evenlySplitRows(head, delimiter); rows > mostRows {
			best, mostRows = delimiter, rows
		}
	}
	return best
}

// evenlySplitRows returns the most rows, at the start of a file, that the delimiter
// splits into the same number of cells, two or more.
func evenlySplitRows(head string, delimiter rune) int {
	const widest = 1 << 20 // package csv needs 40 bytes for each cell
	if strings.Count(head, string(delimiter)) > 2*widest {
		head = head[:widest]
	}
	reader := newCSVReader(strings.NewReader(head), delimiter)
	rowsByWidth := map[int]int{}
	most := 0
	for range sampledRows {
		cells, err := reader.Read()
		if err == io.EOF {
			break
		}
		if err == nil && len(cells) > 1 {
			rowsByWidth[len(cells)]++
			most = max(most, rowsByWidth[len(cells)])
		}
	}
	return most
}
