package authoring

import (
	"fmt"
	"strings"

	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/draft"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

func (f *form) putLesson() {
	none := f.options("chapter", "")
	f.localText("summary", 4, 4, fieldHeight)
	f.oneOf("skill", 4, append(none, worded(f, "skill", assess.Skills())...))
	f.oneOf("chapter", 4, append(none[:1:1], worded(f, "chapter", lessons.Chapters())...))
	f.anyOf("vehicles", 2, vehicleOptions(), f.Variant().Vehicle)
	f.anyOf("editions", 2, worded(f, "edition", engine.Editions()), fmt.Sprint(f.Variant().Edition))
	f.several("covers", 3)
	f.figure("revision")
	f.flag("check_ride", 3)
}

func vehicleOptions() []parts.Option { return optionsOf(lessons.VehicleClasses(), strings.ToUpper) }

// putVariants limits an entry to some vehicles and editions.
func (f *form) putVariants() {
	if f.column+4 > f.columns {
		f.newRow()
	}
	f.anyOf("vehicles", 2, vehicleOptions())
	f.anyOf("editions", 2, worded(f, "edition", engine.Editions()))
}

func (f *form) putParagraph() {
	f.localText("text", 3, 3, 150)
	f.putVariants()
}

func (f *form) putHint() {
	f.localText("text", 3, 3, 90)
	f.putCondition()
	f.flag("urgent", 2)
	f.putVariants()
}

func (f *form) putGoal() {
	f.localText("text", 3, 3, 90)
	f.putCondition()
	names := [2]string{f.name("rule"), f.T.T("editor.rule-of-2014")}
	f.halves("rule", names, [2]int{2, 2}, fieldHeight, func() draft.Pair {
		return draft.Pair{Path: f.path("rule"), First: fmt.Sprint(engine.Edition2025), Second: fmt.Sprint(engine.Edition2014)}
	})
	f.putVariants()
}

var conditionKeys = []string{"while", "unless", "after", "until"}

func (f *form) putCondition() {
	for _, key := range conditionKeys {
		f.anyOf("when."+key, 2, worded(f, "situation", situation.All()))
	}
	f.ends("when.km")
}

// conditionWords is empty without a condition.
func (e *editor) conditionWords(when draft.Tree) string {
	var words []string
	for _, key := range conditionKeys {
		for _, name := range texts(when.Get(key)) {
			words = append(words, e.T.T("condition."+key, text.Nested("situation", "situation."+strings.ToLower(name))))
		}
	}
	if kms := when.Get("km").Items(); kms != nil {
		words = append(words, e.T.T(map[bool]string{true: "condition.from", false: "trigger.km.short"}[len(kms) == 1], text.String("value", e.span(kms))))
	}
	return strings.Join(words, ", ")
}
