package dot

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// literals gives meaning to the IDs in a syntax tree, which are indexes into it.
type literals []literal

func (ids literals) at(index string) literal {
	i, _ := strconv.Atoi(index) // the scanner wrote it
	return ids[i]
}

// parse returns the syntax tree of the one graph in text.
func parse(content string) (*ast.Graph, literals, error) {
	if len(content) > maxBytes {
		return nil, nil, text.Errorf("the file is larger than the limit of %d MiB for DOT", maxBytes>>20)
	}
	var s scanner
	if err := s.scan(strings.TrimRight(content, "\n")); err != nil {
		return nil, nil, err
	}
	file, err := dot.ParseBytes(s.out)
	switch {
	case err != nil:
		return nil, nil, syntaxError(err, s.ids)
	case len(file.Graphs) > 1:
		return nil, nil, text.Errorf("the file holds %d graphs: put each in a file of its own", len(file.Graphs))
	}
	return file.Graphs[0], s.ids, nil
}

// gonumSyntaxError takes apart the text of an error whose type gonum does not export.
var gonumSyntaxError = regexp.MustCompile(`^(\d+):\d+: error: .*; got: (?:"(\d+)"|(.*))$`)

func syntaxError(err error, ids literals) error {
	parts := gonumSyntaxError.FindStringSubmatch(err.Error())
	if parts == nil {
		return text.Errorf("this is not valid DOT: %s", text.Excerpt(err.Error()))
	}
	line, index, found := parts[1], parts[2], parts[3]
	switch {
	case index != "":
		found = text.Excerpt(ids.at(index).text)
	case found == "end-of-file":
		return text.Errorf("line %s: the file ends before its DOT graph does: is it cut short?", line)
	}
	return text.Errorf("line %s: DOT does not allow %s here", line, found)
}
