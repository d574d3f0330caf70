package selfstudy

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/internal/study"
	"bogenschnell/lessons/drill"
)

// drillRound is a few questions of the quick drills.
type drillRound struct {
	*Area
	random  *rand.Rand
	cases   []*drill.Case
	streaks map[string]int
	at      int
	right   int

	// The present question:
	demonstration *demonstration
	procedure     drill.Procedure
	named         *drill.Case // nil until an answer is given
	offered       []drill.Step
	ordered       []drill.Step
	side, below   *kit.Slot
}

// ShowDrills offers a round of quick drills.
func (a *Area) ShowDrills() { a.showDrillsAfter("") }

func (a *Area) showDrillsAfter(outcome string) {
	b := a.NewSection("drills")
	b.Panel(look.At(212, 356, 682, 396))
	kit.PageTitle(b, a.T.T("section.drills"), report.Class(a.Variant(), a.T))
	b.Label(look.At(236, 372, 634, 32), a.T.T("drills.how"), kit.Title)
	kit.Lines(b, look.At(236, 408, 634, 190), a.T.T("drills.introduction"), look.Style{Size: 17})
	b.Label(look.At(236, 616, 634, 52), outcome, look.Style{Size: 22, Bold: true, Ink: kit.Colours.Link})
	a.putVehicle(b, a.ShowDrills)
	a.PutNotices(b, look.At(922, 620, 424, 120))
	start := a.Button(b, look.At(236, 680, 300, 52), a.T.T("drills.start"), func() { a.newRound().ask() }).Primary()
	a.ShowSection(b, kit.Screen{Focus: start}, a.ShowDrills)
}

func (a *Area) newRound() *drillRound {
	r := &drillRound{Area: a, random: rand.New(rand.NewPCG(a.Seed(), 2)), streaks: map[string]int{}}
	answers, err := a.DB.Answers(a.Trainee())
	a.Failed(err)
	for _, answer := range answers {
		r.streaks[answer.Question] = answer.Streak
	}
	r.cases = study.Round(a.drillDeck(), func(c *drill.Case) int { return r.streaks[r.key(c)] }, r.random)
	return r
}

func (r *drillRound) key(c *drill.Case) string {
	return fmt.Sprint(r.Variant().Vehicle, " ", r.Variant().Edition, " ", c.ID)
}

func (r *drillRound) ask() {
	c, b := r.cases[r.at], kit.NewBoard()
	b.Header(r.T.T("section.drills"), report.Class(r.Variant(), r.T))
	r.Button(b, look.At(1174, 6, 180, 32), r.T.T("drills.leave"), r.ShowDrills)
	d := r.newDemonstration(study.Scene(c, r.random))
	r.demonstration, r.named, r.ordered = d, nil, nil
	kit.Crop(b, look.At(12, 56, 900, 536), d.mirror.Object, instrumentsWithCaption())
	b.Panel(look.At(12, 602, 900, 154))
	b.Panel(look.At(924, 56, 430, 700))
	b.Label(look.At(940, 66, 210, 34), r.T.T("drills.number", text.Count("number", r.at+1), text.Count("questions", len(r.cases))), kit.Aside)
	r.side, r.below = kit.NewSlot(b, look.At(940, 106, 398, 636)), kit.NewSlot(b, look.At(32, 614, 860, 134))
	r.Button(b, look.At(1158, 66, 180, 34), r.T.T("reference.again"), d.play)
	r.ShowSection(b, kit.Screen{OnLeave: d.stop}, r.ask)
	r.tell(r.T.T("drills.look"), r.T.T("drills.look.more"), kit.Colours.Text)
	r.fill(func(b *look.Board) *kit.Button {
		var names []kit.Choice
		for _, choice := range r.deck.Choices(c, r.random) {
			names = append(names, kit.Choice{Label: r.T.Say(choice.Name), Do: func() { r.name(choice) }})
		}
		b.Label(look.At(0, 0, 398, 30), r.T.T("drills.which"), kit.Title)
		return r.Grid(b, look.At(0, 46, 398, 68*float32(len(names))), 1, names...)[0]
	})
	d.play()
}

// fill draws the side anew, and gives the focus to one of its buttons.
func (r *drillRound) fill(draw func(*look.Board) *kit.Button) {
	var focus *kit.Button
	r.side.Fill(func(b *look.Board) { focus = draw(b) })
	r.Focus(focus)
}

func (r *drillRound) tell(headline, more string, colour look.Shade) {
	r.below.Fill(func(b *look.Board) {
		b.Label(look.At(0, 0, 860, 30), headline, look.Style{Size: 19, Bold: true, Ink: colour})
		kit.Lines(b, look.At(0, 36, 860, 98), more, look.Style{Size: 15, Ink: kit.Colours.Muted})
	})
}

