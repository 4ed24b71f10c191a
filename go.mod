module github.com/blossom/blossom

go 1.24.0

require gonum.org/v1/gonum v0.17.0

require (
	github.com/spf13/pflag v1.0.10
	golang.org/x/text v0.34.0
)
