package report

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

func renderText(d document) ([]byte, error) {
	var out bytes.Buffer
	writeTable(&out, d)
	if out.Len() > 0 {
		fmt.Fprintln(&out)
	}
	for _, remark := range d.remarks() {
		fmt.Fprintln(&out, remark)
	}
	fmt.Fprintln(&out, d.summary())
	return out.Bytes(), nil
}

// widestColumn is the longest cell that the others make room for. A longer one just pushes its own row out.
const widestColumn = 200

// writeTable goes over the rows twice, first to measure them, so it holds none.
func writeTable(out *bytes.Buffer, d document) {
	var widths []int
	for cells := range d.rows {
		for i, cell := range cells {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if width := utf8.RuneCountInString(printable(cell)); width <= widestColumn {
				widths[i] = max(widths[i], width)
			}
		}
	}
	const gap = 2
	spaces := strings.Repeat(" ", widestColumn+gap)
	for cells := range d.rows {
		padding := 0
		for i, cell := range cells {
			cell = printable(cell)
			out.WriteString(spaces[:padding])
			out.WriteString(cell)
			padding = gap + max(0, widths[i]-utf8.RuneCountInString(cell))
		}
		out.WriteByte('\n')
	}
}

// quality says how far an answer can be trusted.
func quality(gap float64, verified bool) string {
	words := "optimal"
	if gap > 0 {
		words = "within " + formatNumber(gap) + " of the optimum"
	}
	if verified {
		words += ", verified"
	}
	return words
}

// formatNumber writes the shortest digits that identify x, with an exponent
// only where JSON would have one.
func formatNumber(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func printable(name string) string {
	if strings.ContainsFunc(name, steersTerminal) {
		return strconv.Quote(name)
	}
	return name
}
