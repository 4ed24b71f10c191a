package dot

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// weightReader reads the attribute that holds the weights of a DOT file's edges.
type weightReader struct {
	ids       literals
	name      string
	isChosen  bool            // by the caller
	isSpelled bool            // the file has the name in its very letter case, so no other case counts
	numeric   map[string]bool // the other attributes that hold numbers
}

var (
	// unitAttributes are 1 where Graphviz is not told otherwise.
	unitAttributes = []string{"weight", "len"}
	// styleAttributes hold numbers that nobody means as weights.
	styleAttributes = []string{"arrowsize", "fontsize", "id", "key", "labelangle", "labeldistance", "labelfontsize", "minlen", "penwidth"}
)

func newWeightReader(ids literals, chosen string) *weightReader {
	name := cmp.Or(chosen, "weight")
	isSpelled := slices.ContainsFunc(ids, func(id literal) bool { return id.text == name })
	return &weightReader{ids: ids, name: name, isChosen: chosen != "", isSpelled: isSpelled, numeric: map[string]bool{}}
}

// find returns the weight in a list of edge attributes, or nil.
func (w *weightReader) find(list []*ast.Attr) (weight *literal) {
	for _, a := range list {
		name, value := w.ids.at(a.Key).text, w.ids.at(a.Val)
		switch {
		case name == w.name, !w.isSpelled && strings.EqualFold(name, w.name):
			weight = &value
		case !w.numeric[name] && !slices.Contains(styleAttributes, name) && text.LooksNumeric(value.text):
			w.numeric[name] = true
		}
	}
	return weight
}

// parse returns the weight of each edge, or nil if the graph has none.
func (w *weightReader) parse(edges []edge) (weights []float64, warnings []string, err error) {
	if !slices.ContainsFunc(edges, func(e edge) bool { return e.weight.text != "" }) {
		warnings, err = w.explainAbsence()
		return nil, warnings, err
	}
	weights = make([]float64, len(edges))
	var missing []int // their lines
	for i, e := range edges {
		if e.weight.text == "" {
			weights[i], missing = 1, append(missing, e.line)
		} else if weights[i], err = text.ParseWeight(strings.TrimSpace(e.weight.text)); err != nil {
			return nil, nil, text.ErrorAt(e.weight.line, "%w", err)
		}
	}
	switch {
	case missing == nil:
		return weights, nil, nil
	case !slices.Contains(unitAttributes, strings.ToLower(w.name)):
		return nil, nil, text.ErrorAt(missing[0], `the edge has no %s: give it one, or set a default in "edge […]"`, text.Excerpt(w.name))
	}
	return weights, []string{fmt.Sprintf("edges with no %s weigh 1, as in Graphviz: %d of the %d, the first on line %d",
		text.Excerpt(w.name), len(missing), len(edges), missing[0])}, nil
}

// explainAbsence points to the attributes that may have been meant as weights.
func (w *weightReader) explainAbsence() (warnings []string, err error) {
	absence := "no edge has the attribute " + text.Excerpt(w.name)
	if len(w.numeric) > 0 {
		absence += ", but there are numbers in " + text.Excerpt(strings.Join(slices.Sorted(maps.Keys(w.numeric)), ", "))
	}
	switch {
	case w.isChosen:
		return nil, text.Errorf("%s", absence)
	case len(w.numeric) > 0:
		return []string{absence + ": every edge weighs 1, unless ReadOptions.Weight names an attribute"}, nil
	}
	return nil, nil
}
