package parts

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/app/internal/callpage"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
)

// CabConfig heads a cab with the title, variant and train of a scenario.
func CabConfig(sh *shell.Shell, s *lessons.Scenario) cab.Config {
	train := sh.T.T("drive.train-unnamed")
	if s.Train != "" {
		train = sh.T.T("drive.train", text.String("number", s.Train))
	}
	return cab.Config{
		Setup: &s.Setup, Translator: sh.T, Title: s.Title.In(sh.T.Language()), Subtitle: report.Variant(&s.Setup, sh.T), Train: train,
		Calls: &callpage.News{Words: speech.Words{Setup: &s.Setup, T: sh.T}},
	}
}

// PutCover is a handsome curve.
func PutCover(sh *shell.Shell, b *look.Board, box look.Box) { b.Put(cover(sh), box) }

// PutEveningCover is a main line at dusk.
func PutEveningCover(sh *shell.Shell, b *look.Board, box look.Box) {
	const place units.Length = 9000
	setup := &engine.Setup{Line: lessons.BuiltInLine("rabenwald"), Vehicle: lessons.Vehicle("411"), Units: 1, Weather: engine.Weather{Light: engine.Dusk}}
	b.Put(cab.TrackPicture(setup, place, sh.T), box)
}

// PrepareCover paints a small cover and throws it away, since the first one has to draw the trees that all later ones use.
// It may be called on any goroutine.
func PrepareCover(sh *shell.Shell) {
	if picture, is := cover(sh).(*canvas.Raster); is {
		picture.Generator(206, 98)
	}
}

func cover(sh *shell.Shell) fyne.CanvasObject {
	const place units.Length = 2215
	return cab.TrackPicture(&engine.Setup{Line: lessons.BuiltInLine("erlental"), Vehicle: lessons.Vehicle(shell.DefaultVehicle), Units: 1}, place, sh.T)
}
