package selfstudy

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// ShowCheckRides tells what a check ride is like, and offers a new one or the one that was interrupted.
func (a *Area) ShowCheckRides() {
	b := a.NewSection("ride")
	kit.PageTitle(b, a.T.T("section.ride"), a.T.T("section.ride.about"))
	parts.PutEveningCover(a.Shell, b, look.At(212, 84, 1138, 230))
	b.Panel(look.At(212, 326, 682, 426))
	a.putRideSketch(b, look.At(236, 346, 634, 76))
	focus := a.putRideOffer(b)

	b.Panel(look.At(906, 326, 444, 190))
	parts.PutVariant(a.Shell, b, 922, 364, a.Variant(), func(v lessons.Variant) { parts.ChooseVariant(a.Shell, v, a.ShowCheckRides) })
	b.Panel(look.At(906, 528, 444, 224))
	a.putLastRide(b)
	a.ShowSection(b, kit.Screen{Focus: focus}, a.ShowCheckRides)
}

// putRideSketch is a line with five stations, and what awaits the driver along it.
func (a *Area) putRideSketch(b *look.Board, box look.Box) {
	stages := []string{"cold", "timetable", "weather", "events", "terminus"}
	pitch, y := box.W/float32(len(stages)), box.Y+14
	b.Rect(look.At(box.X+pitch/2, y-2, box.W-pitch, 4), kit.Colours.Link, 2)
	for i, stage := range stages {
		x := box.X + pitch*(float32(i)+0.5)
		b.Disc(x, y, 11, kit.Colours.Link)
		b.Disc(x, y, 6, kit.Colours.Panel)
		b.Label(look.At(x-pitch/2, y+16, pitch, 20), a.T.T("ride.stage."+stage), look.Style{Size: 14, Bold: true}.Centred())
		b.Label(look.At(x-pitch/2, y+36, pitch, 18), a.T.T("ride.stage."+stage+".about"), kit.Aside.Centred())
	}
}

// putRideOffer gives the button for the likeliest choice.
func (a *Area) putRideOffer(b *look.Board) *kit.Button {
	interrupted, err := a.Interrupted().Latest()
	a.Failed(err)
	if taken := a.PutNotices(b, look.At(236, 432, 634, 100)); taken == 0 {
		kit.Lines(b, look.At(236, 432, 634, 100), a.T.T("ride.how"), look.Style{Size: 16})
	}
	offered, modes := checkride.OfferedOn(a.Variant().Vehicle), look.At(236, 544, 634, 188)
	if interrupted != nil {
		modes = look.At(236, 628, 634, 108)
	}
	var first *kit.Button
	if offered {
		first = a.putRideModes(b, modes, interrupted == nil)
	} else {
		kit.Lines(b, modes, a.T.T("ride.needs-gnt"), look.Style{Size: 16, Bold: true, Ink: kit.Colours.Warning})
	}
	if interrupted != nil {
		first = a.putInterrupted(b, look.At(236, 540, 634, 76), interrupted)
	}
	return first
}

func (a *Area) putRideModes(b *look.Board, row look.Box, roomy bool) (first *kit.Button) {
	const gap = 14
	width := (row.W - gap) / 2
	for i, m := range []cabrun.Mode{cabrun.Practice, cabrun.Exam} {
		x, height := row.X+(width+gap)*float32(i), map[bool]float32{true: 56, false: 42}[roomy]
		button := a.Button(b, look.At(x, row.Y, width, height), a.T.T("ride.new."+string(m)), func() { a.drawCheckRide(m) })
		style := look.Style{Size: map[bool]float32{true: 15, false: 13}[roomy], Ink: kit.Colours.Muted}
		kit.Lines(b, look.At(x+2, row.Y+height+8, width-4, row.H-height-8), a.T.T("ride.new."+string(m)+".about"), style)
		if i == 0 {
			first = button
		}
	}
	if roomy {
		first.Primary()
	}
	return first
}

