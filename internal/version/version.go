// Package version names this release of the program.
package version

// Number is also in FyneApp.toml.
const Number = "1.1.0"

// EarlierRules is the release that graded without the four questions. Its grades are kept, and never worked out again.
const EarlierRules = "1.0.0"
