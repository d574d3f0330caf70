package selfstudy

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/drill"
)

// reference is the screen with a page for each fault, lamp, sound, signal and term, and those on the grading and the assumptions.
type reference struct {
	*Area
	pages         []page
	found         []page
	list, sheet   *kit.Slot
	cards         map[string]*kit.Button
	shown         string // the title of the open page
	demonstration *demonstration
	turn          func(pages float32)
}

// ShowReference opens the reference at its introduction.
func (a *Area) ShowReference() {
	r, b := &reference{Area: a, pages: a.pages()}, a.NewSection("reference")
	kit.PageTitle(b, a.T.T("section.reference"), report.Class(a.Variant(), a.T))
	b.Panel(look.At(212, 84, 310, 668))
	field := a.Captioned(b, look.At(226, 116, 282, 40), a.T.T("reference.search"), "", r.filter)
	r.list = kit.NewSlot(b, look.At(226, 164, 294, 578))
	b.Panel(look.At(534, 84, 816, 668))
	r.sheet = kit.NewSlot(b, look.At(548, 94, 794, 650))
	r.filter("")
	a.ShowSection(b, kit.Screen{Focus: field, OnLeave: func() { r.demonstration.stop() }, Keys: kit.Keys{
		fyne.KeyReturn: func() {
			if len(r.found) > 0 {
				r.open(r.found[0])
			}
		},
		fyne.KeyPageDown: func() { r.turn(0.8) }, fyne.KeyPageUp: func() { r.turn(-0.8) },
	}}, a.ShowReference)
	r.open(page{title: a.T.T("section.reference"), passages: []passage{{"", a.T.T("reference.introduction")}}})
}

func (r *reference) filter(query string) {
	r.found, r.cards = search(r.pages, query), map[string]*kit.Button{}
	r.list.Fill(func(b *look.Board) {
		if len(r.found) == 0 {
			b.Label(look.At(2, 4, 280, 40), r.T.T("reference.nothing"), kit.Aside)
		}
		kit.List(b, look.At(0, 0, 294, 578), func(b *look.Board) (y float32) {
			for i, p := range r.found {
				if i == 0 || p.group != r.found[i-1].group {
					b.Label(look.At(2, y+4, 278, 22), r.T.T(p.group), look.Style{Size: 13, Bold: true, Ink: kit.Colours.Link})
					y += 30
				}
				height := max(31, kit.Height(p.title, 262, look.Style{Size: 14})+6)
				r.cards[p.title] = r.Card(b, look.At(0, y, 282, height), p.title, func() { r.open(p) }).Chosen(p.title == r.shown)
				r.cards[p.title].Board.Label(look.At(10, 0, 266, height), p.title, look.Style{Size: 14})
				y += height + 4
			}
			return y
		})
	})
}

func (r *reference) open(p page) {
	r.demonstration.stop()
	r.shown, r.demonstration = p.title, nil
	for title, card := range r.cards {
		card.Chosen(title == p.title)
	}
	var clip *drill.Clip
	if p.clip != nil {
		clip = p.clip()
	}
	r.sheet.Fill(func(b *look.Board) {
		b.Label(look.At(8, 0, 780, 38), p.title, look.Style{Size: 24, Bold: true})
		top := float32(44)
		if clip != nil {
			top = r.putDemonstration(b, clip)
		}
		if p.sign != "" {
			b.Put(cab.SignPicture(p.sign), look.At(8, top+2, 240, 300))
			top += 310
		}
		scroll := kit.Column(paragraphsOf(r.passagesOf(p))...)
		b.Put(scroll, look.At(0, top, 794, 650-top))
		r.turn = func(pages float32) { turnPages(scroll, pages) }
	})
}

func paragraphsOf(passages []passage) (objects []fyne.CanvasObject) {
	for _, passage := range passages {
		words := kit.Prose(kit.Plain.Of(passage.words))
		if passage.heading != "" {
			words.Segments = slices.Insert(words.Segments, 0, kit.Strong.Of(passage.heading))
		}
		objects = append(objects, words)
	}
	return objects
}

func turnPages(scroll *container.Scroll, pages float32) {
	scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -pages * scroll.Size().Height}})
}

// putDemonstration shows the radio and the instruments, and gives the height that it takes.
func (r *reference) putDemonstration(b *look.Board, clip *drill.Clip) float32 {
	d := r.newDemonstration(clip)
	kit.Crop(b, look.At(8, 46, 776, 220), d.mirror.Object, radioAndInstruments())
	r.Row(b, look.At(8, 272, 500, 36), r.Choice("reference.again", d.play), r.Choice("reference.lesson", func() { r.OpenLesson(clip.Lesson.ID) }))
	r.demonstration = d
	d.play()
	return 318
}

func (r *reference) passagesOf(p page) []passage {
	if p.fault == nil {
		return p.passages
	}
	procedure := p.fault.Procedure()
	var lines []string
	for i, step := range procedure.Steps() {
		lines = append(lines, strconv.Itoa(i+1)+".  "+r.T.Say(step.Words()))
	}
	if rule := r.ruleOf(p.fault); rule != "" {
		lines = append(lines, rule)
	}
	if p.fault.Fault.OfRadio() { // they are settled in a call, which the lesson leads through
		lines = []string{p.fault.Clip.Lesson.Summary.In(r.T.Language())}
	}
	return slices.Insert(slices.Clone(p.passages), 1, passage{r.T.T("reference.measures"), strings.Join(lines, "\n")})
}
