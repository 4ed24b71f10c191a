// Matrix races package assign against the faster of SciPy and LAPJV on seeded
// cost matrices. It prints their time over ours, by kind and shape, as a Markdown table.
//
//	go run ./bench/matrix
//	go run ./bench/matrix -kinds 'clouds|products' -shapes 2000x2000
//	go run ./bench/matrix -kinds distances -shapes 20x22,200x220 -below 0.1
//
// The two sides take turns and each keeps its fastest run. The command fails if
// the optima differ or a certificate does not verify. It needs a Python that has
// the packages scipy and lap.
package main

import (
	"bytes"
	_ "embed"
	"encoding/binary"
	"flag"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"
	"time"

	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/internal/testkit/workload"
	"gonum.org/v1/gonum/mat"
)

//go:embed peers.py
var peers string

var (
	kinds  = flag.String("kinds", "", "`regexp` that chooses among the kinds of matrix")
	shapes = flag.String("shapes", "20x20,200x200,1000x1000,800x1000,100x10000,10000x100", "rows by columns")
	below  = flag.Float64("below", math.Inf(1), "take only the pairs that cost less")
	seed   = flag.Uint64("seed", 1, "seed of the matrices")
	runs   = flag.Int("runs", 3, "runs on each side, of which the fastest counts")
	python = flag.String("python", "python3", "the Python that has scipy and lap")
)

// batchEntries is the least that one timing covers. Small matrices come in a batch, all different.
const batchEntries = 500_000

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := printTable(strings.Split(*shapes, ",")); err != nil {
		log.Fatal("matrix: ", err)
	}
}

func printTable(shapes []string) error {
	wanted, err := regexp.Compile(*kinds)
	if err != nil {
		return err
	}
	fmt.Printf("| Kind | %s |\n|:--|%s\n", strings.Join(shapes, " | "), strings.Repeat("--:|", len(shapes)))
	logSum, count, worst := 0.0, 0.0, math.Inf(1)
	for _, kind := range workload.MatrixKinds {
		if !wanted.MatchString(kind.Name) {
			continue
		}
		fmt.Printf("| %s |", kind.Name)
		for _, shape := range shapes {
			ratio, err := race(kind, shape)
			if err != nil {
				return fmt.Errorf("%s, %s: %w", kind.Name, shape, err)
			}
			fmt.Printf(" %.1f |", ratio)
			logSum, count, worst = logSum+math.Log(ratio), count+1, min(worst, ratio)
		}
		fmt.Println()
	}
	if count == 0 {
		return fmt.Errorf("no kind matches %q", *kinds)
	}
	fmt.Printf("\nGeometric mean %.1f, worst %.1f.\n", math.Exp(logSum/count), worst)
	return nil
}

// race returns the peers' time over ours.
func race(kind workload.MatrixKind, shape string) (float64, error) {
	var rows, columns int
	if _, err := fmt.Sscanf(shape, "%dx%d", &rows, &columns); err != nil || min(rows, columns) < 1 {
		return 0, fmt.Errorf("a shape is written like 20x30")
	}
	rng, costs := rand.New(rand.NewPCG(*seed, 0)), make([]*mat.Dense, 1+batchEntries/rows/columns)
	for i := range costs {
		costs[i] = kind.Draw(rng, rows, columns)
	}
	ours, theirs := time.Hour, time.Hour
	for range max(*runs, 1) {
		want, peerTime, err := solveByPeers(costs)
		if err != nil {
			return 0, err
		}
		got, ourTime, err := solve(costs)
		if err != nil {
			return 0, err
		}
		if math.Abs(got-want) > 1e-10*math.Abs(want) {
			return 0, fmt.Errorf("our optimum is %v, but SciPy's is %v", got, want)
		}
		ours, theirs = min(ours, ourTime), min(theirs, peerTime)
	}
	return theirs.Seconds() / ours.Seconds(), nil
}

func solve(costs []*mat.Dense) (total float64, elapsed time.Duration, err error) {
	answers := make([]*assign.Assignment, len(costs))
	runtime.GC()
	start := time.Now()
	for i := 0; i < len(costs) && err == nil; i++ {
		if math.IsInf(*below, 1) {
			answers[i], err = assign.MinCost(costs[i])
		} else {
			answers[i], err = assign.MinCostBelow(costs[i], *below)
		}
	}
	elapsed = time.Since(start)
	for i := 0; i < len(costs) && err == nil; i++ {
		total, err = total+answers[i].Weight(), answers[i].Verify(costs[i])
	}
	return total, elapsed, err
}

func solveByPeers(costs []*mat.Dense) (total float64, elapsed time.Duration, err error) {
	var input []byte
	for _, cost := range costs {
		if input, err = binary.Append(input, binary.LittleEndian, cost.RawMatrix().Data); err != nil {
			return 0, 0, err
		}
	}
	rows, columns := costs[0].Dims()
	cmd := exec.Command(*python, "-c", peers, fmt.Sprint(rows), fmt.Sprint(columns), fmt.Sprint(*below))
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return 0, 0, fmt.Errorf("running %s, which needs scipy and lap: %w", *python, err)
	}
	_, err = fmt.Sscan(string(output), &total, &elapsed)
	return total, elapsed, err
}
