// Package graphio reads graph files, and writes a solver's results with the
// node names of the file.
//
// [Read] tells these formats apart by their content:
//
//   - CSV edge lists with named nodes, with or without a header;
//   - DIMACS files of the problem types "edge" and "sp";
//   - TSPLIB files of the weight type EUC_2D, as complete graphs.
//
// It takes files as editors and spreadsheets save them, and refuses a malformed
// or ambiguous file with an error that names the cause and its line. The page
// docs/command.md gives the rules and limits of each format.
//
// [ReadBounds] reads limits on the degrees of a graph's nodes from a CSV file,
// and [ReadNodes] a list of its nodes. [Write] prints edges or a walk as a table
// or as JSON, and [WriteDistances] does the same for distances from a node.
package graphio
