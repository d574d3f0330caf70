// Package assets holds the data that is built into the program.
package assets

import "embed"

// Vehicles holds vehicles/CLASS.yaml.
//
//go:embed vehicles
var Vehicles embed.FS

// Lines holds lines/ID.yaml.
//
//go:embed lines
var Lines embed.FS

// Translations holds translations/LANGUAGE/SUBJECT.yaml.
//
//go:embed translations
var Translations embed.FS

// Sounds holds sounds/NAME.wav for each sound of the desk.
//
//go:embed sounds/*.wav
var Sounds embed.FS

// RegularFont is Inter, under the licence in fonts/OFL.txt.
//
//go:embed fonts/Inter-Regular.otf
var RegularFont []byte

// BoldFont is the semibold weight of [RegularFont].
//
//go:embed fonts/Inter-SemiBold.otf
var BoldFont []byte

// Icon is the program's icon, a PNG file rendered from icon.svg.
//
//go:embed icon.png
var Icon []byte
