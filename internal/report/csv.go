package report

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strings"
)

func renderCSV(d document) ([]byte, error) {
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	for record := range d.records {
		w.Write(record) // its error is kept for Error
	}
	w.Flush()
	return out.Bytes(), w.Error()
}

var (
	// formulaStart also looks where a spreadsheet that is set for another separator starts a cell.
	formulaStart    = regexp.MustCompile(`(^|[;\t\n])([ "]*[-=+@])`)
	negativeDecimal = regexp.MustCompile(`^-\d+(\.\d+)?$`)
)

// textCell returns a name as a cell that no spreadsheet runs and no terminal obeys.
func textCell(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r != '\n' && r != '\t' && steersTerminal(r) }) {
		name = printable(name)
	}
	if !strings.ContainsAny(name, "-=+@") || negativeDecimal.MatchString(name) {
		return name
	}
	return formulaStart.ReplaceAllString(name, "$1'$2")
}
