package review

import (
	"time"

	"bogenschnell/app/internal/cabrun"
)

const LeadTime = leadTime

func (a *Area) DriveFrom(of cabrun.Debrief) func(time.Duration) { return a.newDebrief(of).driveFrom }
