package gsp

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/blossom/blossom/internal/picture"
	"gonum.org/v1/gonum/graph/encoding"
)

const (
	mostCostsShown = 150 // nodes in reach
	deepestBox     = 2
)

// A stroke is how a step is drawn. A later one wins.
type stroke int

const (
	detour   stroke = iota + 1 // taken only on the way to other nodes
	lastStep                   // of the path to its head
	onPath                     // of the highlighted path
)

func (p *page) drawPaths() {
	p.Look = picture.Attributes("nodesep", "0.16", "ranksep", "0.3")
	if p.s.solved.countReached() > mostCostsShown {
		p.Look = picture.Attributes("nodesep", "0.1", "ranksep", "0.9") // a large tree is much taller than it is deep
	}
	p.NodeLook = picture.Attributes("shape", "box", "style", "rounded,filled", "fillcolor", "white", "color", picture.FadedText,
		"width", "0.4", "height", "0.3", "margin", "0.11,0.05", "fontname", picture.Font, "fontsize", "12", "fontcolor", picture.Ink)
	p.EdgeLook = picture.Attributes("color", treeInk, "penwidth", "1.3", "arrowsize", "0.7", "fontname", picture.Font, "fontsize", "11", "fontcolor", treeInk)

	detoured := p.s.detoured()
	crossings := p.drawPlaces(detoured)
	isTree, upright := !slices.Contains(detoured, true), map[int32]bool(nil)
	if !isTree { // a tree is spared the cost of finding its blossoms
		upright = p.drawBoxes()
	}
	p.drawSteps(p.strokes(detoured), upright)
	p.legend.Explain(treeInk, "——→", "the last step of a node's path; d is the path's cost")
	if isTree {
		return
	}
	p.legend.Explain(twoWayInk, "←—→", "each end is best reached through the other, so no tree holds both paths")
	p.legend.Explain(blossomInk, "– – →", "a detour: trace a path back along solid arrows, and take this rather than turn round")
	if crossings {
		p.legend.Explain(blossomInk, "via x", "the detour enters at x, and comes here against the arrows of x's own path")
	}
	p.legend.Explain(blossomInk, "box", "a blossom: a cycle that paths go round both ways")
}

// drawPlaces draws the nodes, and reports whether some detour crosses a smaller blossom.
func (p *page) drawPlaces(detoured []bool) (crossings bool) {
	in := p.s.solved.in
	ids := dotIDs(in.Nodes)
	for v := range p.s.solved.inReach {
		facts := "d = " + p.distance(v)
		if inner := p.s.exits[v].inner; detoured[v] && inner != v {
			facts, crossings = facts+"\nvia "+p.name(inner), true
		}
		var look encoding.Attributes
		if v == p.s.solved.source {
			look = picture.Attributes("fillcolor", picture.Highlight, "color", picture.Ink, "penwidth", "2")
		} else if p.place[v] > 0 {
			look = picture.Attributes("fillcolor", picture.ChosenFill, "color", picture.ChosenInk, "penwidth", "2")
		}
		p.AddNode(picture.Node{Number: in.ID(v), Name: ids[v], Look: labelled(in.Node(v), p.name(v)+"\n"+facts, facts, look)})
	}
	return crossings
}

func (p *page) strokes(detoured []bool) map[step]stroke {
	in, strokes := p.s.solved.in, make(map[step]stroke)
	into := func(v, e int32, s stroke) {
		at := step{e, in.FarEnd(e, v)}
		strokes[at] = max(strokes[at], s)
	}
	for v := range p.s.solved.inReach {
		x := p.s.exits[v]
		if v != p.s.solved.source {
			into(v, x.base, lastStep)
		}
		if detoured[v] {
			into(x.inner, x.other, detour)
		}
	}
	for at := range p.steps {
		strokes[at] = onPath
	}
	return strokes
}

// drawSteps writes each edge from its end nearer the source, which Graphviz then puts on the left.
func (p *page) drawSteps(strokes map[step]stroke, upright map[int32]bool) {
	in, rank, allCosts := p.s.solved.in, p.depths(strokes), p.s.solved.countReached() <= mostCostsShown
	inOrder := func(a, b step) int {
		return cmp.Or(cmp.Compare(a.edge, b.edge), cmp.Compare(strokes[b], strokes[a]), cmp.Compare(a.from, b.from))
	}
	drawn := make(map[int32]bool)
	for _, at := range slices.SortedFunc(maps.Keys(strokes), inOrder) {
		e, from, to := at.edge, at.from, in.FarEnd(at.edge, at.from)
		if drawn[e] && p.s.twoHeaded(e) {
			continue
		}
		look, backwards := p.strokeLook(e, strokes[at]), cmp.Or(cmp.Compare(rank[from], rank[to]), cmp.Compare(from, to)) > 0
		if backwards {
			from, to, look = to, from, append(look, picture.Attributes("dir", "back")...)
		}
		cost := " " + picture.Rounded(in.W[e]) + " "
		if p.s.twoHeaded(e) {
			look = picture.Merge(look, twoWayLook(strokes[at] == onPath, backwards))
			if upright[e] && rank[from] == rank[to] { // the label's size sets its length
				look, cost = append(look, picture.Attributes("minlen", "0")...), " \n"+cost+"  \n "
			}
		}
		if !drawn[e] && (allCosts || in.W[e] < 0 || strokes[at] == onPath) {
			look = labelled(original(p.s.given, in.Edge(e)), cost, cost, look)
		}
		drawn[e] = true
		p.Join(in.ID(from), in.ID(to), look)
	}
}

