package primitive

// Hash is a one-to-one hash: the output function of SplitMix64. It stands in
// for chance where results must be the same on every run.
func Hash(x int64) uint64 {
	z := uint64(x) + 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
