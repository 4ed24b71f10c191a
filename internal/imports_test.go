package internal_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

// Below, a package of this module goes by its folder, such as "./weighted", or "." for the root.
const module = "github.com/blossom/blossom"

// rules say what a package may not import, directly or through others of this module.
var rules = []struct {
	name    string
	forbids func(from, to string) bool
}{
	{"engines import no gonum", func(from, to string) bool {
		return within(from, "./internal/engine") && within(to, "gonum.org")
	}},
	{"checkers import no engine", func(from, to string) bool {
		return within(from, "./internal/proof") && within(to, "./internal/engine")
	}},
	{"formats import no solver", func(from, to string) bool {
		return within(from, "./internal/format") && solves(to)
	}},
	{"formats import no other format", func(from, to string) bool {
		// The package at the top is no format: it chooses among them.
		return strings.HasPrefix(from, "./internal/format/") && within(to, "./internal/format") &&
			formatOf(to) != formatOf(from) && !within(to, "./internal/format/text", "./internal/format/network")
	}},
	{"solvers need only gonum, x/sys/cpu and the standard library", func(from, to string) bool {
		return isLibrary(from) && !isStandard(to) && !within(to, ".", "gonum.org/v1/gonum", "golang.org/x/sys/cpu")
	}},
}

func within(p string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(p+"/", folder+"/") })
}

// isLibrary names the exceptions, so that a new public package is held to the rules.
func isLibrary(p string) bool {
	return within(p, ".") && !within(p, "./internal", "./graphio", "./cmd", "./bench", "./docs")
}

func solves(p string) bool {
	return isLibrary(p) && p != "." && !within(p, "./heap", "./blossomdata") ||
		within(p, "./internal/engine", "./internal/solve") && !within(p, "./internal/solve/input")
}

func formatOf(p string) string { return firstElement(strings.TrimPrefix(p, "./internal/format/")) }

// isStandard leaves out "C", which is cgo.
func isStandard(p string) bool { return p != "C" && !strings.Contains(firstElement(p), ".") }

func firstElement(p string) string {
	first, _, _ := strings.Cut(p, "/")
	return first
}

// violations reads every source file but the tests, whatever its build tags.
func violations(t *testing.T, tree fs.FS) (found []string) {
	imports := map[string][]string{}
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name() == "testdata" || entry.Name()[0] == '.'):
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		source, err := fs.ReadFile(tree, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		from := strings.TrimSuffix("./"+path.Dir(name), "/.")
		for _, spec := range file.Imports {
			imports[from] = append(imports[from], strings.Replace(strings.Trim(spec.Path.Value, `"`), module, ".", 1))
		}
		if within(from, "./internal/engine") && mentionsFloat(file) {
			found = append(found, "engines use no floats: "+name)
		}
		return nil
	})
	if err != nil || len(imports) == 0 {
		t.Fatalf("read the imports of %d packages: %v", len(imports), err)
	}
	for _, from := range slices.Sorted(maps.Keys(imports)) {
		eachDependency(imports, from, func(importer, to string) {
			for _, rule := range rules {
				if rule.forbids(from, to) {
					found = append(found, fmt.Sprintf("%s: %s needs %s, imported by %s", rule.name, from, to, importer))
				}
			}
		})
	}
	return found
}

func eachDependency(imports map[string][]string, from string, visit func(importer, to string)) {
	reached := []string{from}
	for i := 0; i < len(reached); i++ {
		for _, to := range imports[reached[i]] {
			if !slices.Contains(reached, to) {
				reached = append(reached, to)
				visit(reached[i], to)
			}
		}
	}
}

func mentionsFloat(file *ast.File) bool {
	for node := range ast.Preorder(file) {
		if name, ok := node.(*ast.Ident); ok && (name.Name == "float32" || name.Name == "float64") {
			return true
		}
	}
	return false
}

func TestImportRules(t *testing.T) {
	for _, violation := range violations(t, os.DirFS("..")) {
		t.Error(violation)
	}
}

func TestImportRulesCatchViolations(t *testing.T) {
	importing := func(p string) string { return fmt.Sprintf("import %q", strings.Replace(p, "./", module+"/", 1)) }
	for _, c := range []struct{ file, source, want string }{
		{"internal/engine/new/a.go", importing("gonum.org/v1/gonum/mat"), "no gonum"},
		{"internal/engine/new/a.go", importing("./internal/helper"), "no gonum"},
		{"internal/engine/new/a.go", "var x []float32", "no floats"},
		{"internal/engine/new/a.go", "var x = int(float64(1))", "no floats"},
		{"internal/engine/new/a.go", "// float64", ""},
		{"internal/engine/new/a_test.go", "var x float64", ""},
		{"internal/proof/new/a.go", importing("./internal/engine/new"), "no engine"},
		{"internal/format/new/a.go", importing("./newsolver"), "no solver"},
		{"internal/format/new/a.go", importing("./internal/solve/scale"), "no solver"},
		{"internal/format/new/a.go", importing("./internal/format/newer"), "no other format"},
		{"internal/format/new/a.go", importing("./internal/format"), "no other format"},
		{"internal/format/a.go", importing("./internal/format/new"), ""},
		{"internal/format/text/a.go", importing("./internal/format/new"), "no other format"},
		{"internal/format/new/a.go", importing("./internal/format/text"), ""},
		{"internal/format/new/a.go", importing("./internal/format/new/lexer"), ""},
		{"newsolver/a.go", importing("golang.org/x/sys/unix"), "need only"},
		{"newsolver/a.go", importing("./internal/helper"), "need only"},
		{"newsolver/a.go", importing("C"), "need only"},
		{"a.go", importing("example.com/library"), "need only"},
		{"newsolver/a.go", importing("golang.org/x/sys/cpu"), ""},
	} {
		got := violations(t, fstest.MapFS{
			c.file:                 {Data: []byte("package p\n" + c.source)},
			"internal/helper/a.go": {Data: []byte(`package p; import ("example.com/library"; "gonum.org/v1/gonum/graph")`)},
		})
		if c.want == "" && got != nil || c.want != "" && (len(got) != 1 || !strings.Contains(got[0], c.want)) {
			t.Errorf("%s in %s: got %q, want %q", c.source, c.file, got, c.want)
		}
	}
}
