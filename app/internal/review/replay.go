package review

import (
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

const replayJump = 5 * time.Second

// replay is the screen on which a run is scrubbed, with the cab following.
type replay struct {
	*debrief
	mirror *cab.Mirror
	chart  *chart.Chart
	slider *look.Slider
	clock  *look.Label
	play   *kit.Button

	ticker    *kit.Ticker // it also runs for one frame after a jump, so that a drag seeks once a frame
	moment    time.Duration
	playing   bool
	pace      time.Duration
	withModel bool
}

func (d *debrief) showReplay() {
	r := &replay{debrief: d, pace: 1}
	r.ticker = d.NewTicker(r.advance)
	b, config := kit.NewBoard(), parts.CabConfig(d.Shell, d.scenario)
	r.mirror = cab.NewMirror(config)
	b.Put(r.mirror.Object, look.At(0, 0, 984, 553))
	b.Panel(look.At(9, 556, 1345, 204))
	r.chart = chart.Add(b, look.At(16, 558, 1330, 200), r.plot())
	r.chart.OnPointed = func(at units.Length) { r.jumpTo(d.run.Reached(at)) }
	r.putControls(b)
	r.putFindings(b)
	d.Show(kit.Screen{Content: b.Object, Focus: r.play, OnLeave: r.stop, Keys: kit.Keys{
		fyne.KeyEscape: d.show, fyne.KeySpace: r.toggle,
		fyne.KeyLeft: func() { r.jumpTo(r.moment - replayJump) }, fyne.KeyRight: func() { r.jumpTo(r.moment + replayJump) },
	}})
	r.advance(0)
}

func (r *replay) plot() chart.Content {
	content := r.content()
	if content.Lanes = false; r.withModel {
		run := lessons.NewRun(r.scenario, r.run.Recording.Seed())
		for _, i := range r.run.Interventions {
			if i.Dispatcher == "" { // the model driver gets the program's own answers
				run.Plan(i.Injection, i.Position)
			}
		}
		run.Finish(run.ModelDriver())
		content.Model = run.Trace()
	}
	return content
}

func (r *replay) putControls(b *look.Board) {
	b.Panel(look.At(988, 8, 366, 538))
	b.Label(look.At(1004, 16, 180, 30), r.T.T("debrief.replay"), kit.Title)
	r.clock = b.Label(look.At(1184, 16, 154, 30), "", kit.Body.Right())
	r.slider = b.Slider(look.At(1000, 52, 342, 28), look.Blue, func(share float64) { r.jumpTo(time.Duration(share * float64(r.run.Duration))) })
	r.play = r.Button(b, look.At(1004, 90, 163, 38), r.T.T("replay.play"), r.toggle).Primary()
	var faster, model *kit.Button
	faster = r.Button(b, look.At(1175, 90, 163, 38), r.T.T("replay.faster"), func() {
		r.pace = 5 - r.pace
		faster.Chosen(r.pace > 1)
	})
	model = r.Button(b, look.At(1004, 136, 334, 38), r.T.T("replay.model"), func() {
		r.withModel = !r.withModel
		model.Chosen(r.withModel)
		r.chart.Set(r.plot())
	})
	note, style := r.T.T("replay.how"), kit.Aside
	if !r.canDriveOn() {
		note, style.Ink = r.T.T("replay.inexact"), kit.Colours.Warning
	}
	kit.Lines(b, look.At(1004, 180, 334, 56), note, style)
	r.Grid(b, look.At(1004, 450, 334, 84), 1,
		r.Choice("replay.drive", kit.If(!r.final && r.canDriveOn(), func() { r.driveFrom(r.moment) })), r.Choice("pause.leave-model", r.show))
}

func (r *replay) putFindings(b *look.Board) {
	findings := r.run.Result().Findings
	kit.List(b, look.At(1004, 240, 346, 200), func(b *look.Board) (y float32) {
		for i, f := range findings {
			card := r.Card(b, look.At(0, y, 334, 44), r.T.Say(f.What), func() { r.jumpTo(f.Time - cabrun.JumpLead) })
			parts.PutBadge(card.Board, 20, 22, strconv.Itoa(i+1), chart.SeverityColour(f.Severity))
			kit.Lines(card.Board, look.At(42, 4, 286, 38), r.T.Say(f.What), look.Style{Size: 13})
			y += 49
		}
		return r.putCalls(b, y)
	})
}

func (r *replay) jumpTo(moment time.Duration) {
	r.moment = min(r.run.Duration, max(0, moment))
	r.ticker.Start()
}

func (r *replay) toggle() {
	if r.playing = !r.playing; r.playing && r.moment == r.run.Duration {
		r.moment = 0
	}
	r.ticker.Start()
}

func (r *replay) advance(elapsed time.Duration) {
	if r.playing {
		r.moment = min(r.run.Duration, r.moment+elapsed*r.pace)
		r.playing = r.moment < r.run.Duration
	}
	view := r.playback().At(r.moment)
	r.mirror.Draw(view)
	r.chart.SetCursor(view.Position)
	r.slider.Set(float64(r.moment) / float64(max(1, r.run.Duration)))
	r.clock.Set(report.Clock(r.moment) + " / " + report.Clock(r.run.Duration))
	if r.play.SetLabel(r.T.T(map[bool]string{false: "replay.play", true: "replay.pause"}[r.playing])); r.playing {
		r.Speaker.SoundRun(&r.scenario.Setup, view)
	} else {
		r.stop()
	}
}

func (r *replay) stop() {
	r.ticker.Stop()
	r.Speaker.Hush()
}
