package main

import (
	"strings"
	"testing"
	"time"
)

func TestTable(t *testing.T) {
	rows := []row{
		{"ahead", 1000, 4000, measurement{elapsed: time.Second, allocated: 256_000}, measurement{elapsed: 8 * time.Second}},
		{"behind", 10_000, 40_000, measurement{elapsed: time.Second, allocated: 6_400_000}, measurement{elapsed: time.Second / 2}},
	}
	var got strings.Builder
	printHeader(&got)
	for _, r := range rows {
		printRow(&got, r)
	}
	printSummary(&got, rows)

	const want = `| Workload           |   Nodes |    Edges | Ours (ms) | LEMON (ms) | Ratio | Memory (MB) | Allowance |
|:-------------------|--------:|---------:|----------:|-----------:|------:|------------:|----------:|
| ahead              |    1000 |     4000 |    1000.0 |     8000.0 |  8.00 |        0.26 |       50% |
| behind             |   10000 |    40000 |    1000.0 |      500.0 |  0.50 |        6.40 |      125% |

Ratio is LEMON's time over ours: geometric mean 2.00, worst 0.50 (behind).
Memory is what one solve allocates; the allowance is 64 bytes per edge plus 256 per node.
`
	if got.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}
