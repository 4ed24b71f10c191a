package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

// version is the module's, which Go takes from a tag or else from the commit.
func version() string {
	var module string
	if build, ok := debug.ReadBuildInfo(); ok {
		module = build.Main.Version
	}
	return fmt.Sprintf("blossom %s %s %s/%s\n", cmp.Or(module, "(devel)"), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
