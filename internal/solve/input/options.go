package input

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
)

// Options returns the monitor for a solve with the given options.
func Options(options []blossom.Option) (*control.Monitor, error) {
	monitor := control.New(options)
	return monitor, monitor.Invalid
}