func (p *page) strokeLook(e int32, s stroke) encoding.Attributes {
	switch {
	case s == onPath:
		return picture.Attributes("color", picture.ChosenInk, "fontcolor", picture.ChosenInk, "penwidth", "3.2", "weight", "3")
	case s == detour:
		return picture.Attributes("color", blossomInk, "fontcolor", blossomInk, "style", "dashed")
	case p.s.twoHeaded(e):
		return picture.Attributes("color", twoWayInk, "fontcolor", twoWayInk, "penwidth", "2")
	}
	return nil
}

// twoWayLook keeps the colour of the head that the highlighted path does not use.
func twoWayLook(highlighted, backwards bool) encoding.Attributes {
	look := picture.Attributes("dir", "both")
	switch {
	case highlighted && backwards:
		return append(look, picture.Attributes("color", picture.ChosenInk+";0.6:"+twoWayInk)...)
	case highlighted:
		return append(look, picture.Attributes("color", twoWayInk+";0.4:"+picture.ChosenInk)...)
	}
	return look
}

// depths returns the fewest steps from the source to each vertex.
func (p *page) depths(strokes map[step]stroke) []int {
	in := p.s.solved.in
	onward, depth := make([][]int32, in.N), make([]int, in.N)
	for at := range strokes {
		to := in.FarEnd(at.edge, at.from)
		onward[at.from], onward[to] = append(onward[at.from], to), append(onward[to], at.from)
	}
	depth[p.s.solved.source] = 1
	for queue := []int32{p.s.solved.source}; len(queue) > 0; queue = queue[1:] {
		for _, v := range onward[queue[0]] {
			if depth[v] == 0 {
				depth[v], queue = depth[queue[0]]+1, append(queue, v)
			}
		}
	}
	return depth
}

// drawBoxes boxes the blossoms with a two-headed link. Each leaves out a blossom at
// its base, so that a chain of them lies side by side, not one within another.
//
// It returns the two-headed links that can stand upright: those with a box almost to themselves.
// Graphviz can fail on a labelled upright edge whose ends are not next to each other.
func (p *page) drawBoxes() (upright map[int32]bool) {
	type box struct {
		*picture.Digraph
		depth, blossoms int
	}
	in, nodes := p.s.solved.in, p.s.blossoms().Nodes
	matters := make([]bool, len(nodes))
	for _, n := range nodes {
		if p.s.twoHeaded(n.Link) {
			matters[n.Parent] = true
		}
	}
	whole, upright := &box{Digraph: p.Digraph}, make(map[int32]bool)
	around, within := make([]*box, len(nodes)), make([]*box, len(nodes))
	for i, n := range nodes {
		single := n.End == n.Start+1
		switch {
		case n.Parent == none:
			around[i] = whole
		case int(n.Parent) == i-1 && !single:
			around[i] = around[n.Parent]
		default:
			around[i] = within[n.Parent]
		}
		b := around[i]
		if matters[i] && b.depth < deepestBox {
			b = &box{Digraph: b.Box(i), depth: b.depth + 1}
			if base := nodes[i+1]; n.End == base.End+2 { // its last two nodes are all but its base
				x := p.s.exits[p.s.blossoms().Order[base.End]]
				upright[x.base] = true
			}
		}
		if within[i] = b; matters[i] {
			b.blossoms++
			b.Look = boxLook(b.depth, b.blossoms)
		} else if single && b != whole {
			b.AddNode(picture.Node{Number: in.ID(n.Base), Name: p.Node(in.ID(n.Base)).(picture.Node).Name})
		}
	}
	return upright
}

func boxLook(depth, blossoms int) encoding.Attributes {
	label := ""
	if blossoms > 1 {
		label = fmt.Sprint(blossoms, " nested blossoms")
	}
	return picture.Attributes("label", picture.Label(label), "style", "rounded,filled", "fillcolor", boxShades[depth%2], "color", "#a9c1e0", "fontcolor", blossomInk)
}
