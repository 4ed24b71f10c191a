//go:build !linux

package main

// availableMemory is unknown on other systems.
func availableMemory() int64 { return 0 }
