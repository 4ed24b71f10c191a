package flow

// restore makes the flow optimal for the excess that it leaves, by filling every
// move of negative length. It first mends what it can by potentials, which moves no flow.
func (r *residual) restore() error {
	var wrong []int32
	for v := range int32(len(r.nodes)) {
		if shortest := r.shortest(v, forward); shortest < 0 {
			spare := r.shortest(v, backward)
			if spare >= -shortest {
				r.shorten(v, forward, shortest)
			} else {
				wrong = append(wrong, v)
			}
		}
		if err := r.charge(); err != nil {
			return err
		}
	}
	wrong, err := r.mendEndless(wrong)
	for i := 0; i < len(wrong) && err == nil; i++ {
		r.fillNegative(wrong[i])
		err = r.charge()
	}
	return err
}

// shortest returns the least length of the links that are open at v, or unreached.
func (r *residual) shortest(v int32, w way) int64 {
	links, least := r.open(v, w), int64(unreached)
	for i := range links {
		least = min(least, r.length(v, &links[i], w))
	}
	r.work += 1 + len(links)
	return least
}

func (r *residual) isEndless(m move) bool {
	room := &r.arcs[m>>1].room
	return m&1 == move(forward) && room[forward]+room[backward] == Endless
}

// mendEndless raises potentials until no endless arc has negative length, since
// none can be filled. That is the method of Bellman and Ford, in O(nm) time. It
// takes a list of the nodes that have a negative link, and keeps it complete.
func (r *residual) mendEndless(wrong []int32) ([]int32, error) {
	const listed, waiting = 1, 2
	state, line := make([]uint8, len(r.nodes)), wrong
	for _, v := range wrong {
		state[v] = listed | waiting
	}
	for wrong = wrong[:len(wrong):len(wrong)]; len(line) > 0; line = line[1:] {
		v := line[0]
		if state[v] = listed; r.raiseOverEndless(v) {
			for _, l := range r.open(v, backward) {
				if r.length(v, &l, backward) >= 0 || state[l.head]&waiting != 0 {
					continue
				}
				if state[l.head] == 0 {
					wrong, state[l.head] = append(wrong, l.head), listed
				}
				if r.isEndless(l.move.reversed()) {
					line, state[l.head] = append(line, l.head), listed|waiting
				}
			}
			r.work += len(r.open(v, backward))
		}
		if err := r.charge(); err != nil {
			return nil, err
		}
	}
	return wrong, nil
}

// raiseOverEndless mends the endless arcs that leave v, and reports whether any needed it.
func (r *residual) raiseOverEndless(v int32) bool {
	links, least := r.open(v, forward), int64(0)
	for i := range links {
		if length := r.length(v, &links[i], forward); length < least && r.isEndless(links[i].move) {
			least = length
		}
	}
	r.work += 1 + len(links)
	r.shorten(v, forward, least)
	return least < 0
}

// fillNegative goes from the last link to the first, since a push swaps links.
func (r *residual) fillNegative(v int32) {
	edge := &r.nodes[v].edge
	r.work += int(edge[2] - edge[0])
	for end := edge[2]; end > edge[0]; end-- {
		if l := r.links[end-1]; r.length(v, &l, forward) < 0 {
			r.push(v, l.head, l.move, r.room(l.move))
		}
	}
}
