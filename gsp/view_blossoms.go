package gsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/picture"
)

// A deck draws the tree of blossoms as cards, with a row for each blossom. In a deep
// tree a blossom's largest child goes on the next row of its card, not on a card of its own.
type deck struct {
	*page
	rowsOnCard int
	rows       []*Blossom // numbered as they are mentioned
}

// cellsInLine is where a long cycle wraps.
const cellsInLine = 5

func (p *page) drawBlossomTree() {
	const mostCardsAcross = 4
	p.Look = picture.Attributes("nodesep", "0.2", "ranksep", "0.4")
	p.NodeLook = picture.Attributes("shape", "plain", "fontname", picture.Font, "fontsize", "12", "fontcolor", picture.Ink)
	p.EdgeLook = picture.Attributes("color", blossomInk, "arrowsize", "0.7")
	root := p.s.Root()
	d := deck{page: p, rowsOnCard: 1, rows: []*Blossom{root}}
	if depth := depthOf(root); depth > mostCardsAcross {
		for d.rowsOnCard = 6; d.rowsOnCard*d.rowsOnCard < 3*depth; { // about as wide as it is tall
			d.rowsOnCard++
		}
	}
	for cards := []card{{}}; len(cards) > 0; cards = cards[1:] {
		cards = append(cards, d.drawCard(cards[0])...)
	}
	p.legend.Explain(blossomInk, "B1", "a blossom with its label z′, then its cycle in order from the base")
	p.legend.Explain(picture.Ink, "d", "a node's distance")
	p.legend.Explain(picture.Ink, "z′", "the proof: for each edge uv, d(u) + d(v) + cost is at least the total z′")
	p.legend.Explain(picture.Ink, "", "of all that hold both u and v, or whose paths leave by that edge")
}

func depthOf(root *Blossom) (depth int) {
	for level := root.Children; len(level) > 0; depth++ {
		var next []*Blossom
		for _, b := range level {
			next = append(next, b.Children...)
		}
		level = next
	}
	return depth
}

// A card starts at a row, and hangs from a row of an earlier card. A card goes by the number of its first row.
type card struct {
	row, parentCard, parentRow int
	continues                  bool // a chain, whose last card is full
}

// drawCard returns the cards that hang from this one.
func (d *deck) drawCard(c card) (later []card) {
	var table strings.Builder
	for row, left := c.row, d.rowsOnCard-1; row != none && left >= 0; left-- {
		first, next := len(d.rows), none
		d.writeRow(&table, row)
		for child := first; child < len(d.rows); child++ {
			if next == none || len(d.rows[child].Nodes) > len(d.rows[next].Nodes) {
				next = child
			}
		}
		for child := first; child < len(d.rows); child++ {
			if child != next || left == 0 {
				later = append(later, card{child, c.row, row, child == next && d.rowsOnCard > 1})
			}
		}
		row = next
	}
	label := fmt.Sprintf(`<<table border="1" color="%s" cellborder="0" cellspacing="2" cellpadding="0">%s</table>>`, blossomInk, &table)
	d.AddNode(picture.Node{Number: int64(c.row), Name: fmt.Sprint("B", c.row), Look: picture.Attributes("label", label)})
	if c.continues { // side by side, like columns of text, where ports would make a staircase
		d.Join(int64(c.parentCard), int64(c.row), picture.Attributes("weight", "4"))
	} else if c.row > 0 {
		d.Join(int64(c.parentCard), int64(c.row), picture.Attributes("tailport", fmt.Sprintf(`"r%d:e"`, c.parentRow), "headport", fmt.Sprintf(`"h%d:w"`, c.row)))
	}
	return later
}

// writeRow numbers the blossoms among the row's children.
func (d *deck) writeRow(table *strings.Builder, row int) {
	b, title := d.rows[row], fmt.Sprint("B", row)
	if row == 0 {
		title = "whole graph"
	}
	ink := blossomInk
	if slices.ContainsFunc(b.Children, d.linkIsOnPath) {
		ink = picture.ChosenInk
	}
	fmt.Fprintf(table, `<tr><td port="h%d" bgcolor="%s" cellpadding="3"><font color="white"><b>%s</b><br/><font point-size="10">z′ = %s</font></font></td>`,
		row, ink, title, picture.Rounded(b.Z))
	fmt.Fprintf(table, `<td port="r%d" align="left" bgcolor="%s"><table border="0" cellborder="0" cellspacing="2" cellpadding="3">`, row, boxShades[1])
	inLine := cellsInLine
	for inLine*inLine < len(b.Children) {
		inLine++
	}
	for line := range slices.Chunk(b.Children, inLine) {
		table.WriteString("<tr>")
		for _, child := range line {
			table.WriteString(d.cell(child))
		}
		table.WriteString("</tr>")
	}
	table.WriteString("</table></td></tr>")
}

func (d *deck) cell(b *Blossom) string {
	const form = `<td bgcolor="%s"><font color="%s">%s</font><br/><font point-size="9" color="%s">%s</font></td>`
	if b.Children != nil {
		d.rows = append(d.rows, b)
		return fmt.Sprintf(form, boxShades[0], blossomInk, fmt.Sprint("B", len(d.rows)-1), blossomInk, message.Count(len(b.Nodes), "node"))
	}
	v, _ := d.s.solved.in.Vertex(b.Nodes[0].ID())
	fill, ink, facts := "white", picture.Ink, fmt.Sprintf("d = %s, z′ = %s", d.distance(v), picture.Rounded(b.Z))
	if v == d.s.solved.source {
		fill = picture.Highlight
	} else if d.place[v] > 0 {
		fill, ink, facts = "#fbd5e2", picture.ChosenInk, fmt.Sprintf("%s, step %d", facts, d.place[v]-1)
	}
	return fmt.Sprintf(form, fill, ink, picture.HTML(d.name(v)), treeInk, facts)
}

func (d *deck) linkIsOnPath(b *Blossom) bool {
	if b.Link.F == nil {
		return false
	}
	u, _ := d.s.solved.in.Vertex(b.Link.F.ID())
	v, _ := d.s.solved.in.Vertex(b.Link.T.ID())
	return min(d.place[u], d.place[v]) > 0 && max(d.place[u]-d.place[v], d.place[v]-d.place[u]) == 1
}
