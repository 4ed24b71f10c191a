// Package text is the layer below every file format: compression and encodings,
// lines, numbers, limits, and errors that name a line.
package text
