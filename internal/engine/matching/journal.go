package matching

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A journal lets an Editor find its roots, and bring its answer up to date,
// without a pass over the graph. A nil journal notes nothing.
type journal struct {
	// touched has a vertex of each maximal blossom whose mate, duals or
	// parts may have changed since the last Update, or which may need a tree.
	touched   []vertex
	isTouched []bool
	// thorough has the next Update report every mate in those blossoms, and not only the ones that it sees change.
	thorough bool

	entries   *primitive.History[entry] // by node, as of the last Update
	isEntered []bool                    // by node: it is a blossom whose children's entries are up to date
	pending   []node                    // scratch
}

// An entry is what the proof needs of a node. It stays the same for as long as the node has its parent.
type entry struct {
	y, z   int64 // y is its leader's dual, less that of its parent's leader
	parent node
}

func (j *journal) touch(v vertex) {
	if j != nil && !j.isTouched[v] {
		j.touched, j.isTouched[v] = append(j.touched, v), true
	}
}

// expectUnseen notes that blossoms may be rematched inside. That holds until the next Update, however many repairs find no answer first.
func (j *journal) expectUnseen() {
	if j != nil {
		j.thorough = true
	}
}

// forget notes that a blossom has been split.
func (j *journal) forget(b node) {
	if j != nil {
		j.entries.Set(int32(b), entry{parent: none})
		j.isEntered[b] = false
	}
}

// Update follows a solve that was feasible. It reports the mate, or -1, of each
// vertex that may have another since the last call, and returns the duals. The first
// call takes O(n) time, and later ones only visit the blossoms that have changed.
func (e *Editor) Update(report func(v, mate int32)) Proof {
	s, n := e.engine, len(e.engine.vertices)
	if s.journal == nil {
		s.startJournal()
	}
	j := s.journal
	for _, v := range j.touched {
		j.touch(s.leader(v))
	}
	for _, v := range j.touched {
		if j.isTouched[v] = false; s.leader(v) == v {
			s.record(v, report)
		}
	}
	j.touched, j.thorough = j.touched[:0], false

	entries, numbering, least := j.entries.Version(), s.numbering, e.floor
	return func() dual.Matching { return layOut(entries(), n, numbering, least).duals() }
}

func (s *engine) startJournal() {
	n := len(s.vertices)
	entries := slices.Repeat([]entry{{parent: none}}, n+n/2)
	s.journal = &journal{isTouched: make([]bool, n), entries: primitive.NewHistory(entries), isEntered: make([]bool, len(entries))}
	for v := range s.order() {
		s.journal.touch(v)
	}
}

// record enters in the journal what is new in a maximal blossom.
func (s *engine) record(leader vertex, report func(v, mate int32)) {
	j, whole := s.journal, s.maximal[leader]
	if s.isVacant(leader) {
		whole.mate.to = none
	}
	report(s.numbering.toGiven(whole.mate.from), s.numbering.toGiven(whole.mate.to))
	if !s.forest.IsBlossom(whole.node) {
		j.entries.Set(int32(leader), entry{y: s.dual(leader), parent: none})
		return
	}
	reportLink := func(l blossomdata.Link) {
		if l.Matched {
			u, v := s.numbering.toGiven(l.From), s.numbering.toGiven(l.To)
			report(u, v)
			report(v, u)
		}
	}
	s.forest.Settle(whole.node, whole.mate.long(true), reportLink)
	j.entries.Set(int32(whole.node), entry{s.dual(leader), s.maximalDual(whole.node), none})
	for j.pending = append(j.pending, whole.node); len(j.pending) > 0; {
		b := j.pending[len(j.pending)-1]
		if j.pending = j.pending[:len(j.pending)-1]; j.isEntered[b] && !j.thorough {
			continue
		}
		j.isEntered[b] = true
		y := s.dual(s.forest.Leader(b))
		for c := range s.forest.Children(b) {
			e := entry{y: s.dual(s.forest.Leader(c)) - y, parent: b}
			if s.forest.IsBlossom(c) {
				e.z, j.pending = *s.storedZ(c), append(j.pending, c)
			}
			j.entries.Set(int32(c), e)
			_, l := s.forest.Step(c, blossomdata.Forward)
			reportLink(l)
		}
	}
}

// layOut overwrites the entries. It moves the least dual, which is 0 unless the size is fixed, to that of the size.
func layOut(entries []entry, n int, numbering numbering, least int64) layout {
	l := layout{numbering: numbering, y: make([]int64, n), c: 2 * least, parent: make([]node, len(entries)), z: make([]int64, len(entries)-n)}
	for b, e := range entries {
		if l.parent[b] = e.parent; b >= n {
			l.z[b-n] = e.z
		}
	}
	// Once a node's y is its leader's whole dual, it is cut from its parent.
	var path []node
	for v := range n {
		for b := node(v); entries[b].parent != none; b = entries[b].parent {
			path = append(path, b)
		}
		for _, b := range slices.Backward(path) {
			entries[b] = entry{y: entries[b].y + entries[entries[b].parent].y, parent: none}
		}
		l.y[v], path = entries[v].y-least, path[:0]
	}
	return l
}
