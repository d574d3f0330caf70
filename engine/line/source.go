package line

// Source is what must be said wherever a line is used that was made from others' data.
type Source struct {
	Attribution      string `json:"attribution,omitempty"` // with the licence
	NoRouteKnowledge bool   `json:"no_route_knowledge,omitempty"`
}

// Note says what was guessed or left out at a place. It has no bearing on a run.
type Note struct {
	Span                    // empty for a single place
	Words map[string]string // by language
}
