// Package primitive is the few general types and functions that Go's library and gonum's lack.
package primitive
