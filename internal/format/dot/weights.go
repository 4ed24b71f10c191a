package dot

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// weights reads the attributes that were asked for: the weight, and then those of Options.Attributes.
type weights struct {
	wanted     []attribute
	isChosen   bool     // the weight's name is the caller's
	numeric    []string // some other attributes that hold numbers
	buffer     []value
	unweighted network.Column[[2]int32] // the edges that began with no weight, and their lines
}

type attribute struct {
	name      string
	isSpelled bool // the file has had the name in its very letter case, so no other case counts
	hasLoose  bool // some edge has a value that was given in another case
}

// A value is what a statement says about one attribute.
type value struct {
	number           float64 // NaN for none
	err              error   // matters only if the value reaches an edge
	isGiven, isLoose bool
}

var absent = value{number: math.NaN()}

var (
	// unitAttributes are 1 where Graphviz is not told otherwise.
	unitAttributes = []string{"weight", "len"}
	// styleAttributes hold numbers that nobody means as weights.
	styleAttributes = []string{"arrowsize", "fontsize", "id", "labelangle", "labeldistance", "labelfontsize", "minlen", "penwidth"}
)

func newWeights(opts network.Options) weights {
	chosen := strings.TrimSpace(opts.Weight)
	w := weights{isChosen: chosen != "", wanted: []attribute{{name: cmp.Or(chosen, "weight")}}}
	for _, name := range opts.Attributes {
		w.wanted = append(w.wanted, attribute{name: name})
	}
	w.buffer = make([]value, len(w.wanted))
	return w
}

// blank returns a list with no value given. It takes back the last such list.
func (w *weights) blank() []value {
	clear(w.buffer)
	return w.buffer
}

// note enters an attribute of edges in a list, if it is wanted.
func (w *weights) note(list []value, name, content string, line int) {
	const mostNamed = 12
	isWanted := false
	for i := range w.wanted {
		a := &w.wanted[i]
		if name == a.name || !a.isSpelled && strings.EqualFold(name, a.name) {
			a.isSpelled, isWanted = name == a.name, true
			list[i] = parseValue(i == 0, name, content, line)
			list[i].isLoose = !a.isSpelled
		}
	}
	if !isWanted && len(w.numeric) < mostNamed && !slices.Contains(w.numeric, name) && !slices.Contains(styleAttributes, name) && text.LooksNumeric(content) {
		w.numeric = append(w.numeric, strings.Clone(name))
	}
}

func parseValue(isWeight bool, name, content string, line int) value {
	v, err := value{number: math.NaN(), isGiven: true}, error(nil)
	if !isWeight {
		if v.number, err = text.ParseAttribute(content); err != nil {
			v.err = text.ErrorAt(line, "the value %s of %s %w", text.Excerpt(content), text.Excerpt(name), err)
		}
	} else if content != "" {
		if v.number, err = text.ParseWeight(content); err != nil {
			v.err = text.ErrorAt(line, "%w", err)
		}
	}
	return v
}

func (w *weights) counts(attribute int, v value) bool {
	return v.isGiven && !(v.isLoose && w.wanted[attribute].isSpelled)
}

func columnOf(edges *network.Edges, attribute int) *network.Column[float64] {
	if attribute == 0 {
		return &edges.W
	}
	return &edges.Attributes[attribute-1]
}

// apply gives an edge the values of its statement. A new edge takes the defaults for the rest.
func (w *weights) apply(edges *network.Edges, e int, isNew bool, values []value, s *scope, line int) error {
	for i, v := range values {
		w.forgetLoose(edges, i)
		if !w.counts(i, v) {
			if !isNew {
				continue
			}
			v = s.defaultOf(i, w)
		}
		if v.err != nil {
			return v.err
		}
		*columnOf(edges, i).At(e) = v.number
		w.wanted[i].hasLoose = w.wanted[i].hasLoose || v.isLoose
		if i == 0 && (v.isLoose || math.IsNaN(v.number)) {
			w.unweighted.Append([2]int32{int32(e), int32(line)})
		}
	}
	return nil
}

// forgetLoose drops the values given in another letter case, once the very name has turned up.
func (w *weights) forgetLoose(edges *network.Edges, attribute int) {
	if a, column := &w.wanted[attribute], columnOf(edges, attribute); a.isSpelled && a.hasLoose {
		for e := range column.Len() {
			*column.At(e) = math.NaN()
		}
		a.hasLoose = false
	}
}

// finish gives the edges with no weight theirs, and returns the heading of the weights, if any edge has one.
func (w *weights) finish(edges *network.Edges) (heading string, warnings []string, err error) {
	for i, a := range w.wanted {
		w.forgetLoose(edges, i)
		if values := columnOf(edges, i).All(); i > 0 && len(values) > 0 && !slices.ContainsFunc(values, func(x float64) bool { return !math.IsNaN(x) }) {
			return "", nil, text.Errorf("no edge has the attribute %s", text.Excerpt(a.name))
		}
	}
	name, missing, firstLine := w.wanted[0].name, 0, int32(0)
	for i := range w.unweighted.Len() {
		if noted := *w.unweighted.At(i); math.IsNaN(*edges.W.At(int(noted[0]))) {
			*edges.W.At(int(noted[0])), missing, firstLine = 1, missing+1, cmp.Or(firstLine, noted[1])
		}
	}
	switch {
	case missing == edges.Len():
		warnings, err = w.explainAbsence()
		return "", warnings, err
	case missing == 0:
		return name, nil, nil
	case !slices.Contains(unitAttributes, strings.ToLower(name)):
		return "", nil, text.ErrorAt(int(firstLine), `the edge has no %s: give it one, or set a default in "edge […]"`, text.Excerpt(name))
	}
	return name, []string{fmt.Sprintf("edges with no %s weigh 1, as in Graphviz: %d of the %d, the first on line %d",
		text.Excerpt(name), missing, edges.Len(), firstLine)}, nil
}

// explainAbsence points to the attributes that may have been meant as weights.
func (w *weights) explainAbsence() (warnings []string, err error) {
	absence := "no edge has the attribute " + text.Excerpt(w.wanted[0].name)
	if slices.Sort(w.numeric); len(w.numeric) > 0 {
		absence += ", but there are numbers in " + text.Excerpt(strings.Join(w.numeric, ", "))
	}
	switch {
	case w.isChosen:
		return nil, text.Errorf("%s", absence)
	case len(w.numeric) > 0:
		return []string{absence + ": every edge weighs 1, unless ReadOptions.Weight names an attribute"}, nil
	}
	return nil, nil
}
