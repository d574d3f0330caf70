package parts

import (
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// CabConfig heads a cab with the title, variant and train of a scenario.
func CabConfig(sh *shell.Shell, s *lessons.Scenario) cab.Config {
	train := sh.T.T("drive.train-unnamed")
	if s.Train != "" {
		train = sh.T.T("drive.train", text.String("number", s.Train))
	}
	return cab.Config{Setup: &s.Setup, Translator: sh.T, Title: s.Title.In(sh.T.Language()), Subtitle: report.Variant(&s.Setup, sh.T), Train: train}
}

// PutCover is a handsome curve.
func PutCover(sh *shell.Shell, b *look.Board, box look.Box) {
	const place units.Length = 2215
	b.Put(cab.TrackPicture(&engine.Setup{Line: lessons.BuiltInLine("erlental"), Vehicle: lessons.Vehicle(shell.DefaultVehicle), Units: 1}, place, sh.T), box)
}
