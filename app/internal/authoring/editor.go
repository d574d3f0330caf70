package authoring

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// editor is the screen on which a scenario is built. A button draws all of it
// anew; typing leaves the fields alone, and draws only what follows from them.
type editor struct {
	*Area
	*draft.Draft
	selected int // the index of an event, or -1

	scenario *lessons.Scenario // nil while there are problems
	problems []draft.Problem
	setup    engine.Setup // the last that was sound, on the present line
	warnings []string     // of the last test
	tested   string       // the file that it was made with

	diagram, list, verdict *kit.Slot
	card                   *kit.Button // of the selected event; may be nil
	undo, redo             *kit.Button
	status                 *look.Label
}

func (a *Area) edit(d *draft.Draft) {
	a.editor = &editor{Area: a, Draft: d, selected: min(0, len(d.Events())-1)}
	a.editor.show()
}

// do makes a button's action of a change.
func (e *editor) do(change func()) func() {
	return func() {
		before := e.selected
		change()
		if e.Redraw(e.show); e.selected != before && e.card != nil {
			e.Reveal(e.card)
		}
	}
}

// typed makes a field's action of one.
func (e *editor) typed(change func(string)) func(string) {
	return func(words string) {
		change(words)
		e.refresh()
	}
}

func (e *editor) check() {
	if e.scenario, e.problems = e.Check(); e.scenario != nil {
		e.setup = e.scenario.Setup
		return
	}
	v := e.Variant()
	e.setup.Line, e.setup.Vehicle, e.setup.Edition = e.Line(), lessons.Vehicle(v.Vehicle), v.Edition
	e.setup.Start, e.setup.End = e.Stretch()
}

func (e *editor) show() {
	e.selected = min(e.selected, len(e.Events())-1)
	e.check()
	b := kit.NewBoard()
	b.Header(e.T.T("editor.title"), "")
	e.status = b.Label(look.At(176, 0, 220, 44), "", kit.Aside)
	e.putSettings(b)
	b.Panel(look.At(12, 190, 1342, 226))
	e.diagram = kit.NewSlot(b, look.At(18, 192, 1330, 222))

	b.Panel(look.At(12, 424, 400, 266))
	b.Label(look.At(26, 432, 170, 30), e.T.T("editor.events"), kit.Bold)
	add := e.Button(b, look.At(232, 432, 168, 30), e.T.T("editor.add"), func() { e.addEvent((e.setup.Start + e.setup.End) / 2) }).Primary()
	e.list = kit.NewSlot(b, look.At(26, 470, 384, 212))
	b.Panel(look.At(420, 424, 500, 266))
	e.putEvent(b)
	e.putBriefing(b)
	b.Panel(look.At(12, 698, 1342, 62))
	e.verdict = kit.NewSlot(b, look.At(26, 702, 1324, 54))

	buttons := e.Row(b, look.At(402, 6, 952, 32), e.Choice("editor.undo", e.do(e.Undo)), e.Choice("editor.redo", e.do(e.Redo)), e.Choice("editor.test", e.test),
		e.Choice("editor.try", e.try), e.MainChoice("button.save", func() { e.save() }), e.Choice("editor.hand-out", e.handOut), e.Choice("button.close", e.close))
	e.undo, e.redo = buttons[0], buttons[1]
	e.draw()
	e.Show(kit.Screen{Content: b.Object, Focus: add, Keys: kit.Keys{
		fyne.KeyEscape: e.close, kit.KeyUndo: e.do(e.Undo), kit.KeyRedo: e.do(e.Redo), kit.KeySave: func() { e.save() },
	}})
}

func (e *editor) refresh() {
	e.check()
	e.draw()
}

func (e *editor) draw() {
	e.undo.EnabledIf(e.CanUndo())
	e.redo.EnabledIf(e.CanRedo())
	e.status.Set(e.T.T(map[bool]string{true: "editor.unsaved", false: "app.saved"}[e.Changed() || e.Path == ""]))
	e.diagram.Fill(e.drawDiagram)
	e.list.Fill(e.drawList)
	e.verdict.Fill(e.drawVerdict)
}

func (e *editor) putBriefing(b *look.Board) {
	b.Panel(look.At(928, 424, 426, 266))
	b.Label(look.At(942, 432, 180, 30), e.T.T("editor.briefing"), kit.Bold)
	if e.HasTeaching() {
		e.Button(b, look.At(1110, 432, 232, 30), e.T.T("editor.teaching"), func() {
			e.Ask(e.T.T("editor.teaching"), e.T.T("editor.teaching.about"), e.Choice("editor.teaching.drop", e.do(e.DropTeaching)), e.Choice("editor.teaching.keep", func() {}))
		})
	}
	field := e.Field(b, look.At(940, 470, 402, 210), e.T.T("editor.briefing"), cab.WithKeys(e.Briefing(e.T.Language()), e.T), e.typed(e.SetBriefing))
	field.PlaceHolder = e.T.T("editor.briefing.empty")
}

func (e *editor) try() {
	if e.loadsOrTellsWhy() {
		unstored := cabrun.Ending{Back: e.show, Keep: func(*record.Run) {}}
		e.Routes.Drive(cabrun.ToPractise("", e.scenario, e.Seed(), unstored))
	}
}

// save keeps only what loads, so that the library holds nothing that the editor could not open again.
func (e *editor) save() (saved bool) {
	if !e.loadsOrTellsWhy() {
		return false
	}
	path, err := e.Path, error(nil)
	if path == "" {
		path, err = e.Library.FreePath(library.Scenarios, e.Title(e.T.Language()))
	}
	if err == nil {
		err = store.Explain(path, e.Save(path))
	}
	e.status.Set(e.T.T(map[bool]string{true: "editor.unsaved", false: "app.saved"}[err != nil]))
	return !e.Refused(err)
}

func (e *editor) handOut() {
	if e.loadsOrTellsWhy() {
		e.Area.handOut(e.Draft)
	}
}

func (e *editor) close() { e.ifNothingIsLost(e.ShowScenarios) }

// ifNothingIsLost ends the editing, after asking about changes that are not saved.
func (e *editor) ifNothingIsLost(then func()) {
	leave := func() {
		e.editor = nil
		then()
	}
	if !e.Changed() {
		leave()
		return
	}
	e.askToSave(func() {
		if e.save() {
			leave()
		}
	}, leave)
}

func (a *Area) askToSave(save, discard func()) {
	a.Ask(a.T.T("editor.ask.title"), a.T.T("editor.ask"), a.MainChoice("button.save", save), a.Choice("editor.discard", discard), a.Choice("editor.go-on", func() {}))
}
