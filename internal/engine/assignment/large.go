package assignment

import (
	"errors"

	"github.com/blossom/blossom/internal/engine/events"
)

type largeSearch struct {
	*Engine
	lists   []shortlist // by row
	work    int         // not yet charged to the monitor
	rereads int

	readers   []reader  // the first is the calling goroutine's
	band      int       // how many rows are read together
	kept      [][]int64 // by band, of a slow matrix
	keptBands int

	// The present search. The queue has columns, and then a row for the columns beyond its shortlist.
	queue   *events.Queue
	reached []int32 // columns
	entry   []int64 // by column: the weight by which it was reached
	bases   []int64 // by row: its distance plus its dual
	fresh   []int32 // by row: the search in which it was last read
	count   int32   // of searches
	end     ending
	// fromUnused is set while a search runs from the columns that no row needs to those that have a price and no row.
	fromUnused bool
}

var errSlow = errors.New("the searches are going badly")

// solveLarge hopes that the shortlists at the first prices hold most of the answer. If not, it finds better prices.
func (e *Engine) solveLarge() error {
	s := newLargeSearch(e)
	defer s.queue.Release()
	err := s.listAll()
	if err == nil && s.isSquare() && s.isLopsided() {
		err = s.reduceColumns()
	}
	if err == nil {
		err = s.settleAll(true)
	}
	if err != errSlow {
		return err
	}
	if s.Columns >= 4*s.Rows {
		if wanted, err := s.wantedColumns(); err != nil {
			return err
		} else if len(wanted) <= s.Columns/3 {
			return s.solveOn(wanted)
		}
	}
	return s.solveByAuction()
}

func (s *largeSearch) solveByAuction() error {
	if err := s.auction(); err != nil {
		return err
	}
	if err := s.reduceColumns(); err != nil {
		return err
	}
	if err := s.settleAll(false); err != nil || s.Crowded != nil {
		return err
	}
	return s.clearUnusedPrices()
}

func newLargeSearch(e *Engine) *largeSearch {
	e.allocate(lanes)
	s := &largeSearch{
		Engine: e, lists: make([]shortlist, e.Rows), queue: events.NewQueue(e.Columns + e.Rows),
		entry: make([]int64, e.Columns), bases: make([]int64, e.Rows), fresh: make([]int32, e.Rows),
	}
	s.makeReaders()
	fill(s.distance, unreached)
	return s
}

// isLopsided reports whether many columns are on no shortlist.
func (s *largeSearch) isLopsided() bool {
	listed, count := make([]bool, s.Columns), 0
	for i := range s.lists {
		for _, j := range s.lists[i].columns[:s.lists[i].length] {
			if !listed[j] {
				listed[j], count = true, count+1
			}
		}
	}
	return count < s.Columns-s.Columns/8
}

// settleAll settles every row, or finds a crowd. If it may give up, it does so
// with errSlow when it has done about as much work as an auction would.
func (s *largeSearch) settleAll(mayGiveUp bool) error {
	waiting := s.bidExactly()
	begun := s.monitor.Work()
	for i, row := range waiting {
		s.monitor.Remaining(int64(len(waiting) - i))
		if err := s.settle(row); err != nil || s.Crowded != nil {
			return err
		}
		if mayGiveUp && s.monitor.Work()-begun > s.patience(len(waiting)-i) {
			return errSlow
		}
	}
	return s.charge()
}

// patience is the work of reading each row once, and up to 16 times when few rows are left.
func (s *largeSearch) patience(waiting int) int64 {
	return int64(s.Rows) * int64(s.rowCost()) * int64(min(1+s.Rows/16/waiting, 16))
}

func (s *largeSearch) charge() error {
	work := s.work
	if s.work = 0; s.readers[0].err != nil {
		return s.readers[0].err
	}
	return s.monitor.Spend(work)
}
