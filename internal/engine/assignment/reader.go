package assignment

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// A reader is one goroutine's means to read rows.
type reader struct {
	buffer []int64 // a band of rows, each as long as the prices
	err    error
}

// slowBand is how many rows of a slow matrix are read together. If they are the caller's columns, they fill a line of the cache.
const slowBand = 8

// entriesPerWorker is the size of matrix that repays another core.
const entriesPerWorker = 1 << 17

func (s *largeSearch) makeReaders() {
	workers := 1
	if s.Concurrent {
		workers = control.WorkersFor(int(min(int64(s.Rows)*int64(s.Columns)/entriesPerWorker, int64(s.Rows/16))))
	}
	if s.band = 1; s.Slow {
		s.band = min(slowBand, 1+s.Rows/2)
		s.kept = make([][]int64, (s.Rows+s.band-1)/s.band)
	}
	s.readers = make([]reader, workers)
	for i := range s.readers {
		s.readers[i].buffer = slices.Repeat([]int64{Forbidden}, s.band*len(s.Price))
	}
}

// readBand returns so many rows from first. After an error they forbid everything.
func (s *largeSearch) readBand(r *reader, first, count int) []int64 {
	if s.Slow && s.kept[first/s.band] != nil {
		return s.kept[first/s.band][first%s.band*len(s.Price):]
	}
	if err := s.Read(first, min(count, s.Rows-first), r.buffer, len(s.Price)); err != nil {
		r.err = err
		fill(r.buffer, Forbidden)
	}
	return r.buffer
}

// readAgain returns a row. If that is slow it keeps the row's band, as long as that takes less memory than the matrix.
func (s *largeSearch) readAgain(row int32) []int64 {
	r, band := &s.readers[0], int(row)/s.band
	if s.Slow && s.kept[band] == nil && s.keptBands < len(s.kept)*2/3 {
		s.kept[band], s.keptBands = slices.Clone(s.readBand(r, band*s.band, s.band)), s.keptBands+1
	}
	return s.readBand(r, int(row), 1)[:len(s.Price)]
}

// rowCost is the work of reading a row, beside that of following one entry of a shortlist.
func (s *largeSearch) rowCost() int { return 64 + s.Columns/8 }

// eachRow visits every row, on as many goroutines as there are readers.
func (s *largeSearch) eachRow(visit func(worker int, row int32, weights []int64)) error {
	rowsPerJob := max(1<<16/s.Columns/s.band, 1) * s.band
	err := control.InParallel(len(s.readers), (s.Rows+rowsPerJob-1)/rowsPerJob, s.monitor, func(worker, job int) int {
		r, end := &s.readers[worker], min((job+1)*rowsPerJob, s.Rows)
		for first := job * rowsPerJob; first < end && r.err == nil; first += s.band {
			band := s.readBand(r, first, s.band)
			for i := range min(s.band, end-first) {
				visit(worker, int32(first+i), band[i*len(s.Price):][:len(s.Price)])
			}
		}
		return rowsPerJob * s.rowCost()
	})
	for _, r := range s.readers {
		if err == nil {
			err = r.err
		}
	}
	return err
}
