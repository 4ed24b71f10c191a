package graphio

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"
)

func renderText(r report) ([]byte, error) {
	var out bytes.Buffer
	if len(r.Edges) > 0 {
		table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
		writeRow := func(from, to, weight, copies string) {
			fmt.Fprint(table, printable(from), "\t", printable(to))
			if r.headings.weight != "" {
				fmt.Fprint(table, "\t", printable(weight))
			}
			if r.repeatsAnEdge() {
				fmt.Fprint(table, "\t", copies)
			}
			fmt.Fprintln(table)
		}
		writeRow(r.headings.from, r.headings.to, r.headings.weight, "copies")
		for _, e := range r.Edges {
			writeRow(e.From, e.To, formatNumber(e.Weight), strconv.FormatInt(e.Count, 10))
		}
		if err := table.Flush(); err != nil {
			return nil, err
		}
		fmt.Fprintln(&out)
	}
	fmt.Fprintln(&out, summary(r))
	return out.Bytes(), nil
}

// summary comes last, where it stays in sight below a long table.
func summary(r report) string {
	edges, quality := "edges", "optimal"
	if r.Size == 1 {
		edges = "edge"
	}
	if r.repeatsAnEdge() {
		edges += fmt.Sprintf(" (%d distinct)", len(r.Edges))
	}
	if r.Gap > 0 {
		quality = "within " + formatNumber(r.Gap) + " of the optimum"
	}
	if r.Verified {
		quality += ", verified"
	}
	return fmt.Sprintf("%d %s, total weight %s (%s)", r.Size, edges, formatNumber(r.Weight), quality)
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
