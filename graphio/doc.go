// Package graphio reads graph files, and writes a solver's results with the
// node names of the file.
//
// [Read] tells these formats apart by their content:
//
//   - edge lists with named nodes, as CSV or separated by spaces;
//   - matrices in the same two forms, with or without titles;
//   - tables of points, in the plane or on the globe, as complete graphs;
//   - Graphviz's DOT, and GraphML;
//   - DIMACS files of the problem types "edge", "sp", "asn" and "geom";
//   - Matrix Market files of real, whole or no numbers;
//   - TSPLIB files of coordinates or explicit weights, as complete graphs.
//
// It takes files as editors and spreadsheets save them, and refuses a malformed
// or ambiguous file with an error that names the cause and its line. The page
// docs/formats.md gives the rules and limits of each format. [ReadWith] can also
// read a graph as two sides, choose its columns, and read further values of its edges.
//
// [ReadBounds] reads limits on the degrees of a graph's nodes from a CSV file,
// and [ReadNodes] a list of its nodes. [Write] prints edges or a walk as text, CSV,
// JSON, DOT or SVG, and [WriteDistances] does the same for distances from a node.
// [Draw] makes the DOT picture for any gonum graph, read from a file or not, and
// [RenderSVG] turns any result into a picture for a notebook.
package graphio
