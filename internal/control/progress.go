package control

import "math"

// Begin fixes the number of steps in the solve, and reports that none is done.
func (m *Monitor) Begin(total int64) {
	m.total, m.endedAt = total, 0
	m.report(0)
}

// Remaining notes that so many steps are left, and now and then reports it. A
// solve that starts over, on other weights for instance, is silent until it has
// caught up, and the last step is held back for Finish.
func (m *Monitor) Remaining(steps int64) {
	if done := m.total - max(steps, 1); done > m.done && m.work >= m.nextReport {
		m.report(done)
	}
}

// Unmatched is Remaining for a search that has so many trees still to end. The
// fewer they are, the further each must grow, so every halving of their number
// counts the same. The share of the last few is kept for any searches that
// follow, and shrinks as the work grows.
func (m *Monitor) Unmatched(trees int64) {
	const lastFew = 8
	if m.Report == nil {
		return
	}
	if trees == 0 && m.endedAt == 0 {
		m.endedAt = m.work
	}
	if m.work < m.nextReport {
		return
	}
	left := math.Log(float64(trees+lastFew)) / math.Log(float64(m.total+lastFew))
	if m.endedAt > 0 {
		left = math.Log(lastFew) / math.Log(float64(m.total+lastFew)) * math.Sqrt(float64(m.endedAt)/float64(m.work))
	}
	m.Remaining(int64(math.Ceil(left * float64(m.total))))
}

// Finish reports that every step is done.
func (m *Monitor) Finish() { m.report(m.total) }

func (m *Monitor) report(done int64) {
	m.done, m.nextReport = done, m.work+stride
	if m.Report != nil {
		m.Report(done, m.total)
	}
}
