package blossom_test

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"math"
	"path"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/heap"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
)

// exportedFunctions and the types among the samples must cover the public packages.
var exportedFunctions = []any{
	blossom.NewGraph, blossom.NewPoints, blossom.NewBipartite, blossom.Exactly, blossom.WithAlgorithm, blossom.WithContext, blossom.WithProgress, blossom.WithExact,
	weighted.MaxWeightMatching, weighted.MaxWeightPerfectMatching, weighted.MinWeightPerfectMatching, weighted.Solve, weighted.NewSolver,
	weighted.SolveRanked, weighted.SolveBig,
	degree.BMatching, degree.FFactor, degree.BoundedSubgraph, degree.EdgeCover, degree.Solve, degree.Constant, degree.FromMap,
	assign.MinCost, assign.MaxWeight, assign.MinCostBelow,
	tjoin.TJoin, tjoin.Postman, tjoin.DirectedPostman, tjoin.RequiredPostman, tjoin.NewSolver, gsp.GeneralizedShortestPaths, gsp.DirectedShortestPaths,
	graphio.Read, graphio.ReadBounds, graphio.ReadNodes, graphio.ParseFormat, graphio.Write, graphio.WriteDistances, graphio.Draw, graphio.RenderSVG,
	graphio.ReadWith, graphio.WithBipartite, graphio.AsAssignment,
	graphio.WithNodes, graphio.WithCoordinates, graphio.WithBothWays, graphio.WithAttributes,
	graphio.ReadRowBounds, graphio.ReadColumnBounds, graphio.WriteAssignment,
}

// samples returns fresh values to use as receivers and arguments: sound ones,
// and ones with nil inside. To these, candidates adds the nil and zero forms.
func samples() []any {
	network := sound(graphio.Read(strings.NewReader("a,b,1"), graphio.ReadOptions{}))
	g, node, nilNode := sound(blossom.NewGraph(2, []int32{0}, []int32{1}, nil)), simple.Node(0), (*simple.Node)(nil)
	arcs := simple.NewWeightedDirectedGraph(0, 0)
	arcs.AddNode(node)
	var arena heap.Arena[int, int]
	return []any{
		g, sound(blossom.NewPoints([][]float64{{0}, {1}}, nil)), arcs, multi.NewWeightedUndirectedGraph(), graph.Undirect{}, &graph.UndirectWeighted{},
		mat.NewDense(1, 1, nil), mat.Transpose{}, sound(blossom.NewBipartite(mat.NewDense(1, 1, nil))),
		&node, []graph.Node{nil}, []graph.Node{nilNode}, blossom.Edge{}, []blossom.Edge{{}}, [][]float64{nil}, blossom.Perfect, int64(1),
		[]blossom.Option{nil, blossom.WithProgress(nil), blossom.WithContext(context.Context(nil))},
		[]blossom.Option{blossom.WithContext((*struct{ context.Context })(nil))},
		sound(weighted.MaxWeightMatching(g)), sound(weighted.NewSolver(g, weighted.Problem{})),
		degree.Constant(1), sound(degree.FFactor(g, degree.Constant(1))), sound(tjoin.TJoin(g, nil)), sound(tjoin.NewSolver(g, nil)), sound(tjoin.Postman(g, nil, nil)),
		sound(gsp.GeneralizedShortestPaths(node, g)), sound(gsp.DirectedShortestPaths(node, arcs)),
		&blossom.WeightError{}, &weighted.InfeasibleError{}, &degree.InfeasibleError{}, &degree.LimitError{Nodes: []graph.Node{nil}},
		&tjoin.OddComponentError{Component: []graph.Node{nil}}, &tjoin.DisconnectedError{}, &tjoin.NegativeEdgeError{}, &tjoin.DeadEndError{}, &tjoin.ScatteredError{}, &gsp.NegativeCycleError{Cycle: []blossom.Edge{{}}},
		network, strings.NewReader("a,1\nb,1"), new(strings.Builder), endless{}, graphio.DrawOptions{Marked: []graph.Node{nilNode}},
		graphio.WriteOptions{Format: graphio.DOT}, graphio.WriteOptions{Format: graphio.DOT, Marked: []graph.Node{nil}},
		mat.NewDense(1, 1, nil), mat.Transpose{}, sound(assign.MinCost(mat.NewDense(1, 2, nil))), &assign.EntryError{}, &assign.InfeasibleError{Rows: []int{0}},
		sound(graphio.ReadWith(strings.NewReader("a,b,1"), graphio.ReadOptions{}, graphio.WithBipartite(true))),
		&arena, arena.NewHeap(),
	}
}

