// Api fails if the public packages would break a program written against the
// release in released.txt. With -w it rewrites that listing instead.
//
// It is a module of its own, so that the library does not depend on apidiff.
package main

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
)

const released = "released.txt"

func main() {
	root := flag.String("root", "../..", "the library's directory")
	write := flag.Bool("w", false, "write "+released)
	flag.Parse()
	log.SetFlags(0)
	if err := run(*root, *write); err != nil {
		log.Fatal(err)
	}
}

func run(root string, write bool) error {
	public, imports, err := load(root)
	if err != nil {
		return err
	}
	current, err := list(public)
	if err != nil {
		return err
	}
	if write {
		return os.WriteFile(released, []byte(current), 0o666)
	}
	old, err := os.ReadFile(released)
	if err != nil {
		return err
	}
	breaks, err := compare(string(old), current, imports)
	if len(breaks) > 0 {
		return fmt.Errorf("changes that break released programs:\n\t%s", strings.Join(breaks, "\n\t"))
	}
	return err
}

// load compiles the module in root, and returns its public packages and an importer for all that they use.
func load(root string) (public []*types.Package, imports types.Importer, err error) {
	command := exec.Command("go", "list", "-deps", "-export", "-f", "{{.ImportPath}} {{.Name}} {{.DepOnly}} {{.Export}}", "./...")
	command.Dir, command.Stderr = root, os.Stderr
	output, err := command.Output()
	if err != nil {
		return nil, nil, fmt.Errorf("go list: %w", err)
	}
	var paths []string
	exportData := map[string]string{}
	for line := range strings.Lines(string(output)) {
		fields := strings.SplitN(strings.TrimSuffix(line, "\n"), " ", 4)
		path, name, depOnly, file := fields[0], fields[1], fields[2], fields[3]
		exportData[path] = file
		if depOnly == "false" && name != "main" && !isInternal(path) && file != "" {
			paths = append(paths, path)
		}
	}
	imports = importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exportData[path]) })
	slices.Sort(paths)
	for _, path := range paths {
		p, err := imports.Import(path)
		if err != nil {
			return nil, nil, err
		}
		public = append(public, p)
	}
	return public, imports, nil
}

func isInternal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }
