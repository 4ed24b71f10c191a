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
	first := startTable(&got, group{name: "first", hasAllowance: true})
	first.add(rows[0])
	first.add(rows[1])
	first.finish()
	second := startTable(&got, group{name: "second"})
	second.add(rows[0])
	second.finish()

	const want = `### first

| Workload           |   Nodes |    Edges | Ours (ms) | LEMON (ms) | Ratio | Memory (MB) | Allowance |
|:-------------------|--------:|---------:|----------:|-----------:|------:|------------:|----------:|
| ahead              |    1000 |     4000 |    1000.0 |     8000.0 |  8.00 |        0.26 |       50% |
| behind             |   10000 |    40000 |    1000.0 |      500.0 |  0.50 |        6.40 |      125% |

Ratio is LEMON's time over ours: geometric mean 2.00, worst 0.50 (behind).
Memory is what one solve allocates. The allowance is 64 bytes per edge plus 256 per node.

### second

| Workload           |   Nodes |    Edges | Ours (ms) | LEMON (ms) | Ratio | Memory (MB) |
|:-------------------|--------:|---------:|----------:|-----------:|------:|------------:|
| ahead              |    1000 |     4000 |    1000.0 |     8000.0 |  8.00 |        0.26 |

Ratio is LEMON's time over ours: geometric mean 8.00, worst 8.00 (ahead).
Memory is what one solve allocates.

`
	if got.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}