func sound[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// endless is a caller's own result, whose edges have no ends.
type endless struct{ blossom.Edge }

func (endless) From() graph.Node             { return simple.Node(0) }
func (endless) Edges() []blossom.Edge        { return []blossom.Edge{{}} }
func (endless) EdgesTo(int64) []blossom.Edge { return []blossom.Edge{{}} }
func (endless) WeightTo(int64) float64       { return 0 }
func (endless) Gap() float64                 { return 0 }

var module = reflect.TypeFor[blossom.Edge]().PkgPath()

// ownName returns a name such as "gsp.Tree" for a type of this module or a pointer to one, and otherwise "".
func ownName(t reflect.Type) string {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if !strings.HasPrefix(t.PkgPath(), module) || !token.IsExported(t.Name()) {
		return ""
	}
	name, _, _ := strings.Cut(t.String(), "[")
	return name
}

// candidates returns the values to try for a parameter.
func candidates(parameter reflect.Type, samples []any) []reflect.Value {
	values := []reflect.Value{reflect.Zero(parameter)}
	for _, sample := range samples {
		t := reflect.TypeOf(sample)
		if !t.AssignableTo(parameter) || parameter == reflect.TypeFor[any]() && ownName(t) == "" {
			continue
		}
		values = append(values, reflect.ValueOf(sample), reflect.Zero(t))
		if t.Kind() == reflect.Pointer && ownName(t) != "" {
			values = append(values, reflect.New(t.Elem()))
		}
	}
	return values
}

func isNil(v reflect.Value) bool {
	return (v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface) && v.IsNil()
}

func isEmpty(v reflect.Value) bool {
	if v.Kind() == reflect.Func { // an iterator
		empty := true
		v.Call([]reflect.Value{reflect.MakeFunc(v.Type().In(0), func([]reflect.Value) []reflect.Value {
			empty = false
			return []reflect.Value{reflect.ValueOf(false)}
		})})
		return empty
	}
	switch x := v.Interface().(type) {
	case error:
		return true
	case float64:
		return x == 0 || math.IsInf(x, 1) // the distance with no path
	case graph.Iterator:
		return x.Len() == 0
	case graph.Graph:
		return x.Nodes().Len() == 0
	case blossom.Duals:
		return len(x.Node)+len(x.Blossoms) == 0 && x.Size == 0
	}
	return v.IsZero() || v.Kind() == reflect.Slice && v.Len() == 0 || v.Kind() == reflect.Pointer && v.Elem().IsZero()
}

// fault says what is wrong with one call, if anything.
func fault(name string, f reflect.Value, args []reflect.Value) (fault any) {
	defer func() {
		if r := recover(); r != nil {
			fault = r
		}
	}()
	call, isMethod := f.Call, strings.Count(name, ".") == 2
	if f.Type().IsVariadic() {
		call = f.CallSlice
	}
	if strings.HasPrefix(name, "heap.") { // a container: only its zero value has to work
		if !isNil(args[0]) {
			call(args)
		}
		return nil
	}
	blank := isMethod && args[0].Kind() == reflect.Pointer && (args[0].IsNil() || args[0].Elem().IsZero())
	needed := args
	if strings.HasSuffix(name, "Postman") { // a nil end is the solver's to choose
		needed = args[:1]
	}
	if name == "gsp.Structure.MarshalView" { // a nil node highlights nothing
		needed = nil
	}
	refuse := blank || slices.ContainsFunc(needed, isNil)
	for _, result := range call(args) {
		err, _ := result.Interface().(error)
		switch {
		case strings.HasSuffix(name, ".Error"), strings.HasSuffix(name, ".Unwrap"), strings.HasSuffix(name, ".String"):
		case strings.HasSuffix(name, ".MarshalJSON"):
			if text, ok := result.Interface().([]byte); err != nil || ok && blank != (string(text) == "null") {
				return fmt.Sprintf("the JSON is %s", result)
			}
		case refuse && result.Type() == reflect.TypeFor[error]() && !errors.Is(err, blossom.ErrInvalidInput) && !errors.Is(err, blossom.ErrNotVerified):
			return fmt.Sprint("the error is ", err)
		case blank && !isEmpty(result):
			return fmt.Sprint("the result is ", result)
		}
	}
	return nil
}

// tryAll calls f with every combination of candidates for the arguments that are not yet picked.
func tryAll(t *testing.T, name string, f reflect.Value, picked ...int) {
	if n := len(picked); n < f.Type().NumIn() {
		for i, count := 0, len(candidates(f.Type().In(n), samples())); i < count && !t.Failed(); i++ {
			tryAll(t, name, f, append(picked, i)...)
		}
		return
	}
	var args []reflect.Value
	fresh := samples()
	for n, i := range picked {
		args = append(args, candidates(f.Type().In(n), fresh)[i])
	}
	if fault := fault(name, f, args); fault != nil {
		for _, arg := range args {
			t.Logf("argument %#v", arg)
		}
		t.Error(fault)
	}
}

func TestNilAndZeroValues(t *testing.T) {
	t.Setenv("PATH", "") // Graphviz would be run thousands of times
	calls := map[string]reflect.Value{}
	for _, f := range exportedFunctions {
		calls[path.Base(runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name())] = reflect.ValueOf(f)
	}
	for _, sample := range samples() {
		if receiver := reflect.TypeOf(sample); ownName(receiver) != "" {
			for i := range receiver.NumMethod() {
				calls[ownName(receiver)+"."+receiver.Method(i).Name] = receiver.Method(i).Func
			}
		}
	}
	for _, name := range declaredExports(t) {
		t.Run(name, func(t *testing.T) {
			if !calls[name].IsValid() {
				t.Fatal("not covered: add it to exportedFunctions, or its receiver to samples")
			}
			tryAll(t, name, calls[name])
		})
	}
}

// declaredExports lists the functions and methods in the source of the public
// packages, but for blossomdata, which says that it needs its constructors.
func declaredExports(t *testing.T) (names []string) {
	err := filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", ".ci", "internal", "testdata", "blossomdata"}, entry.Name()):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil || file.Name.Name == "main" {
			return err
		}
		for _, declaration := range file.Decls {
			f, ok := declaration.(*ast.FuncDecl)
			if !ok || !f.Name.IsExported() {
				continue
			}
			if f.Recv == nil {
				names = append(names, file.Name.Name+"."+f.Name.Name)
				continue
			}
			for node := range ast.Preorder(f.Recv.List[0].Type) {
				if receiver, ok := node.(*ast.Ident); ok {
					if receiver.IsExported() {
						names = append(names, file.Name.Name+"."+receiver.Name+"."+f.Name.Name)
					}
					break
				}
			}
		}
		return nil
	})
	if err != nil || len(names) < len(exportedFunctions) {
		t.Fatalf("found %d exports, with the error %v", len(names), err)
	}
	return names
}
