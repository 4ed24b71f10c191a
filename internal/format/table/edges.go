package table

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// edgeList finds the header and the columns that matter, and makes an edge of each row.
func (t *table) edgeList(opts network.Options) (*network.Network, error) {
	declared, err := t.takeCounts(opts.Header)
	if err != nil {
		return nil, err
	}
	if declared != nil {
		opts.Header = network.NoHeader
	}
	if len(t.rows) == 0 {
		return (&list{table: t, Draft: network.Draft{Edges: network.NewEdges(opts), Headings: network.Unweighted}}).finish(declared, opts)
	}
	t.hasAskedEnds = opts.Nodes != nil
	if err := t.takeHeader(opts); err != nil {
		return nil, err
	}
	for _, r := range t.rows { // before these can mislead the choice of columns
		if err := t.checkRow(r); err != nil {
			return nil, err
		}
	}
	c, err := t.chooseColumns(opts)
	if err != nil {
		return nil, err
	}
	l := &list{table: t, columns: c, marks: newDecimalMarks(t.delimiter, "weight"), isTwoSided: opts.Sides == network.TwoSides}
	l.Draft = network.Draft{Edges: network.NewEdges(opts), Headings: t.headings(c)}
	if err := l.readRows(opts); err != nil {
		return nil, err
	}
	return l.finish(declared, opts)
}

func (t *table) checkRow(r row) error {
	if t.delimiter == ' ' {
		if err := t.checkSpacedNames(r); err != nil {
			return err
		}
	}
	return t.checkWidth(r)
}

// A list turns rows into edges as they go by.
type list struct {
	*table
	columns
	network.Draft
	marks      *decimalMarks
	isTwoSided bool
	secondEnds network.Names // if it is
	waiting    []string      // the ends of the latest edges, which are numbered in batches
}

func (l *list) readRows(opts network.Options) error {
	l.file.Watch(func() error {
		e := l.Extent()
		e.Nodes, e.Text = e.Nodes+int64(l.secondEnds.Len()), e.Text+l.secondEnds.Bytes()
		return opts.Check(e)
	})
	for _, r := range l.rows {
		if err := l.add(r); err != nil {
			return err
		}
	}
	err := l.eachFurtherRow(func(r row) error {
		if err := l.checkRow(r); err != nil {
			return err
		}
		return l.add(r)
	})
	if l.numberEnds(); err != nil {
		return err
	}
	return l.marks.check()
}

func (l *list) add(r row) (err error) {
	from, to := r.cell(l.from), r.cell(l.to)
	switch {
	case from == "" || to == "":
		return text.ErrorAt(r.line, "an edge needs a node in both %s and %s", l.describe(l.from), l.describe(l.to))
	case l.repeatsHeader(r):
		return text.ErrorAt(r.line, "the header appears again")
	}
	weight, err := l.weightOf(r)
	if err != nil {
		return err
	}
	l.W.Append(weight)
	for i, column := range l.attributes {
		x, err := l.marks.parseAttribute(r.cell(column), r.line)
		if err != nil {
			return text.ErrorAt(r.line, "the value %s in %s %w", text.Excerpt(r.cell(column)), l.describe(column), err)
		}
		l.Attributes[i].Append(x)
	}
	if l.waiting = append(l.waiting, from, to); len(l.waiting) == network.NameBatch {
		l.numberEnds()
	}
	return nil
}

func (l *list) weightOf(r row) (float64, error) {
	if l.weight != noColumn {
		return l.number(r, l.weight, l.marks)
	}
	// The first rows, by which the columns were chosen, had no number in these.
	if at := slices.IndexFunc(l.unused, func(column int) bool { return text.LooksNumeric(r.cell(column)) }); at >= 0 {
		return 0, text.ErrorAt(r.line, "%w: %s has a number here, but none in the first rows", network.ErrWeightColumn, l.describe(l.unused[at]))
	}
	return 1, nil
}

func (l *list) numberEnds() {
	var ids [network.NameBatch]int32
	if l.isTwoSided {
		for i := 0; i < len(l.waiting); i += 2 {
			ids[i], ids[i+1] = l.Nodes.ID(l.waiting[i]), l.secondEnds.ID(l.waiting[i+1])
		}
	} else {
		l.Nodes.IDs(l.waiting, ids[:])
	}
	for i := 0; i < len(l.waiting); i += 2 {
		l.U.Append(ids[i])
		l.V.Append(ids[i+1])
	}
	l.waiting = l.waiting[:0]
}

func (l *list) finish(declared *declaredCounts, opts network.Options) (*network.Network, error) {
	if err := l.checkCounts(declared); err != nil {
		return nil, err
	}
	if at := slices.IndexFunc(l.headlines, l.Nodes.Has); at >= 0 {
		l.warn("the node %s is also a comment, as in the LGL format, but each other line is read as a whole edge", text.Excerpt(l.headlines[at]))
	}
	l.Warnings = slices.Concat(l.doubts(), l.warnOfLoneFirstEdge())
	if opts.Sides == network.TwoSides {
		n := l.TwoSided(l.Nodes, l.secondEnds, l.Headings)
		n.Warnings = slices.Concat(l.Warnings, l.Nodes.WarnOfLookalikes(), l.secondEnds.WarnOfLookalikes())
		return n, nil
	}
	if opts.Sides == network.UnsaidSides && !opts.Directed {
		l.Warnings = append(l.Warnings, l.warnOfMergedSides()...)
	}
	if opts.Format == "" && opts.Nodes == nil {
		l.Warnings = append(l.Warnings, l.warnOfPoints()...)
	}
	return l.Finish(opts)
}

// warnOfLoneFirstEdge is for a first row of words that touches no other edge, where others do touch.
func (l *list) warnOfLoneFirstEdge() []string {
	if !l.mayLackHeader || l.from > 1 || l.to > 1 {
		return nil
	}
	first, u, v := l.rows[0], l.U.All(), l.V.All()
	if slices.Contains(u[1:], u[0]) || slices.Contains(v[1:], v[0]) || !l.isTwoSided && (slices.Contains(u[1:], v[0]) || slices.Contains(v[1:], u[0])) ||
		l.Nodes.Len()+l.secondEnds.Len() == 2*l.Len() || l.Len() == 1 {
		return nil
	}
	return []string{fmt.Sprintf("line %d is read as an edge, though %s and %s appear nowhere else: ReadOptions.Header says whether they are titles",
		first.line, text.Excerpt(first.cell(0)), text.Excerpt(first.cell(1)))}
}
