package assignment

import (
	"math/bits"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
)

// An ending is the nearest way found so far to end a search: a column with no row, or else a row that goes idle.
type ending struct {
	distance    int64
	column, row int32
}

// settle gives a row a column, or leaves it idle, by a shortest augmenting path.
func (s *largeSearch) settle(root int32) error {
	s.begin()
	s.scan(root, heaviest) // a dual that is high enough
	if err := s.run(); err != nil {
		return err
	}
	if s.end.distance == unreached {
		s.noteCrowd(root)
		return nil
	}
	s.augment()
	return s.raisePrices(s.end.distance)
}

// clearUnusedPrices follows an auction, which may leave a column with a price and
// no row. Each search brings a row to one such column, or its price down to 0.
// It starts from every idle row, and from every column at the cost of its price.
func (s *largeSearch) clearUnusedPrices() error {
	for s.fromUnused = true; ; {
		s.begin()
		for j := range int32(s.Columns) {
			if s.owner[j] == none {
				s.reach(j, s.Price[j], none, 0)
			}
		}
		if s.end.column == none {
			return nil
		}
		for i, j := range s.Column {
			if j == none {
				s.scan(int32(i), s.Idle)
			} else {
				s.reach(j, s.Price[j], none, 0)
			}
		}
		s.work += s.Rows + s.Columns
		if err := s.run(); err != nil {
			return err
		}
		s.augment()
		for j := range s.Columns {
			s.Price[j] -= min(s.distance[j], s.end.distance, s.Price[j])
		}
		s.loosenBounds(s.end.distance)
	}
}

func (s *largeSearch) begin() {
	for _, j := range s.reached {
		s.distance[j] = unreached
	}
	s.queue.Reset()
	s.reached, s.scanned, s.end, s.count = s.reached[:0], s.scanned[:0], ending{unreached, none, none}, s.count+1
}

// run is Dijkstra's algorithm, until nothing is nearer than the ending.
func (s *largeSearch) run() error {
	for s.queue.Now() < s.end.distance {
		next := int32(s.queue.Next())
		switch now := s.queue.Now(); {
		case next == none || now >= s.end.distance:
			return s.charge()
		case now > safe:
			return control.ErrOverflow
		case int(next) < s.Columns:
			s.scanned = append(s.scanned, next)
			s.scan(s.owner[next], now+s.value(s.owner[next]))
		default:
			s.lookFurther(next - int32(s.Columns))
			if err := s.charge(); err != nil {
				return err
			}
		}
	}
	return s.charge()
}

// scan follows a row's shortlist. The other columns wait in the queue, at the least distance that they could have.
func (s *largeSearch) scan(row int32, base int64) {
	list := &s.lists[row]
	for at, j := range list.columns[:list.length] {
		if distance := base - list.weights[at] + s.Price[j]; distance < min(s.distance[j], s.end.distance) {
			s.reach(j, distance, row, list.weights[at])
		}
	}
	if base-s.Idle < s.end.distance && !s.fromUnused {
		s.end = ending{base - s.Idle, none, row}
	}
	if s.bases[row] = base; base-list.bound < s.end.distance {
		s.queue.Push(blossomdata.Vertex(s.Columns)+blossomdata.Vertex(row), max(base-list.bound, s.queue.Now()))
	}
	s.work += listRoom
}

func (s *largeSearch) reach(column int32, distance int64, row int32, weight int64) {
	if distance >= min(s.distance[column], s.end.distance) {
		return
	}
	if s.distance[column] == unreached {
		s.reached = append(s.reached, column)
	}
	s.distance[column], s.parent[column], s.entry[column] = distance, int64(row), weight
	if s.owner[column] != none {
		s.queue.Push(blossomdata.Vertex(column), distance)
	} else if !s.fromUnused || s.Price[column] > 0 {
		s.end = ending{distance, column, none}
	}
}

// lookFurther renews a row's shortlist. If that has not been enough, it follows the whole row.
func (s *largeSearch) lookFurther(row int32) {
	weights, base := s.rereadRow(row), s.bases[row]
	if s.fresh[row] != s.count && base-s.lists[row].bound > s.queue.Now() {
		s.fresh[row] = s.count
		s.scan(row, base)
		return
	}
	for start, above := -lanes, uint32(0); start < len(weights); {
		for start, above = nextAbove(weights, s.Price, start+lanes, base-s.end.distance); above != 0; above &= above - 1 {
			j := start + bits.TrailingZeros32(above)
			s.reach(int32(j), base-weights[j]+s.Price[j], row, weights[j])
			s.work++
		}
	}
}

// augment moves each row on the path to the ending along by one column.
func (s *largeSearch) augment() {
	column := s.end.column
	if column == none {
		column = s.give(s.end.row, none, s.Idle)
	}
	for column != none && s.parent[column] != none {
		column = s.give(int32(s.parent[column]), column, s.entry[column])
	}
	if column != none {
		s.owner[column] = none
	}
}
