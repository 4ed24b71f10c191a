package graphml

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
// Types are ignored, since OSMnx calls everything a string.
type weights struct {
	wanted  []wanted
	isFound bool     // the weight is neither chosen nor called so, but is the attribute that holds numbers
	numeric []string // the attributes that could be it, so far
	labels  bool     // an attribute called "label" holds a number

	missing, firstMissing int // the edges with no weight, and the line of the first
}

type wanted struct {
	name              string // "" for a weight that is not found yet
	fallback, current string
	isUsed            bool
}

// identifiers hold numbers that nobody means as weights.
var identifiers = []string{"id", "edgeid", "edge id", "key", "osmid", "name", "ref", "label", "edge label", "description", "url", "r", "g", "b", "from", "to", "u", "v"}

// chooseWeights runs between the keys and the graph.
func (r *reader) chooseWeights() {
	chosen := strings.TrimSpace(r.opts.Weight)
	for i, name := range append([]string{cmp.Or(chosen, "weight")}, r.opts.Attributes...) {
		r.weights.wanted = append(r.weights.wanted, r.keys.edgeAttribute(name))
		r.weights.isFound = r.weights.isFound || i == 0 && chosen == "" && r.keys.find(name) == nil
	}
	if w := &r.weights; w.isFound {
		w.wanted[0].name = ""
		for _, k := range r.keys.list {
			if k.isFor("edge") && k.fallback != "" && w.consider(k, k.fallback) {
				w.wanted[0] = r.keys.edgeAttribute(k.name)
			}
		}
	}
}

// find returns the edges' key with a name, or with that name in another letter case, or with that ID.
func (ks keys) find(name string) *key {
	for _, matches := range []func(*key) bool{
		func(k *key) bool { return k.name == name },
		func(k *key) bool { return strings.EqualFold(k.name, name) },
		func(k *key) bool { return k.id == name },
	} {
		if at := slices.IndexFunc(ks.list, func(k *key) bool { return k.isFor("edge") && matches(k) }); at >= 0 {
			return ks.list[at]
		}
	}
	return nil
}

// edgeAttribute gathers the keys with one name, of which NetworkX writes one for each type of value.
func (ks keys) edgeAttribute(name string) wanted {
	a := wanted{name: name}
	if k := ks.find(name); k != nil {
		a.name = k.name
	}
	for _, k := range ks.list {
		if k.name == a.name && k.isFor("edge") {
			a.fallback = cmp.Or(a.fallback, k.fallback)
		}
	}
	return a
}

func (w *weights) begin() {
	for i := range w.wanted {
		w.wanted[i].current = w.wanted[i].fallback
	}
}

func (w *weights) note(k *key, value string) {
	if w.isFound && w.consider(k, value) {
		w.wanted[0].name = k.name
	}
	for i := range w.wanted {
		if a := &w.wanted[i]; a.name == k.name && value != "" {
			a.current = value
		}
	}
}

// consider reports whether a value is the first sign of any weights.
func (w *weights) consider(k *key, value string) bool {
	isAskedFor := func(a wanted) bool { return a.name == k.name }
	if slices.Contains(w.numeric, k.name) || len(w.numeric) == maxKeys || slices.ContainsFunc(w.wanted[1:], isAskedFor) || !text.LooksNumeric(value) {
		return false
	}
	if name := strings.ToLower(k.name); !k.isDrawing && slices.Contains(identifiers, name) {
		w.labels = w.labels || name == "label"
		return false
	}
	w.numeric = append(w.numeric, k.name)
	return len(w.numeric) == 1
}

func (w *weights) addEdge(edges *network.Edges, from, to int32, line int) (err error) {
	weight := 1.0
	switch a := &w.wanted[0]; {
	case len(w.numeric) > 1: // the file will be refused, once all of these are known
	case a.current == "":
		w.missing, w.firstMissing = w.missing+1, cmp.Or(w.firstMissing, line)
	default:
		if weight, err = text.ParseNumber(a.current); err != nil {
			return fmt.Errorf("the weight %s in %s %w", text.Excerpt(a.current), text.Excerpt(a.name), err)
		}
	}
	edges.Add(from, to, weight)
	for i := range edges.Attributes {
		a := &w.wanted[1+i]
		x, err := text.ParseAttribute(a.current)
		if err != nil {
			return fmt.Errorf("the value %s of %s %w", text.Excerpt(a.current), text.Excerpt(a.name), err)
		}
		edges.Attributes[i].Append(x)
		a.isUsed = a.isUsed || !math.IsNaN(x)
	}
	return nil
}

// finishWeights says what it means that some or all of the edges have no weight.
func (r *reader) finishWeights() error {
	w, name := &r.weights, r.weights.wanted[0].name
	for _, a := range w.wanted[1:] {
		if !a.isUsed && r.keys.find(a.name) == nil {
			return text.Errorf("no edge has the attribute %s%s", text.Excerpt(a.name), r.keys.others(a.name))
		}
	}
	switch {
	case len(w.numeric) > 1:
		return text.Errorf("%w: there are numbers in %s", network.ErrWeightColumn, quoted(w.numeric))
	case w.missing == r.Len() && r.opts.Weight != "" && (r.Len() > 0 || r.keys.find(name) == nil):
		return text.Errorf("%w: no edge has the attribute %s%s", network.ErrWeightColumn, text.Excerpt(name), r.keys.others(name))
	case w.missing == r.Len():
		if w.labels {
			r.Warnings = append(r.Warnings, `there are numbers in "label": every edge weighs 1, unless ReadOptions.Weight names an attribute`)
		} else if others := r.keys.others(name); name != "" && others != "" && r.Len() > 0 {
			r.Warnings = append(r.Warnings, fmt.Sprintf("no edge has the attribute %s%s: every edge weighs 1, unless ReadOptions.Weight names one", text.Excerpt(name), others))
		}
		return nil
	case w.missing > 0 && !strings.EqualFold(name, "weight"):
		return text.ErrorAt(w.firstMissing, "the edge has no %s: give it one, or give the <key> a <default>", text.Excerpt(name))
	case w.missing > 0:
		r.Warnings = append(r.Warnings, fmt.Sprintf("edges with no %s weigh 1: %d of the %d, the first on line %d", text.Excerpt(name), w.missing, r.Len(), w.firstMissing))
	}
	r.Headings.Weight = name
	return nil
}

// others lists the edges' attributes apart from one, to end a message.
func (ks keys) others(except string) string {
	var names []string
	for _, k := range ks.list {
		if k.isFor("edge") && k.name != except && !slices.Contains(names, k.name) {
			names = append(names, k.name)
		}
	}
	if names == nil {
		return ""
	}
	return ", but there are keys for " + quoted(names)
}

func quoted(names []string) string {
	const most = 12
	var list []string
	for _, name := range names[:min(len(names), most)] {
		list = append(list, text.Excerpt(name))
	}
	if len(names) > most {
		list = append(list, "…")
	}
	return strings.Join(list, ", ")
}
