//go:build !amd64 || noasm || safe || gccgo

package scale

func convertRow(c *Converter, units []int64, weights []float64) int {
	return convertRowGo(c, units, weights)
}
