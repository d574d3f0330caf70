package authoring

import (
	"cmp"
	"strconv"
	"strings"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/lessons"
)

// number shows a number of the file with the language's decimal sign.
func (e *editor) number(value draft.Tree) string {
	if e.T.Language() == text.German {
		return strings.Replace(value.Text(), ".", ",", 1)
	}
	return value.Text()
}

// inFile is the reverse.
func inFile(typed string) string { return strings.Replace(strings.TrimSpace(typed), ",", ".", 1) }

func (e *editor) putSettings(b *look.Board) {
	b.Panel(look.At(12, 50, 1342, 134))
	v := e.Variant()
	e.Captioned(b, look.At(26, 76, 470, 36), e.T.T("editor.name"), e.Title(e.T.Language()), e.typed(func(words string) { e.Set(words, "title") }))
	e.Select(b, look.At(508, 76, 250, 36), e.T.T("editor.vehicle"), e.T.T("editor.class", text.String("class", strings.ToUpper(v.Vehicle))), func() (choices []kit.Choice) {
		for _, class := range lessons.VehicleClasses() {
			choices = append(choices, kit.Choice{Label: e.T.T("vehicle." + class), Chosen: class == v.Vehicle, Do: e.do(func() { e.SetVariant(shell.VariantOf(class, v.Edition)) })})
		}
		return choices
	})
	edition := func(v lessons.Variant) string { return e.T.T("edition." + strconv.Itoa(int(v.Edition))) }
	e.Select(b, look.At(770, 76, 170, 36), e.T.T("editor.edition"), edition(v), func() (choices []kit.Choice) {
		for _, year := range lessons.EditionsFor(v.Vehicle) {
			other := shell.VariantOf(v.Vehicle, year)
			choices = append(choices, kit.Choice{Label: edition(other), Chosen: other == v, Do: e.do(func() { e.SetVariant(other) })})
		}
		return choices
	})
	e.Select(b, look.At(952, 76, 388, 36), e.T.T("free.line"), e.Line().Name, func() (choices []kit.Choice) {
		for _, l := range catalogue.Lines(e.Shell) {
			choices = append(choices, kit.Choice{Label: l.Label, Chosen: l.Name == e.Line().Name, Do: func() { e.changeLine(l.Source) }})
		}
		return choices
	})

	place := func(i int) look.Box { return look.At(26+165.75*float32(i), 140, 154, 36) }
	for i, f := range []struct{ name, usual, key, below string }{
		{"start", e.T.Number(float64(e.Line().From), -1), "start", "km"}, {"end", e.T.Number(float64(e.Line().To), -1), "end", "km"},
		{"speed", "0", "start", "speed"}, {"train", "", "train", ""},
	} {
		below := strings.Fields(f.below)
		e.Captioned(b, place(i), e.T.T("editor."+f.name), e.number(e.Get(append([]string{f.key}, below...)...)), e.typed(func(words string) {
			e.Set(inFile(words), f.key, below...)
		})).PlaceHolder = f.usual
	}
	var units []option
	for n := range lessons.Vehicle(v.Vehicle).MaxUnits {
		units = append(units, option{strconv.Itoa(n + 1), strconv.Itoa(n + 1)})
	}
	e.putOptions(b, place(4), "option.state", []option{{"ready", e.T.T("option.state.no")}, {"cold", e.T.T("option.state.yes")}}, "start", "state")
	e.putOptions(b, place(5), "editor.units", units, "units")
	e.putOptions(b, place(6), "editor.pzb", []option{{"O", "O"}, {"M", "M"}, {"U", "U"}}, "pzb")
	e.putOptions(b, place(7), "option.sifa", []option{{"false", e.T.T("option.sifa.no")}, {"true", e.T.T("option.sifa.yes")}}, "sifa")
}

// changeLine asks first if the lesson's hints would be lost.
func (e *editor) changeLine(to draft.Line) {
	change := e.do(func() { e.SetLine(to) })
	if !e.HasTeaching() || e.RunsOn(to) {
		change()
		return
	}
	e.Ask(e.T.T("free.line"), e.T.T("editor.line.question"), e.Choice("editor.line.change", change), e.Cancel())
}

// option is a value of the file with its wording.
type option struct{ value, label string }

// putOptions takes the first for the one that holds without the key.
func (e *editor) putOptions(b *look.Board, box look.Box, caption string, options []option, key string, below ...string) {
	now := cmp.Or(e.Get(append([]string{key}, below...)...).Text(), options[0].value)
	shown := now
	var choices []kit.Choice
	for i, o := range options {
		chosen := strings.EqualFold(o.value, now)
		if chosen {
			shown = o.label
		}
		choices = append(choices, kit.Choice{Label: o.label, Chosen: chosen, Do: e.do(func() { e.Set(map[bool]string{true: o.value}[i > 0], key, below...) })})
	}
	e.Select(b, box, e.T.T(caption), shown, func() []kit.Choice { return choices })
}
