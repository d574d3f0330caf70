// Package czlib stands in for the module of that name, by a `replace` in the program's go.mod.
// The PBF reader of github.com/paulmach/osm imports it in every build with cgo. The real one
// needs pkg-config and the C library zlib, which a cross-compiler for Windows lacks.
package czlib

import (
	"compress/zlib"
	"io"
)

// NewReader is all that the PBF reader uses.
func NewReader(r io.Reader) (io.ReadCloser, error) { return zlib.NewReader(r) }
