package report

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"
)

func renderText(d document) ([]byte, error) {
	var out bytes.Buffer
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for cells := range d.rows {
		for i, cell := range cells {
			cells[i] = printable(cell)
		}
		fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	if err := table.Flush(); err != nil {
		return nil, err
	}
	if out.Len() > 0 {
		fmt.Fprintln(&out)
	}
	for _, remark := range d.remarks() {
		fmt.Fprintln(&out, remark)
	}
	fmt.Fprintln(&out, d.summary())
	return out.Bytes(), nil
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
