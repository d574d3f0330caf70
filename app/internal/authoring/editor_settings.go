package authoring

import (
	"strconv"
	"strings"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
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

	for i, f := range []struct{ name, usual, key, below string }{
		{"start", e.T.Number(float64(e.Line().From), -1), "start", "km"}, {"end", e.T.Number(float64(e.Line().To), -1), "end", "km"},
		{"speed", "0", "start", "speed"}, {"train", "", "train", ""},
	} {
		below := strings.Fields(f.below)
		e.Captioned(b, settingBox(i), e.T.T("editor."+f.name), e.number(e.Get(append([]string{f.key}, below...)...)), e.typed(func(words string) {
			e.Set(inFile(words), f.key, below...)
		})).PlaceHolder = f.usual
	}
	var units []parts.Option
	for n := range lessons.Vehicle(v.Vehicle).MaxUnits {
		units = append(units, parts.Option{Value: strconv.Itoa(n + 1), Label: strconv.Itoa(n + 1)})
	}
	either := func(name, no, yes string) []parts.Option {
		return []parts.Option{{Value: no, Label: e.T.T("option." + name + ".no")}, {Value: yes, Label: e.T.T("option." + name + ".yes")}}
	}
	programmes := []parts.Option{{Value: "O", Label: "O"}, {Value: "M", Label: "M"}, {Value: "U", Label: "U"}}
	e.putSetting(b, settingBox(4), parts.Setting{Key: "start", Caption: e.T.T("option.state"), Options: either("state", "ready", "cold")}, "state")
	e.putSetting(b, settingBox(5), parts.Setting{Key: "units", Caption: e.T.T("editor.units"), Options: units})
	e.putSetting(b, settingBox(6), parts.Setting{Key: "pzb", Caption: e.T.T("editor.pzb"), Options: programmes})
	e.putSetting(b, settingBox(7), parts.Setting{Key: "sifa", Caption: e.T.T("option.sifa"), Options: either("sifa", "false", "true")})
	for i, setting := range parts.WeatherSettings(e.T) {
		e.putSetting(b, settingBox(8+i), setting)
	}
}

// settingBox is a place in the second row of settings.
func settingBox(index int) look.Box {
	const gap = 10
	widths := [...]float32{96, 96, 112, 100, 148, 80, 112, 84, 138, 160, 88}
	x := float32(26)
	for _, width := range widths[:index] {
		x += width + gap
	}
	return look.At(x, 140, widths[index], 36)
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

func (e *editor) putSetting(b *look.Board, box look.Box, s parts.Setting, below ...string) {
	s.Put(e.Pane, b, box, e.Get(append([]string{s.Key}, below...)...).Text(), func(value string) {
		e.do(func() { e.Set(value, s.Key, below...) })()
	})
}
