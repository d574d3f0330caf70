package yamlfile

// The limits of any file. docs/lines.md states them.
const (
	mostMegabytes = 10
	mostValues    = 300_000
	// MostEntries bounds a list.
	MostEntries = 10_000
	// MostPlaces bounds a list that describes a line: 2000 km with an entry every 100 m.
	MostPlaces = 20_000
)

// The limits of a line, whether it is written by hand or imported.
const (
	FurthestKm       = 100_000
	LongestLineKm    = 2000
	ShortestLineKm   = 0.1
	LowestSpeed      = 5
	HighestSpeed     = 400
	SteepestPermille = 70
	TightestRadius   = 50
	WidestRadius     = 100_000
)
