package review

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/report"
	"bogenschnell/internal/speech"
)

func (d *debrief) words() speech.Words { return speech.Words{Setup: &d.scenario.Setup, T: d.T} }

// callName says when a call began, and with whom.
func (d *debrief) callName(call []speech.Said) string {
	other := call[max(0, slices.IndexFunc(call, func(s speech.Said) bool { return s.From != radio.Driver }))]
	return d.T.T("calls.name", text.String("time", report.Clock(call[0].Time)), text.String("who", d.words().Who(other.From)))
}

// showCalls has every word of them.
func (d *debrief) showCalls() {
	const width, height = 1000, 660
	calls := d.playback().Calls()
	if calls == nil {
		d.Tell(d.T.T("calls.title"), d.T.T(map[bool]string{true: "calls.none", false: "calls.inexact"}[d.playback().Exact]))
		return
	}
	dialog := d.NewDialog(d.T.T("calls.title"), width, height)
	dialog.Scroll = kit.List(dialog.Board, look.At(24, 58, width-48, height-128), func(b *look.Board) (y float32) {
		for _, call := range calls {
			b.Label(look.At(0, y, width-62, 24), d.callName(call), kit.Bold)
			y += 42 + parts.PutCall(b, look.At(0, y+28, width-62, 0), d.words(), call)
		}
		return y
	})
	dialog.Open(d.Row(dialog.Board, look.At(width-184, height-58, 160, 42), d.Choice("button.close", d.Close))[0])
}

// putCalls lists them below the findings, and gives the lower edge.
func (r *replay) putCalls(b *look.Board, y float32) float32 {
	for _, call := range r.playback().Calls() {
		r.Button(b, look.At(0, y, 334, 30), r.callName(call), func() { r.jumpTo(call[0].Time) })
		y += 35
	}
	return y
}
