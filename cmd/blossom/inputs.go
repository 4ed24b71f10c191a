package main

import (
	"errors"
	"io"
	"os"
)

// inputs opens the files that a command line names.
type inputs struct {
	stdin io.Reader // nil once it has been read
}

// read hands parse the file at path, or standard input for "-". Errors name the file.
func (in *inputs) read(path string, parse func(io.Reader) error) error {
	if path == "-" {
		stdin := in.stdin
		if stdin == nil {
			return errors.New("only one file can be -, for standard input")
		}
		in.stdin = nil
		return explainRead(parse(stdin), "standard input")
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return explainRead(parse(file), path)
}
