// Command tour writes docs/tour.md and the pictures in docs/pictures from the
// examples in example_test.go. It needs Graphviz. Run it from the module's root:
//
//	go generate .
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/blossom/blossom/internal/picture"
)

const (
	examplesPath = "example_test.go"
	pagePath     = "docs/tour.md"
	picturesPath = "docs/pictures"
)

func main() {
	log.SetFlags(0)
	if err := generate(); err != nil {
		log.Fatal("tour: ", err)
	}
}

func generate() error {
	p, err := readPage(examplesPath)
	if err != nil {
		return err
	}
	files, err := renderPictures(p.pictures)
	if err != nil {
		return err
	}
	files[pagePath] = p.Bytes()
	if err := os.MkdirAll(picturesPath, 0o755); err != nil {
		return err
	}
	for path, content := range files {
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// renderPictures runs the examples, which also checks their output, and returns their pictures by path.
func renderPictures(names []string) (map[string][]byte, error) {
	dir, err := os.MkdirTemp("", "tour")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	examples := exec.Command("go", "test", "-count=1", "-timeout=2m", "-run=^Example", ".")
	examples.Env = append(os.Environ(), "BLOSSOM_PICTURES="+dir)
	if output, err := examples.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("the examples failed: %w\n%s", err, output)
	}
	files := make(map[string][]byte)
	for _, name := range names {
		dot, err := os.ReadFile(filepath.Join(dir, name+".dot"))
		if err != nil {
			return nil, err
		}
		svg, warnings, err := picture.SVG(context.Background(), dot)
		if err != nil || warnings != "" {
			return nil, fmt.Errorf("%s: %v %s", name, err, warnings)
		}
		files[picturePath(name)] = svg
	}
	return files, nil
}

func picturePath(name string) string { return filepath.Join(picturesPath, name+".svg") }