func (a *Area) putInterrupted(b *look.Board, box look.Box, r *record.Run) *kit.Button {
	b.Rect(box, kit.Colours.Panel.Mix(kit.Colours.Link, 0.12), 10)
	b.Label(look.At(box.X+14, box.Y+8, 330, 22), a.T.T("ride.interrupted", text.String("time", report.Clock(r.Duration))), kit.Bold)
	b.Label(look.At(box.X+14, box.Y+32, 330, 18), report.Class(r.Variant, a.T), kit.Aside)
	b.Label(look.At(box.X+14, box.Y+50, 330, 18), report.Moment(r.Finished, a.T), kit.Aside)
	discard := a.Choice("ride.discard", func() {
		a.Failed(a.Interrupted().Drop(r))
		a.ShowCheckRides()
	})
	return a.Row(b, look.At(box.X+box.W-290, box.Y+16, 278, 44),
		a.MainChoice("ride.resume", func() { a.resume(r) }),
		a.Choice("ride.discard", func() { a.Confirm(a.T.T("ride.discard"), a.T.T("ride.discard.question"), discard) }))[0]
}

// resume hands the desk over in a pause, so that the driver can get his bearings.
func (a *Area) resume(r *record.Run) {
	s, err := r.Files.Open()
	if a.HasProblems(err) {
		return
	}
	played := r.Playback(s)
	if !played.Exact {
		a.Tell(a.T.T("ride.resume"), a.T.T("ride.inexact"))
		return
	}
	a.Routes.Drive(cabrun.Request{Run: played.RunFrom(r.Duration), Mode: cabrun.Practice, Rewound: r.Rewound, Paused: true})
}

// putLastRide has the verdicts of the last check ride, or else the names of the areas.
func (a *Area) putLastRide(b *look.Board) {
	last, err := a.DB.LastCheckRide(a.Trainee(), a.Variant())
	if a.Failed(err) || last == nil {
		b.Label(look.At(922, 540, 412, 30), a.T.T("exam.marks"), kit.Title)
		kit.Lines(b, look.At(922, 576, 412, 168), a.T.T("ride.marks"), look.Style{Size: 15})
		return
	}
	result := last.Result()
	b.Label(look.At(922, 538, 330, 26), a.T.T("ride.last", text.String("date", report.Date(last.Finished, a.T))), kit.Bold)
	b.Label(look.At(1254, 538, 80, 26), parts.ScoreMark(&last.Summary), look.Style{Size: 17, Bold: true, Ink: parts.VerdictColour(last.Passed)}.Right())
	for i, v := range report.AreaVerdicts(&result, nil, a.T) {
		y, colour := 570+32*float32(i), parts.AnswerColour(v.Answer)
		parts.PutBadge(b, 936, y+14, v.Sign, colour)
		b.Label(look.At(958, y, 240, 28), v.Area, kit.Body)
		b.Label(look.At(1198, y, 136, 28), v.Word, look.Style{Size: 14, Bold: true, Ink: colour}.Right())
	}
	a.Button(b, look.At(922, 704, 412, 36), a.T.T("ride.last.open"), func() { a.Routes.OpenRun(last.ID, a.ShowCheckRides) })
}

// drawCheckRide shows the briefing of a new one.
func (a *Area) drawCheckRide(m cabrun.Mode) {
	seed := a.Seed()
	s, err := checkride.Draw(a.Variant(), seed)
	if a.Refused(err) {
		return
	}
	start := a.MainChoice("ride.start."+string(m), func() { a.Routes.Drive(cabrun.Request{Run: lessons.NewRun(s, seed), Mode: m}) })
	var show func()
	show = func() {
		a.Routes.Brief(cabrun.Briefing{Scenario: s, Mode: m, Choices: []kit.Choice{start}}, a.Choice("button.back", a.ShowCheckRides), show)
	}
	show()
}
