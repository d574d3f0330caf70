package selfstudy

import (
	"time"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/assets/text"
	"bogenschnell/internal/study"
	"bogenschnell/lessons/drill"
)

type Round = drillRound

func (a *Area) NewRound() *Round { return a.newRound() }

func (r *Round) Begin()                      { r.ask() }
func (r *Round) Cases() []*drill.Case        { return r.cases }
func (r *Round) Procedure() *drill.Procedure { return &r.procedure }
func (r *Round) Offered() []drill.Step       { return r.offered }

func (a *Area) StandingWords(s study.Standing, e catalogue.Exercise, now time.Time) string {
	return a.standingWords(s, e, now)
}

func (a *Area) PageTitles() (titles []string) {
	for _, p := range a.pages() {
		titles = append(titles, p.title)
	}
	return titles
}

var GradingPages, FidelityPages = gradingPages, fidelityPages

func WordsOfPage(language text.Language, name string) (words string) {
	for _, passage := range readPages(text.In(language), "", []string{name})[0].passages {
		words += passage.words + "\n"
	}
	return words
}
