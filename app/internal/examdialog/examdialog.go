// Package examdialog is where an instructor puts an exam together by blueprint, for a class or as homework.
package examdialog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Choice is a blueprint, with the seed of what its preview showed.
type Choice struct {
	blueprint.Blueprint
	Seed uint64
}

// Suggestion draws three runs from a plan, or from the usual one if that has no case for a short run.
func Suggestion(sh *shell.Shell, v lessons.Variant, plan []group.Case) Choice {
	const runs, passMark = 3, 80
	offered := blueprint.Offered(v)
	usable := func(cases []group.Case) []group.Case {
		return slices.DeleteFunc(slices.Clone(cases), func(c group.Case) bool { return !slices.Contains(offered, c) })
	}
	cases := usable(plan)
	if len(cases) == 0 {
		cases = usable(group.UsualPlan(v))
	}
	return Choice{blueprint.Blueprint{Title: sh.T.T("room.exam"), Variant: v, Cases: cases, Runs: min(runs, len(cases)), PassMark: passMark}, sh.Seed()}
}

type dialog struct {
	*shell.Shell
	chosen Choice
	taken  func(Choice)
}

// Ask lets a choice be changed. It calls taken with one that can be drawn, once the dialog has closed.
func Ask(sh *shell.Shell, start Choice, taken func(Choice)) {
	start.Cases = slices.Clone(start.Cases)
	(&dialog{sh, start, taken}).open()
}

func (d *dialog) again() {
	d.Redraw(func() {
		d.Close()
		d.open()
	})
}

// change makes a button's action of a change to the blueprint.
func (d *dialog) change(do func(*blueprint.Blueprint)) func() {
	return func() {
		plan := &d.chosen.Blueprint
		do(plan)
		plan.MayFail = max(0, min(plan.MayFail, plan.Exam().Runs-1))
		d.again()
	}
}

func (d *dialog) open() {
	plan := &d.chosen.Blueprint
	window := d.NewDialog(d.T.T("blueprint.title")+" · "+report.Class(plan.Variant, d.T), 1080, 660)
	b := window.Board
	d.Captioned(b, look.At(24, 84, 560, 40), d.T.T("blueprint.name"), plan.Title, func(typed string) { plan.Title = typed })
	d.putCases(b, look.At(24, 156, 560, 424))

	d.putStepper(b, 84, "runs", plan.Runs, 0, blueprint.MostRuns, 1, func(p *blueprint.Blueprint, n int) { p.Runs = n })
	ride := func(key string, with bool) kit.Choice {
		choose := d.change(func(p *blueprint.Blueprint) { p.CheckRide = with })
		return kit.Choice{Label: d.T.T(key), Chosen: plan.CheckRide == with, Do: kit.If(!with || checkride.OfferedOn(plan.Variant.Vehicle), choose)}
	}
	kit.Caption(b, look.At(616, 156, 440, 40), d.T.T(map[bool]string{true: "blueprint.ride", false: "blueprint.ride.needs-gnt"}[checkride.OfferedOn(plan.Variant.Vehicle)]))
	d.Row(b, look.At(616, 156, 440, 40), ride("blueprint.ride.no", false), ride("blueprint.ride.yes", true))
	d.putStepper(b, 228, "may-fail", plan.MayFail, 0, plan.Exam().Runs-1, 1, func(p *blueprint.Blueprint, n int) { p.MayFail = n })
	const lowestMark, markStep = 50, 5
	d.putStepper(b, 300, "pass-mark", plan.PassMark, lowestMark, assess.FullScore, markStep, func(p *blueprint.Blueprint, n int) { p.PassMark = n })

	flaw := plan.Check()
	words, style := plan.Exam().Terms(d.T), look.Style{Size: 16, Bold: true, Ink: kit.Colours.Link}
	if flaw != nil {
		words, style.Ink = report.Error(flaw, d.T), kit.Colours.Warning
	}
	y := 372 + kit.Lines(b, look.At(616, 360, 440, 70), words, style)
	kit.Lines(b, look.At(616, y, 440, 584-y), d.T.T("blueprint.about"), look.Style{Size: 14, Ink: kit.Colours.Muted})
	buttons := d.Row(b, look.At(416, 596, 640, 44), d.Choice("blueprint.preview", kit.If(flaw == nil, d.drawPreview)),
		d.MainChoice("blueprint.take", kit.If(flaw == nil, d.take)), d.Choice("button.cancel", d.Close))
	window.Open(buttons[0])
}

func (d *dialog) take() {
	letters := []rune(strings.Join(strings.Fields(d.chosen.Title), " "))
	d.chosen.Title = cmp.Or(strings.TrimSpace(string(letters[:min(len(letters), store.LongestName)])), d.T.T("room.exam"))
	d.Close()
	d.taken(d.chosen)
}

// putStepper has the wordings of blueprint.NAME, with .less and .more for its buttons.
func (d *dialog) putStepper(b *look.Board, y float32, name string, value, least, most, step int, set func(*blueprint.Blueprint, int)) {
	kit.Caption(b, look.At(616, y, 440, 40), d.T.T("blueprint."+name))
	button := func(x float32, sign, key string, to int) {
		d.Button(b, look.At(x, y, 64, 40), sign, d.change(func(p *blueprint.Blueprint) { set(p, to) })).EnabledIf(to >= least && to <= most).Name = d.T.T("blueprint." + name + key)
	}
	button(616, "−", ".less", value-step)
	b.Label(look.At(684, y, 80, 40), strconv.Itoa(value), look.Style{Size: 20, Bold: true}.Centred())
	button(768, "+", ".more", value+step)
}

func (d *dialog) putCases(b *look.Board, box look.Box) {
	const pitch = 38
	cases := d.chosen.Cases
	kit.Caption(b, box, d.T.T("blueprint.cases", text.Count("count", len(cases))))
	d.Row(b, look.At(box.X, box.Y, box.W, 40), d.Choice("blueprint.cases.add", d.pickCases),
		d.Choice("blueprint.cases.clear", kit.If(len(cases) > 0, d.change(func(p *blueprint.Blueprint) { p.Cases = nil }))))
	kit.List(b, look.At(box.X, box.Y+50, box.W+kit.ScrollBar, box.H-50), func(b *look.Board) float32 {
		for i, c := range cases {
			remove := d.change(func(p *blueprint.Blueprint) { p.Cases = slices.Delete(p.Cases, i, i+1) })
			card := d.Card(b, look.At(0, pitch*float32(i), box.W, pitch-4), c.Title(d.T), remove)
			card.Board.Label(look.At(12, 0, box.W-56, pitch-4), card.Name, kit.Body)
			card.Board.Label(look.At(box.W-40, 0, 32, pitch-4), "×", look.Style{Size: 18, Ink: kit.Colours.Muted}.Centred())
		}
		return pitch * float32(len(cases))
	})
}

func (d *dialog) pickCases() {
	var entries []picker.Entry[group.Case]
	for _, c := range blueprint.Offered(d.chosen.Variant) {
		if lesson := c.Lesson(); !slices.Contains(d.chosen.Cases, c) {
			entries = append(entries, picker.Entry[group.Case]{
				Group: d.T.T("chapter." + string(lesson.Chapter)), Name: c.Title(d.T), About: lesson.Summary.In(d.T.Language()), Value: c,
			})
		}
	}
	picker.Several(d.Pane, d.T.T("blueprint.cases.pick"), "blueprint.cases.take", entries, func(more []group.Case) {
		d.change(func(p *blueprint.Blueprint) { p.Cases = append(p.Cases, more...) })()
	})
}
