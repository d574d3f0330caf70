// Package transcript holds tests that read like the rulebook, so that an
// instructor could check them. testdata/README.md explains their language.
package transcript
