// Package version names this release of the program.
package version

// Number is also in FyneApp.toml.
const Number = "1.0.0"
