// Package proofsize tells tests how large a proof to run. `make test` runs the short form,
// and `make proof` sets BOGENSCHNELL_PROOF=long. docs/grading.md explains both.
package proofsize

import (
	"os"
	"strconv"
)

// Long tells whether the long form is asked for.
func Long() bool { return os.Getenv("BOGENSCHNELL_PROOF") == "long" }

// Of picks a count by the form. BOGENSCHNELL_PROOF=tenth gives a tenth of the long one, and never less than the short one.
func Of(short, long int) int {
	switch os.Getenv("BOGENSCHNELL_PROOF") {
	case "long":
		return long
	case "tenth":
		return max(short, long/10)
	default:
		return short
	}
}

// Seed is BOGENSCHNELL_SEED, which draws other drivers and rides, or 0.
func Seed() uint64 {
	seed, _ := strconv.ParseUint(os.Getenv("BOGENSCHNELL_SEED"), 10, 64)
	return seed
}
