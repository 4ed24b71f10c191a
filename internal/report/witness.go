package report

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// ShowWitness makes the scene show why there is no answer, if err holds a witness.
func ShowWitness(s *picture.Scene, err error) bool {
	return show(s, err, showTutteSet) || show(s, err, showBarrier) || show(s, err, showNegativeCycle) ||
		show(s, err, showOddComponent) || show(s, err, showDisconnected) || show(s, err, showDeadEnd) ||
		rowsOf(s.Graph) > 0 && show(s, err, showHallSet)
}

func show[E error](s *picture.Scene, err error, draw func(*picture.Scene, E)) bool {
	var witness E
	if !errors.As(err, &witness) || primitive.IsNil(witness) {
		return false
	}
	draw(s, witness)
	return true
}

func showTutteSet(s *picture.Scene, e *weighted.InfeasibleError) {
	s.Witness = picture.Witness{Removed: e.Barrier, Colours: func(group []graph.Node) bool { return len(group)%2 == 1 }}
	groups := message.Count(e.OddComponents, "coloured group")
	s.Caption = fmt.Sprintf("No matching has more than %s.\n", message.Count(e.Largest, "edge"))
	if len(e.Barrier) == 0 {
		s.Caption += fmt.Sprintf("The graph has %s of odd size, and each leaves a node unmatched.", groups)
	} else {
		s.Caption += fmt.Sprintf("Removing %s leaves %s of odd size.\nEach group needs a dark node as a partner, so %s must go unmatched.",
			message.Count(len(e.Barrier), "dark node"), groups, message.Count(e.OddComponents-len(e.Barrier), "node"))
	}
}

func showBarrier(s *picture.Scene, e *degree.InfeasibleError) {
	s.Witness = picture.Witness{Removed: e.Inner, Needy: e.Outer}
	switch {
	case e.Smallest() > 0:
		s.Caption = fmt.Sprintf("The bounds need at least %s.\nThe dark and yellow nodes limit how many can serve both their ends.", message.Count(e.Smallest(), "edge"))
		return
	case e.Need == 0 && e.OddComponents == 0:
		s.Caption = fmt.Sprintf("The bounds allow at most %s.\nThe dark nodes have no room for more, and the yellow ones no more edges.", message.Count(e.Largest, "edge"))
		return
	}
	s.Caption, s.Witness.Local = "No choice of edges meets the bounds.", e.OddComponents == 0
	if len(e.Outer) > 0 {
		s.Caption += fmt.Sprintf("\nYellow nodes need a degree of %d in all, and their edges that avoid dark nodes give %d.", e.Need, e.Supply)
	}
	if len(e.Inner) > 0 {
		s.Caption += fmt.Sprintf("\nDark nodes have room for %s in all.", message.Count(e.Room, "edge"))
	}
	if e.OddComponents > 0 {
		s.Witness.Colours = func([]graph.Node) bool { return true }
		s.Caption += fmt.Sprintf("\nThe degrees add up to an odd number in %d of the coloured groups, and each of those wastes an edge.", e.OddComponents)
	}
}

// showHallSet needs the matrix as a [blossom.Bipartite].
func showHallSet(s *picture.Scene, e *assign.InfeasibleError) {
	nodes := func(places []int, first int) (list []graph.Node) {
		for _, place := range places {
			list = append(list, simple.Node(first+place))
		}
		return list
	}
	needy, offered := nodes(e.Rows, 0), nodes(e.Columns, rowsOf(s.Graph))
	if len(needy) < len(offered) {
		needy, offered = offered, needy
	}
	ShowShortage(s, needy, offered)
}

func rowsOf(g graph.Graph) int {
	if matrix, ok := g.(*blossom.Bipartite); ok {
		return flat.Open(matrix).Rows
	}
	return 0
}

// ShowShortage shows nodes of one side that allow only the offered ones, which are fewer.
func ShowShortage(s *picture.Scene, needy, offered []graph.Node) {
	s.Witness = picture.Witness{Needy: needy, Removed: offered, Local: true}
	s.Caption = fmt.Sprintf("There is no complete assignment:\n%s can take only %s.", message.Count(len(needy), "yellow node"), message.Count(len(offered), "dark node"))
}

func showNegativeCycle(s *picture.Scene, e *gsp.NegativeCycleError) {
	s.Chosen, s.Walk, s.Witness.Local = e.Cycle, true, true
	s.Caption = fmt.Sprintf("There are no shortest paths: a negative cycle of weight %s is in reach.", picture.Number(e.Weight))
}

func showOddComponent(s *picture.Scene, e *tjoin.OddComponentError) {
	s.Marked, s.Witness.Colours = slices.Concat(s.Marked, e.Terminals), holdsOneOf(e.Terminals)
	s.Caption = fmt.Sprintf("There is no T-join: the coloured group has %s, an odd number.", message.Count(len(e.Terminals), "yellow terminal"))
}

func showDisconnected(s *picture.Scene, e *tjoin.DisconnectedError) {
	ends := []graph.Node{e.A, e.B}
	s.Marked, s.Witness.Colours = slices.Concat(s.Marked, ends), holdsOneOf(ends)
	s.Caption = "There is no such walk: it must visit both yellow nodes, and no path joins them."
}

func showDeadEnd(s *picture.Scene, e *tjoin.DeadEndError) {
	s.Chosen, s.Witness.Removed = []blossom.Edge{e.Arc}, e.Trap
	s.Caption = "There is no such walk: no arc leads out of the dark nodes,\n"
	switch {
	case e.Other != nil:
		s.Chosen, s.Caption = append(s.Chosen, *e.Other), s.Caption+"so it cannot take both of the bold arcs."
	case e.From != nil:
		s.Caption += "and it starts among them, so it cannot reach the bold arc."
	default:
		s.Marked, s.Caption = slices.Concat(s.Marked, []graph.Node{e.To}), s.Caption+"so after the bold arc it cannot reach its yellow end."
	}
}

func holdsOneOf(nodes []graph.Node) func(group []graph.Node) bool {
	ids := make(map[int64]bool)
	for _, n := range nodes {
		if !primitive.IsNil(n) { // the scene refuses it
			ids[n.ID()] = true
		}
	}
	return func(group []graph.Node) bool {
		return slices.ContainsFunc(group, func(n graph.Node) bool { return ids[n.ID()] })
	}
}
