package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// coverPlace is a handsome curve on the first lesson's line.
const coverPlace units.Length = 2215

// home is the screen that lists the lessons.
type home struct {
	*ui
	board   *look.Board
	buttons map[string]*button // the choices, by their label
}

func (u *ui) showHome() { u.showHomeAt("") }

// showHomeAt puts the focus on the choice with this label, or else on a lesson.
func (u *ui) showHomeAt(label string) {
	var first *lessons.Scenario
	course, err := lessons.Course(u.variant())
	if err == nil {
		first, err = lessons.Open(course[0].ID, u.variant())
	}
	if err != nil {
		u.showProblems(err)
		return
	}
	h := &home{u, look.NewBoard(look.DesignWidth, look.DesignHeight), map[string]*button{}}
	h.board.Header(name, u.t.T(keyFor(first.Setup.Vehicle, "home.subtitle")))
	next := h.putLessons(course)
	h.putIntroduction(first)
	h.putChoices()
	help := func() { u.show(u.helpScreen(&first.Setup, u.showHome)) }
	h.board.Put(u.button(u.t.T("home.open"), u.chooseFile), look.At(28, 628, 222, 38))
	h.board.Put(u.button(u.t.T("home.help"), help), look.At(258, 628, 182, 38))
	h.putLanguages()
	u.show(screen{
		content: h.board.Object, focus: cmp.Or(h.buttons[label], next),
		keys: map[fyne.KeyName]func(){fyne.KeyF1: help},
	})
}

// variant is the vehicle and edition that were chosen, or else the defaults.
func (u *ui) variant() lessons.Variant {
	v := lessons.Variant{Vehicle: "612", Edition: engine.Edition2025}
	if slices.Contains(lessons.VehicleClasses(), u.settings.Vehicle) {
		v.Vehicle = u.settings.Vehicle
	}
	if slices.Contains(engine.Editions(), u.settings.Edition) {
		v.Edition = u.settings.Edition
	}
	if editions := lessons.EditionsFor(v.Vehicle); !slices.Contains(editions, v.Edition) {
		v.Edition = editions[0]
	}
	return v
}

func (h *home) putIntroduction(first *lessons.Scenario) {
	h.board.Panel(look.At(12, 56, 444, 700))
	h.board.Put(cab.TrackPicture(&first.Setup, coverPlace, h.t), look.At(28, 72, 412, 190))
	h.board.Put(prose(heading.of(h.t.T("home.headline"))), look.At(20, 270, 428, 40))
	h.board.Put(prose(muted.of(h.t.T(keyFor(first.Setup.Vehicle, "home.introduction")))), look.At(20, 304, 428, 130))
	h.board.Put(prose(small.of(h.t.T("app.disclaimer"))), look.At(20, 676, 428, 76))
}

// choice is one of a row of buttons, of which one is chosen.
type choice struct {
	label  string
	chosen bool
	choose func()
}

func (h *home) putChoice(box look.Box, choices []choice) {
	const gap = 8
	width := (box.W+gap)/float32(len(choices)) - gap
	for i, c := range choices {
		b := h.button(c.label, func() {
			c.choose()
			h.saveSettings()
			h.showHomeAt(c.label)
		})
		if c.chosen {
			b.primary()
		}
		h.buttons[c.label] = b
		h.board.Put(b, look.At(box.X+float32(i)*(width+gap), box.Y, width, box.H))
	}
}

