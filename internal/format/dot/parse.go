package graphio

import (
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// dotIDs gives meaning to the IDs in a syntax tree, which are indexes into it.
type dotIDs []dotID

func (ids dotIDs) at(index string) dotID {
	i, _ := strconv.Atoi(index) // the scanner wrote it
	return ids[i]
}

// parseDOT returns the syntax tree of the one graph in text.
func parseDOT(text string) (*ast.Graph, dotIDs, error) {
	if len(text) > maxDOTBytes {
		return nil, nil, errorf("the file is larger than the limit of %d MiB for DOT", maxDOTBytes>>20)
	}
	var s dotScanner
	if err := s.scan(strings.TrimRight(text, "\n")); err != nil {
		return nil, nil, err
	}
	file, err := dot.ParseBytes(s.out)
	switch {
	case err != nil:
		return nil, nil, syntaxError(err, s.ids)
	case len(file.Graphs) > 1:
		return nil, nil, errorf("the file holds %d graphs: put each in a file of its own", len(file.Graphs))
	}
	return file.Graphs[0], s.ids, nil
}

// gonumSyntaxError takes apart the text of an error whose type gonum does not export.
var gonumSyntaxError = regexp.MustCompile(`^(\d+):\d+: error: .*; got: (?:"(\d+)"|(.*))$`)

func syntaxError(err error, ids dotIDs) error {
	parts := gonumSyntaxError.FindStringSubmatch(err.Error())
	if parts == nil {
		return errorf("this is not valid DOT: %s", excerpt(err.Error()))
	}
	line, index, found := parts[1], parts[2], parts[3]
	switch {
	case index != "":
		found = excerpt(ids.at(index).text)
	case found == "end-of-file":
		return errorf("line %s: the file ends before its DOT graph does: is it cut short?", line)
	}
	return errorf("line %s: DOT does not allow %s here", line, found)
}
