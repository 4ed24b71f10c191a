package main

import (
	"math"
	"os"
	"path"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// availableMemory returns the least of the machine's memory, the limit of the
// process's control group, and what ulimit leaves.
func availableMemory() int64 {
	least := uint64(math.MaxInt)
	var system unix.Sysinfo_t
	if unix.Sysinfo(&system) == nil {
		least = min(least, (uint64(system.Totalram)+uint64(system.Totalswap))*uint64(system.Unit))
	}
	for _, file := range groupLimitFiles() {
		if limit, ok := firstNumberIn(file); ok {
			least = min(least, limit)
		}
	}
	var limit unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_DATA, &limit) == nil {
		least = min(least, limit.Cur)
	}
	if pages, ok := firstNumberIn("/proc/self/statm"); ok && unix.Getrlimit(unix.RLIMIT_AS, &limit) == nil {
		reserved := pages * uint64(os.Getpagesize()) // by Go's runtime, which uses little of it
		least = min(least, limit.Cur-min(reserved, limit.Cur-1))
	}
	return int64(least)
}

// groupLimitFiles are where both versions of control groups keep a limit: for a container, and for a service.
func groupLimitFiles() []string {
	const root = "/sys/fs/cgroup"
	files := []string{root + "/memory.max", root + "/memory/memory.limit_in_bytes"}
	groups, _ := os.ReadFile("/proc/self/cgroup")
	if group, ok := strings.CutPrefix(strings.TrimSpace(string(groups)), "0::"); ok {
		files = append(files, path.Join(root, group, "memory.max"))
	}
	return files
}

func firstNumberIn(file string) (number uint64, ok bool) {
	content, _ := os.ReadFile(file)
	first, _, _ := strings.Cut(strings.TrimSpace(string(content)), " ")
	number, err := strconv.ParseUint(first, 10, 64)
	return number, err == nil
}
