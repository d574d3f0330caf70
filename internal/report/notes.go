package report

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons"
)

// OutOfService tells whether the vehicle runs here although the edition has it out of GNT service (Ril 483.0300 4 (1)).
func OutOfService(v lessons.Variant) bool {
	return v.Vehicle == "611" && v.Edition == engine.Edition2025
}

// Notes says where a scenario departs from the rulebook or from its own files, and where its line comes from.
func Notes(s *lessons.Scenario, t *text.Translator) (notes []string) {
	if OutOfService(s.Variant()) {
		notes = append(notes, t.T("note.out-of-service"))
	}
	if s.Setup.Line.ESCapped && s.Setup.Vehicle.HasGNT() {
		notes = append(notes, t.T("note.capped"))
	}
	if source := Source(s.Setup.Line.Source, t); source != "" {
		notes = append(notes, source)
	}
	return notes
}
