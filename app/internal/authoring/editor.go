package authoring

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// editor is the screen on which a scenario and its line are built. A button draws all of
// it anew; typing leaves the fields alone, and draws only what follows from them.
type editor struct {
	*Area
	*draft.Draft
	tab      *tab
	selected int       // the index of an entry in the tab's list
	view     line.Span // what the diagram shows; empty while it follows the run

	scenario *lessons.Scenario // nil while there are problems
	problems []draft.Problem
	setup    engine.Setup // the last that was sound, on the present line
	warnings []string     // of the last test
	tested   string       // the file that it was made with
	aside    string       // why the button under the mouse is greyed out

	sideBar, diagram, verdict *kit.Slot
	list                      *kit.Slot   // nil on a tab without one
	card                      *kit.Button // of the selected entry; may be nil
	currentPage, undo, redo   *kit.Button
	status                    *look.Label
	captions                  []caption
}

func (a *Area) edit(d *draft.Draft) {
	a.editor = &editor{Area: a, Draft: d, tab: tabFor("")}
	a.editor.show()
}

// do makes a button's action of a change.
func (e *editor) do(change func()) func() {
	return func() {
		tab, selected := e.tab, e.selected
		e.EndGesture()
		if change(); e.tab != tab {
			e.show() // with its lists at their tops
		} else {
			e.Redraw(e.show)
		}
		if (e.tab != tab || e.selected != selected) && e.card != nil {
			e.Reveal(e.card)
		}
	}
}

// typed makes a field's action of one.
func (e *editor) typed(change func(string)) func(string) {
	return func(words string) {
		change(words)
		e.check()
		e.Redraw(e.draw)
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
	e.EndGesture()
	e.check()
	e.list, e.card, e.captions, e.aside = nil, nil, nil, ""
	b := kit.NewBoard()
	b.Header(e.T.T("editor.title"), "")
	e.status = b.Label(look.At(212, 0, 180, 44), "", kit.Aside)
	e.sideBar = kit.NewSlot(b, look.At(0, 44, kit.SideBarWidth, look.DesignHeight-44))
	b.Panel(diagramBox)
	e.diagram = kit.NewSlot(b, diagramBox)
	e.putTab(b)
	b.Panel(look.At(208, 716, 1146, 44))
	e.verdict = kit.NewSlot(b, look.At(222, 716, 1126, 44))

	buttons := e.Row(b, look.At(402, 6, 952, 32), e.Choice("editor.undo", e.do(e.Undo)), e.Choice("editor.redo", e.do(e.Redo)), e.Choice("editor.test", e.test),
		e.Choice("editor.try", e.try), e.MainChoice("button.save", func() { e.save() }), e.Choice("editor.hand-out", e.handOut), e.Choice("button.close", e.close))
	e.undo, e.redo = buttons[0], buttons[1]
	e.draw()
	e.Show(kit.Screen{Content: b.Object, Focus: e.currentPage, Keys: kit.Keys{
		fyne.KeyEscape: e.close, kit.KeyUndo: e.do(e.Undo), kit.KeyRedo: e.do(e.Redo), kit.KeySave: func() { e.save() },
	}})
}

func (e *editor) draw() {
	e.greyIf(e.undo, !e.CanUndo(), "why.no-undo")
	e.greyIf(e.redo, !e.CanRedo(), "why.no-redo")
	e.status.Set(e.T.T(map[bool]string{true: "editor.unsaved", false: "app.saved"}[e.Changed() || e.Path == ""]))
	e.sideBar.Fill(e.drawSideBar)
	e.diagram.Fill(e.drawDiagram)
	if e.list != nil {
		e.list.Fill(e.drawList)
	}
	e.verdict.Fill(e.drawVerdict)
	e.markCaptions()
}

// greyIf greys a button out, and has it say why: at the foot of the screen under the mouse, and in a dialog on a click.
func (e *editor) greyIf(b *kit.Button, greyed bool, whyKey string) {
	why := ""
	if greyed {
		why = e.T.T(whyKey)
	}
	say := func(words string) func() {
		return func() {
			if words != e.aside {
				e.aside = words
				e.verdict.Fill(e.drawVerdict)
			}
		}
	}
	b.GreyedBecause(why).OnAttention, b.OnMouseOut = say(why), say("")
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
