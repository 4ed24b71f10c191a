package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/spf13/pflag"
)

// newJob declares c's own flags and those that every command takes, which fill in the job.
func newJob(c command, flags *pflag.FlagSet) *job {
	j := &job{problem: c.newProblem(flags)}
	if !c.pairsNodes {
		j.sides = graphio.WithBipartite(false)
	}
	flags.StringVar(&j.read.Weight, "weight", "", "take the weights from `COLUMN`, a title or a position, or from this attribute of DOT or GraphML")
	flags.StringVar(&j.read.Format, "input-format", "", "read FILE as `FORMAT`: csv, spaces, matrix, points, dot, graphml, dimacs, mtx or tsplib (default: detect)")
	flags.Func("header", "say `yes|no` to whether a table starts with column titles (default: detect)", j.setHeader)
	flags.Func("nodes", "take the ends of the edges from the columns `A,B` (default: detect)", j.setNodes)
	flags.Func("coordinates", "read a table of points, with their coordinates in the columns `A,B,...`", j.setCoordinates)
	flags.Func("both-ways", "`merge|keep` an edge that is listed in both directions (default: merge if all are)", j.setBothWays)
	flags.BoolFunc("bipartite", "read the two ends of the edges as two sides, which share no nodes", j.setBipartite)
	flags.Func("format", "write the answer as `text|csv|json|dot|svg` (default text)", j.setFormat)
	flags.BoolVar(&j.exact, "exact", false, "refine the answer until it is exact, if the weights have to be rounded")
	flags.BoolVar(&j.verify, "verify", false, "check the proof that the answer is optimal, or that there is none")
	flags.Func("algorithm", "search by `auto|gabow`: the fastest way, or the paper's (default auto)", j.setAlgorithm)
	flags.DurationVar(&j.timeout, "timeout", 0, "give up after `DURATION`, such as 30s or 5m")
	return j
}

func (j *job) setHeader(value string) error {
	switch value {
	case "yes":
		j.read.Header = graphio.WithHeader
	case "no":
		j.read.Header = graphio.NoHeader
	default:
		return errors.New("want yes or no")
	}
	return nil
}

func (j *job) setNodes(value string) error {
	columns := splitColumns(value)
	if len(columns) != 2 {
		return errors.New("want two columns, by title or position, such as u,v or 3,4")
	}
	j.with = append(j.with, graphio.WithNodes(columns[0], columns[1]))
	return nil
}

func (j *job) setCoordinates(value string) error {
	columns := splitColumns(value)
	if columns == nil {
		return errors.New("want columns by title or position, such as x,y or 2,3")
	}
	j.with = append(j.with, graphio.WithCoordinates(columns...))
	return nil
}

// splitColumns reads a list with CSV's quoting, for a title with a comma in it. It returns nil for a faulty list.
func splitColumns(list string) []string {
	reader := csv.NewReader(strings.NewReader(list))
	reader.TrimLeadingSpace = true
	columns, err := reader.Read()
	if err != nil || slices.Contains(columns, "") {
		return nil
	}
	return columns
}

func (j *job) setBothWays(value string) error {
	if value != "merge" && value != "keep" {
		return errors.New("want merge or keep")
	}
	j.with = append(j.with, graphio.WithBothWays(value == "merge"))
	return nil
}

func (j *job) setBipartite(value string) error {
	twoSided, err := strconv.ParseBool(value)
	if err != nil {
		return errors.New("want true or false")
	}
	j.sides, j.oneSided = graphio.WithBipartite(twoSided), !twoSided
	return nil
}

// needTwoSides reads the file with an option that gives it two sides, for the sake of a command or flag.
func (j *job) needTwoSides(needer string, option graphio.ReadOption) error {
	if j.oneSided {
		return errors.New(needer + " needs two sides, so it cannot go with --bipartite=false")
	}
	j.sides = option
	return nil
}

func (j *job) setFormat(name string) (err error) {
	j.format, err = graphio.ParseFormat(name)
	return err
}

func (j *job) setAlgorithm(name string) error {
	switch name {
	case "auto":
		j.algorithm = blossom.Auto
	case "gabow":
		j.algorithm = blossom.Gabow
	default:
		return errors.New("want auto or gabow")
	}
	return nil
}

// parseEdgeCount stands in for pflag's own integers, which read 010 as octal.
func parseEdgeCount(value string) (int64, error) {
	k, err := strconv.ParseInt(value, 10, 64)
	switch {
	case errors.Is(err, strconv.ErrRange) && k > 0:
		return 0, errors.New("the number is too large")
	case err != nil || k < 0:
		return 0, errors.New("want a whole number of edges, 0 or more")
	}
	return k, nil
}

// parse fills in the job from a command's arguments.
func (j *job) parse(flags *pflag.FlagSet, args []string) error {
	switch err := flags.Parse(args); {
	case err != nil:
		return err
	case flags.NArg() == 0:
		return errors.New("a file is needed, or - for standard input")
	case flags.NArg() > 1:
		return fmt.Errorf("one file is needed, but got %q", flags.Args())
	case j.timeout < 0:
		return errors.New("--timeout cannot be negative")
	}
	j.path = flags.Arg(0)
	return j.problem.prepare(j)
}
