//go:build !noasm && !safe && !gccgo

package scale

import "golang.org/x/sys/cpu"

func convertRow(c *Converter, units []int64, weights []float64) (done int) {
	if whole := len(weights) &^ 3; cpu.X86.HasAVX2 && whole > 0 {
		done = convertRowAVX2(c, &units[0], &weights[0], whole)
	}
	return done + convertRowGo(c, units[done:], weights[done:])
}

// convertRowAVX2 is convertRowGo by fours.
//
//go:noescape
func convertRowAVX2(c *Converter, units *int64, weights *float64, n int) (done int)
