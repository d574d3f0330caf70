package yamlfile

// The limits of any file. docs/lines.md states them.
const (
	mostMegabytes  = 10
	longestLine    = 1 << 20 // bytes
	mostMarks      = 400_000 // line ends and punctuation, which bound the number of tokens
	mostValues     = 300_000 // of a JSON file
	mostAliased    = 100_000 // values that all aliases together stand for
	deepestNesting = 32      // the formats need 5
	mostKeys       = 200     // of one mapping
	longestKeyPath = 250     // bytes of a key and all the keys around it

	// MostEntries bounds a list.
	MostEntries = 10_000
	// MostPlaces bounds a list that describes a line: 2000 km with an entry every 100 m.
	MostPlaces = 20_000
	// MostNamed bounds a line's stations and its signals, which are looked up by name.
	MostNamed = 4000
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
