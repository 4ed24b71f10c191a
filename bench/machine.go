package main

import (
	"fmt"
	"os"
	"runtime"
	"strings"
)

// describeMachine names the hardware and the compilers behind the figures.
func describeMachine() string {
	cpuinfo, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	gccVersion, _ := pipe(nil, "g++", "-dumpversion")
	return fmt.Sprintf("Measured on %s, %d cores, %s/%s, with %s and g++ %s `%s`.",
		processorName(string(cpuinfo)), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH,
		runtime.Version(), strings.TrimSpace(gccVersion), lemonFlags)
}

func processorName(cpuinfo string) string {
	for line := range strings.Lines(cpuinfo) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return "an unnamed processor"
}
