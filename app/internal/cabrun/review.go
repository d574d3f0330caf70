package cabrun

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// Briefing asks for the screen ahead of a run.
type Briefing struct {
	*lessons.Scenario
	Mode    Mode
	Choices []kit.Choice // the last one starts the run
	Note    string       // beside them
	Hooks   kit.Screen   // lends its OnLeave and OnUncover
}

// Debrief asks for the screen after a run, whether that was just now or years ago.
type Debrief struct {
	Record   *record.Run
	Scenario *lessons.Scenario
	Driven   *lessons.Run // of the record, if it has just ended; else nil
	Ending
	Final bool // it was assigned, so nothing starts from here
}