func (h *home) putChoices() {
	var vehicles, editions []choice
	for _, class := range lessons.VehicleClasses() {
		vehicles = append(vehicles, choice{strings.ToUpper(class), class == h.variant().Vehicle, func() { h.settings.Vehicle = class }})
	}
	for _, e := range lessons.EditionsFor(h.variant().Vehicle) {
		editions = append(editions, choice{h.t.T("edition." + strconv.Itoa(int(e))), e == h.variant().Edition, func() { h.settings.Edition = e }})
	}
	caption := look.Style{Size: 13, Colour: look.Muted}
	h.board.Label(look.At(28, 452, 412, 20), h.t.T("vehicle."+h.variant().Vehicle), caption)
	h.putChoice(look.At(28, 476, 412, 40), vehicles)
	if !lessons.Vehicle(h.variant().Vehicle).HasGNT() {
		return
	}
	about := "home.edition"
	if len(editions) == 1 {
		about = "home.edition.only"
	}
	h.board.Label(look.At(28, 530, 412, 20), h.t.T(about), caption)
	h.putChoice(look.At(28, 554, 412, 40), editions)
}

func (h *home) putLanguages() {
	var languages []choice
	for _, l := range text.Languages() {
		languages = append(languages, choice{text.In(l).T("language"), l == h.t.Language(), func() {
			h.t, h.settings.Language = text.In(l), l
		}})
	}
	h.putChoice(look.At(1154, 6, 200, 32), languages)
}

// putLessons gives the card of the lesson that was last opened, or else the first.
func (h *home) putLessons(course []*lessons.Scenario) (next *button) {
	h.board.Panel(look.At(468, 56, 886, 700))
	h.board.Label(look.At(488, 68, 400, 32), h.t.T("home.lessons"), look.Style{Size: 19, Bold: true})
	h.board.Label(look.At(800, 68, 534, 32), h.t.T("home.how"), look.Style{Size: 13, Colour: look.Muted}.Right())

	list := column()
	var cards []fyne.CanvasObject
	var first *button
	for i, s := range course {
		if i == 0 || s.Chapter != course[i-1].Chapter {
			cards = append(cards, prose(chapter.of(h.t.T("chapter."+string(s.Chapter)))))
		}
		b := h.button("", func() { h.openLesson(s.ID, h.variant()) })
		card := row(cells{[]float32{0}, 70}, container.NewPadded(container.NewStack(b, h.cardFace(i+1, s))))
		b.onFocus = func() { reveal(list, card) }
		cards, first = append(cards, card), cmp.Or(first, b)
		if s.ID == h.lastLesson {
			next = b
		}
	}
	list.Content = stack(append(cards, prose(muted.of(h.t.T("home.other-courses"))))...)
	box := look.At(480, 108, 862, 636)
	if h.notices != nil {
		box.H -= 60
		h.putNotices(h.board, look.At(480, 688, 862, 62))
	}
	h.board.Put(list, box)
	return cmp.Or(next, first)
}

func (h *home) cardFace(number int, s *lessons.Scenario) fyne.CanvasObject {
	b := look.NewBoard(846, 62)
	b.Label(look.At(8, 0, 52, 62), strconv.Itoa(number), look.Style{Size: 24, Bold: true, Colour: look.LightBlue}.Centred())
	b.Label(look.At(68, 7, 590, 26), s.Title.In(h.t.Language()), look.Style{Size: 17, Bold: true})
	b.Label(look.At(68, 33, 764, 22), s.Summary.In(h.t.Language()), look.Style{Size: 14, Colour: look.Muted})

	note := h.t.T("home.length", text.Number("km", (s.Setup.End-s.Setup.Start)/1000, 1))
	style := look.Style{Size: 14, Colour: look.Muted}.Right()
	if result, driven := h.results[resultKey{s.ID, h.variant()}]; driven {
		note, style.Bold, style.Colour = report.Verdict(&result, h.t)+" · "+strconv.Itoa(result.Score), true, verdictColour(&result)
	}
	b.Label(look.At(660, 7, 170, 26), note, style)
	return b.Object
}

// reveal scrolls just far enough to show an object of the list.
func reveal(list *container.Scroll, o fyne.CanvasObject) {
	top := o.Position().Y - o.Size().Height/2 // with the heading above it
	list.ScrollToOffset(fyne.NewPos(0, max(min(list.Offset.Y, top), top+2*o.Size().Height-list.Size().Height)))
}
