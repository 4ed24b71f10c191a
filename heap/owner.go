package heap

// An owner tells which heap an item is in. Meld has no time to visit the items
// that it moves, so it unites their owners instead.
type owner int32

// owners is a union-find forest, indexed by owner.
type owners []ownerLink

type ownerLink struct {
	parent owner // itself at a root
	rank   uint8 // a root of rank r has at least 2^r descendants
}

func (s *owners) add() owner {
	o := owner(len(*s))
	*s = append(*s, ownerLink{parent: o})
	return o
}

// find returns the root above o and the number of links that it followed.
func (s owners) find(o owner) (root owner, links int64) {
	for ; s[o].parent != o; links++ {
		s[o].parent = s[s[o].parent].parent
		o = s[o].parent
	}
	return o, links
}

// unite joins two distinct roots and returns the one that remains a root.
func (s owners) unite(o, p owner) owner {
	if s[o].rank < s[p].rank {
		o, p = p, o
	}
	s[p].parent = o
	s[o].rank = max(s[o].rank, s[p].rank+1)
	return o
}
