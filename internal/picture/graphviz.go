package picture

import (
	"bytes"
	"fmt"
	"os/exec"
)

// SVG draws a DOT file. A warning counts as an error. If Graphviz is not
// installed, the error matches [exec.ErrNotFound].
func SVG(dot []byte) ([]byte, error) {
	var complaints bytes.Buffer
	cmd := exec.Command("dot", "-Tsvg")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(dot), &complaints
	svg, err := cmd.Output()
	if complaints.Len() > 0 {
		return nil, fmt.Errorf("dot: %s", &complaints)
	}
	return svg, err
}
