package assignment

import "slices"

// An auction, after Bertsekas: a row takes its best column from whoever has it,
// and raises the price until its second best is better by a step. Large steps
// find rough prices quickly, and smaller ones refine them. Here the prices are
// only a start for the exact search, so the auction may stop at any time.

const (
	stepRatio  = 5  // between one step and the next
	trialBids  = 4  // for each row, before a step is found too small
	phaseBids  = 64 // for each row, at most, at one step
	exactBids  = 2  // for each row, with no step
	finestStep = 16 // the last step is this many times less than a shortlist's spread
)

// auction leaves prices that are near the optimal ones.
func (s *largeSearch) auction() (err error) {
	// The step grows until it is large enough to seat nearly every row.
	step, waiting := max(s.spread(), 1), s.unsettled()
	for ; err == nil && len(waiting) > s.Rows/64 && step < heaviest/stepRatio; step *= stepRatio {
		waiting, err = s.bidUntil(waiting, step, trialBids*s.Rows, s.Rows/64)
	}
	for step /= stepRatio; err == nil && step > max(s.spread()/finestStep, 1); {
		s.unassignAll()
		step = max(step/stepRatio, 1)
		_, err = s.bidUntil(s.unsettled(), step, phaseBids*s.Rows, s.Rows/256)
	}
	return err
}

// spread returns how much worse the end of a typical shortlist is than its best.
func (s *largeSearch) spread() int64 {
	var spreads []int64
	for i := 0; i < s.Rows; i += 1 + s.Rows/32 {
		s.rereadRow(int32(i))
		if list := &s.lists[i]; list.length > 1 {
			_, best, _ := s.bestTwo(list)
			least := best
			for at, j := range list.columns[:list.length] {
				least = min(least, list.weights[at]-s.Price[j])
			}
			spreads = append(spreads, best-least)
		}
	}
	if slices.Sort(spreads); len(spreads) == 0 {
		return 0
	}
	return spreads[len(spreads)/2]
}

// lowerSurplus lowers all prices alike if more columns have one than there are
// rows to pay it, until that is not so. It returns the rows that must then bid again.
func (s *largeSearch) lowerSurplus(waiting []int32, step int64, few int) []int32 {
	prices, payers := s.entry[:0], len(waiting)
	for j, price := range s.Price[:s.Columns] {
		if price > 0 {
			prices = append(prices, price)
		}
		if s.owner[j] != none {
			payers++
		}
	}
	if len(prices)-payers <= few {
		return waiting
	}
	slices.Sort(prices)
	fall := prices[len(prices)-payers-1] + step
	for i, j := range s.Column {
		if s.settled[i] && (j == none || s.Price[j] < fall) {
			if s.Column[i], s.settled[i], waiting = none, false, append(waiting, int32(i)); j != none {
				s.owner[j] = none
			}
		}
	}
	for j := range s.Columns {
		s.Price[j] = max(s.Price[j]-fall, 0)
	}
	s.loosenBounds(fall)
	return waiting
}

func (s *largeSearch) unsettled() (rows []int32) {
	for i, settled := range s.settled {
		if !settled {
			rows = append(rows, int32(i))
		}
	}
	return rows
}

// bidExactly settles most rows by bids with no step, which keep the solution optimal. It returns the rest.
func (s *largeSearch) bidExactly() []int32 {
	waiting := s.unsettled()
	for bids, rereads := exactBids*s.Rows, s.rereads+s.Rows/4; len(waiting) > 0 && bids > 0 && s.rereads < rereads; {
		bids -= len(waiting)
		waiting = s.bidOnce(waiting, 0)
	}
	return waiting
}

// bidUntil stops when few enough rows are waiting, or after about so many bids.
func (s *largeSearch) bidUntil(waiting []int32, step int64, bids, few int) ([]int32, error) {
	for look := bids; len(waiting) > few && bids > 0; {
		bids -= len(waiting)
		if waiting = s.bidOnce(waiting, step); !s.isSquare() && (len(waiting) <= few || look-bids > s.Rows/2) {
			waiting = s.lowerSurplus(waiting, step, few)
			bids -= s.Rows / 8
			look = bids
		}
		if err := s.charge(); err != nil {
			return nil, err
		}
	}
	return waiting, nil
}

// bidOnce lets each of the rows bid, and returns those that are then waiting.
func (s *largeSearch) bidOnce(rows []int32, step int64) []int32 {
	waiting := rows[:0]
	for _, row := range rows {
		if outbid := s.bid(row, step); outbid != none {
			waiting = append(waiting, outbid)
		}
	}
	return waiting
}

// bid returns the row that loses its column, or none. That is the bidder itself if it can afford no column.
func (s *largeSearch) bid(row int32, step int64) (outbid int32) {
	list := &s.lists[row]
	at, best, second := s.bestTwo(list)
	if max(best, s.Idle) < list.bound-step {
		s.rereadRow(row)
		at, best, second = s.bestTwo(list)
	}
	if best <= s.Idle {
		if s.Idle == Forbidden {
			return row
		}
		s.give(row, none, s.Idle)
		return none
	}
	// A row with one good column need not pay all that it could, which would soon overflow.
	column, rise := list.columns[at], min(max(best-max(second, list.bound, s.Idle), 0), heaviest/64)+step
	if s.Price[column]+rise > safe/2 {
		return row
	}
	if outbid = s.owner[column]; outbid != none {
		s.Column[outbid], s.settled[outbid] = none, false
	}
	s.Price[column] += rise
	s.give(row, column, list.weights[at])
	return outbid
}

// bestTwo returns the place of the best column on a list, and the two best values. Among equals, it prefers a column with no row.
func (s *largeSearch) bestTwo(list *shortlist) (place int, best, second int64) {
	best, second = Forbidden, Forbidden
	for at, j := range list.columns[:list.length] {
		value := list.weights[at] - s.Price[j]
		if value > best || value == best && s.owner[j] == none {
			place = at
		}
		best, second = max(best, value), max(second, min(best, value))
	}
	s.work += listRoom / 2
	return place, best, second
}
