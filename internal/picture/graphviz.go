package picture

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"strings"
)

// FindGraphviz returns the path of dot. If there is none, the error says how to get it, and matches [exec.ErrNotFound].
func FindGraphviz() (string, error) {
	path, err := exec.LookPath("dot")
	if err != nil {
		return "", fmt.Errorf("SVG needs Graphviz: %w\nInstall it with apt install graphviz, brew install graphviz or winget install graphviz, or from https://graphviz.org/download", err)
	}
	return path, nil
}

// SVG draws a DOT file with the installed Graphviz, and also returns any warnings that it printed.
func SVG(ctx context.Context, dot []byte) (svg []byte, warnings string, err error) {
	path, err := FindGraphviz()
	if err != nil {
		return nil, "", err
	}
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, path, "-Tsvg")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(dot), &complaints
	svg, err = cmd.Output()
	if warnings = strings.TrimSpace(complaints.String()); err != nil {
		return nil, warnings, fmt.Errorf("%s could not draw the picture: %w %q", path, err, shorten(warnings))
	}
	return svg, warnings, nil
}