func (r *drillRound) name(choice *drill.Case) {
	c := r.cases[r.at]
	r.named, r.procedure = choice, c.Procedure()
	r.offered = r.procedure.Offer(r.random)
	verdict := map[bool]string{true: "drills.named", false: "drills.misnamed"}[choice == c]
	r.tell(r.T.T(verdict, text.String("fault", r.T.Say(c.Name))), r.signs(c), parts.VerdictColour(choice == c))
	r.order(0)
}

// order lets the measures be picked one after the other. Picking one again takes it back.
func (r *drillRound) order(focus int) {
	r.fill(func(b *look.Board) *kit.Button {
		b.Label(look.At(0, 0, 398, 30), r.T.T("drills.measures"), kit.Title)
		kit.Lines(b, look.At(0, 32, 398, 54), r.T.T("drills.measures.how"), kit.Aside)
		var cards []*kit.Button
		for i, step := range r.offered {
			place := slices.Index(r.ordered, step)
			card := r.Card(b, look.At(0, 92+60*float32(i), 398, 54), r.T.Say(step.Words()), func() {
				if r.ordered = append(r.ordered, step); place >= 0 {
					r.ordered = slices.DeleteFunc(r.ordered, func(s drill.Step) bool { return s == step })
				}
				r.order(i)
			})
			if r.putStep(card.Board, 0, step, "", kit.Colours.Well); place >= 0 {
				parts.PutBadge(card.Board, 24, 27, strconv.Itoa(place+1), kit.Colours.Highlight)
			}
			cards = append(cards, card)
		}
		r.Button(b, look.At(0, 588, 398, 48), r.T.T("drills.check"), r.solve).Primary().EnabledIf(len(r.ordered) > 0)
		return cards[focus]
	})
}

func (r *drillRound) putStep(b *look.Board, y float32, step drill.Step, mark string, colour look.Shade) {
	words := r.T.Say(step.Words())
	style := look.Style{Size: 14}
	parts.PutBadge(b, 24, y+27, mark, colour)
	kit.Lines(b, look.At(48, y+27-min(40, kit.Height(words, 342, style))/2, 342, 40), words, style)
}

func (r *drillRound) solve() {
	c, accepted := r.cases[r.at], r.procedure.Accepts(r.ordered)
	answer := store.Answer{Question: r.key(c), At: time.Now().UnixMilli()}
	if accepted && r.named == c {
		r.right, answer.Streak = r.right+1, r.streaks[answer.Question]+1
	}
	r.Failed(r.DB.SaveAnswer(r.Trainee(), answer))
	r.fill(func(b *look.Board) *kit.Button {
		b.Label(look.At(0, 0, 398, 30), r.T.T(map[bool]string{true: "drills.right", false: "drills.wrong"}[accepted]), look.Style{Size: 19, Bold: true, Ink: parts.VerdictColour(accepted)})
		steps, y := r.procedure.Steps(), float32(34)
		if accepted {
			steps = r.ordered
		}
		for i, step := range steps {
			r.putStep(b, y, step, strconv.Itoa(i+1), kit.Colours.Good)
			y += 50
		}
		for i, step := range slices.DeleteFunc(slices.Clone(r.ordered), func(s drill.Step) bool { return r.procedure.Allows(s) }) {
			if i == 0 {
				b.Label(look.At(0, y+8, 398, 20), r.T.T("drills.not-these"), look.Style{Size: 14, Bold: true, Ink: parts.VerdictColour(false)})
				y += 24
			}
			r.putStep(b, y, step, "×", parts.VerdictColour(false))
			y += 50
		}
		kit.Lines(b, look.At(0, y+12, 398, 60), r.ruleOf(c), look.Style{Size: 13, Ink: kit.Colours.Link})
		r.Button(b, look.At(0, 540, 398, 40), r.T.T("reference.lesson"), func() { r.OpenLesson(c.Clip.Lesson.ID) })
		return r.Button(b, look.At(0, 588, 398, 48), r.T.T("next.button"), r.next).Primary()
	})
}

func (r *drillRound) next() {
	if r.at++; r.at < len(r.cases) {
		r.ask()
	} else {
		r.showDrillsAfter(r.T.T("drills.outcome", text.Count("right", r.right), text.Count("questions", len(r.cases))))
	}
}

func (a *Area) drillDeck() *drill.Deck {
	if a.deck == nil || a.deckVariant != a.Variant() {
		a.deckVariant = a.Variant()
		var err error
		if a.deck, err = drill.NewDeck(a.Variant()); err != nil {
			panic(err) // the lessons are built in, and tested
		}
	}
	return a.deck
}
