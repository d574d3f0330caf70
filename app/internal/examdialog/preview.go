package examdialog

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// trial is a drawn run as the model driver took it.
type trial struct {
	blueprint.Run
	driven *lessons.Run
}

func (d *dialog) drawPreview() {
	chosen := d.chosen
	d.Await(d.T.T("blueprint.drawing"), func() func() {
		runs, err := chosen.DrawAll(chosen.Seed)
		var trials []trial
		for _, r := range runs {
			driven := lessons.NewRun(r.Scenario, r.Seed)
			driven.Finish(driven.ModelDriver())
			trials = append(trials, trial{r, driven})
		}
		return func() {
			if !d.Refused(err) {
				d.showPreview(trials, 0)
			}
		}
	})
}

// showPreview lists the runs, beside the chart of one of them.
func (d *dialog) showPreview(trials []trial, shown int) {
	const pitch = 64
	var whole time.Duration
	for _, t := range trials {
		whole += t.driven.Snapshot().Time
	}
	window := d.NewDialog(d.T.T("blueprint.preview.title", text.Count("runs", len(trials)), minutes(whole)), 1280, 680)
	b := window.Board
	var cards []*kit.Button
	kit.List(b, look.At(24, 60, 394, 540), func(b *look.Board) float32 {
		for i, t := range trials {
			card := d.Card(b, look.At(0, pitch*float32(i), 380, pitch-6), strconv.Itoa(i+1)+". "+t.Case.Title(d.T), func() {
				d.Redraw(func() {
					d.Close()
					d.showPreview(trials, i)
				})
			}).Chosen(i == shown)
			card.Board.Label(look.At(12, 5, 356, 26), card.Name, look.Style{Size: 14, Bold: true})
			length := text.Number("km", (t.Scenario.Setup.End-t.Scenario.Setup.Start)/1000, 1)
			card.Board.Label(look.At(12, 31, 356, 20), d.T.T("blueprint.preview.run", length, minutes(t.driven.Snapshot().Time)), kit.Aside)
			cards = append(cards, card)
		}
		return pitch * float32(len(trials))
	})
	t := trials[shown]
	b.Label(look.At(440, 60, 816, 26), t.Scenario.Setup.Line.Name, kit.Bold)
	chart.Add(b, look.At(430, 88, 836, 380), chart.Content{Setup: &t.Scenario.Setup, T: d.T, Trace: t.driven.Trace(), Incidents: t.driven.Snapshot().Incidents, Trackside: true})
	kit.Lines(b, look.At(440, 480, 816, 120), d.describe(t), kit.Body)
	kit.Lines(b, look.At(24, 618, 560, 40), d.T.T("blueprint.preview.about"), kit.Aside)
	closed := func(then func()) func() {
		return func() {
			d.Close()
			then()
		}
	}
	d.Row(b, look.At(616, 616, 640, 44), d.Choice("blueprint.preview.again", closed(func() {
		d.chosen.Seed = rand.New(rand.NewPCG(d.chosen.Seed, 0)).Uint64()
		d.drawPreview()
	})), d.MainChoice("blueprint.take", closed(d.take)), d.Choice("button.back", d.Close))
	window.Open(cards[shown])
}

func minutes(d time.Duration) text.Arg {
	return text.Count("minutes", max(1, int(d.Round(time.Minute).Minutes())))
}

func (d *dialog) describe(t trial) string {
	switch {
	case t.Scenario.CheckRide:
		var events []string
		for _, e := range checkride.Events(t.Scenario) {
			events = append(events, e.Lesson.Title.In(d.T.Language())+" ("+report.Km(t.Scenario.Setup.Line.Km(max(e.From, t.Scenario.Setup.Start)), d.T)+")")
		}
		return d.T.T("blueprint.preview.ride", text.String("events", strings.Join(events, "; ")))
	case t.Scenario.ID == "":
		return d.T.T("blueprint.preview.drawn")
	case len(parts.WithoutTeaching(t.Scenario).Goals) > 0:
		return d.T.T("blueprint.preview.lesson") + " " + d.T.T("blueprint.preview.staged")
	default:
		return d.T.T("blueprint.preview.lesson")
	}
}
