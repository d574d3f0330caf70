package authoring

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
)

// optionName words a value of a key by choice.KEY.VALUE. The empty one is "usual".
func (e *editor) optionName(p draft.Path, value string) string {
	name := cmp.Or(value, "usual")
	return cmp.Or(e.wording("choice", p, "."+name), e.wording("choice", draft.Path(name), ""), value)
}

func (f *form) options(key string, values ...string) []parts.Option {
	return optionsOf(values, func(value string) string { return f.optionName(f.path(key), value) })
}

func optionsOf[T comparable](values []T, label func(T) string) (options []parts.Option) {
	for _, v := range values {
		options = append(options, parts.Option{Value: fmt.Sprint(v), Label: label(v)})
	}
	return options
}

// worded labels values by the wordings PREFIX.VALUE.
func worded[T comparable](f *form, prefix string, values []T) []parts.Option {
	return optionsOf(values, func(v T) string { return f.T.T(prefix + "." + fmt.Sprint(v)) })
}

// opener is a button that shows a value under a caption, and opens a way to change it.
func (f *form) opener(key, name string, columns int, shown string, open func()) {
	box := f.captioned(key, name, columns, fieldHeight)
	button := f.Card(f.board, box, name, open)
	button.Board.Label(look.At(10, 0, box.W-32, box.H), shortened(shown, box.W-32, kit.Body), kit.Body)
	button.Board.Label(look.At(box.W-24, 0, 18, box.H), "▼", look.Style{Size: 10, Ink: kit.Colours.Muted}.Centred())
}

// choose offers some options, of which one holds. It shows a value that is not among them as it is.
func (f *form) choose(key, name string, columns int, value string, options []parts.Option, set func(string)) {
	var choices []kit.Choice
	shown := value
	for _, o := range options {
		chosen := strings.EqualFold(o.Value, strings.TrimSpace(value))
		if chosen {
			shown = o.Label
		}
		choices = append(choices, kit.Choice{Label: o.Label, Chosen: chosen, Do: f.do(func() {
			if !chosen {
				set(o.Value)
			}
		})})
	}
	f.opener(key, name, columns, shown, func() { f.Pick(name, choices...) })
}

// oneOf is for a key that can be left out. The first option is what holds then.
func (f *form) oneOf(key string, columns int, options []parts.Option) {
	value := cmp.Or(f.value(key).Text(), options[0].Value)
	if options[len(options)-1].Value == "false" && value != "" { // a file may say yes and no in many ways
		value = fmt.Sprint(isYes(f.value(key)))
	}
	f.choose(key, f.name(key), columns, value, options, func(v string) { f.Put(f.path(key), map[bool]string{true: v}[v != options[0].Value]) })
}

// choice is oneOf for values with the usual wordings.
func (f *form) choice(key string, columns int, values ...string) {
	f.oneOf(key, columns, f.options(key, values...))
}

// needed is for a key that must be there.
func (f *form) needed(key string, columns int, options []parts.Option) {
	f.choose(key, f.name(key), columns, f.value(key).Text(), options, func(v string) { f.Put(f.path(key), v) })
}

// flag is for a key that is false unless it is given.
func (f *form) flag(key string, columns int) { f.flagFrom(false, key, columns) }

// greyedFlag is one that cannot be set, for a reason.
func (f *form) greyedFlag(key string, columns int, whyKey string) {
	button, label := f.tickBox(f.board, f.cell(columns, fieldHeight), f.name(key), false, nil)
	f.greyIf(button, true, whyKey)
	label.SetInk(kit.Colours.Faint)
}

func (f *form) flagFrom(usual bool, key string, columns int) {
	on := isYes(f.value(key)) || usual && f.value(key).Absent()
	box := f.cell(columns, fieldHeight)
	_, label := f.tickBox(f.board, box, f.name(key), on, f.do(func() { f.Put(f.path(key), map[bool]string{true: fmt.Sprint(!on)}[on == usual]) }))
	f.follow(key, f.name(key), tickStyle, label)
}

func (e *editor) tickBox(b *look.Board, box look.Box, name string, on bool, toggle func()) (*kit.Button, *look.Label) {
	button := e.Card(b, box, name, toggle)
	square := look.At(9, box.H/2-9, 18, 18)
	button.Board.Rect(square, map[bool]look.Shade{true: kit.Colours.Accent, false: kit.Colours.Panel}[on], 4).StrokeColor = button.Board.Tint(kit.Colours.Faint)
	if on {
		button.Board.Label(square, "✓", look.Style{Size: 13, Bold: true, Ink: kit.Colours.OnAccent}.Centred())
	}
	return button, button.Board.Label(look.At(35, 0, box.W-38, box.H), name, tickStyle)
}

var tickStyle = look.Style{Size: 14}

// anyOf is for a key with one value or several. Those that are kept cannot be left out, unless all are.
func (f *form) anyOf(key string, columns int, options []parts.Option, kept ...string) {
	chosen := func() (values, labels []string) {
		for _, o := range options {
			if slices.ContainsFunc(texts(f.value(key)), func(v string) bool { return strings.EqualFold(v, o.Value) }) {
				values, labels = append(values, o.Value), append(labels, o.Label)
			}
		}
		return values, labels
	}
	values, labels := chosen()
	f.opener(key, f.name(key), columns, cmp.Or(strings.Join(labels, ", "), f.wording("usual", f.path(key), ""), "–"), func() {
		f.tickSome(f.name(key), options, values, func(ticked []string) {
			for _, v := range kept {
				if len(ticked) > 0 && !slices.Contains(ticked, v) {
					ticked = append(ticked, v)
				}
			}
			f.Put(f.path(key), ticked...)
		})
	})
}

// tickSome asks for any number of options.
func (e *editor) tickSome(title string, options []parts.Option, ticked []string, take func([]string)) {
	const pitch, mostRows, width = 38, 14, 340
	columns := min(3, 1+(len(options)-1)/9)
	rows := (len(options) + columns - 1) / columns
	box := look.At(24, 58, width*float32(columns)+kit.ScrollBar, pitch*float32(min(rows, mostRows)))
	d := e.NewDialog(title, max(420, box.W+34), box.H+126)
	slot := kit.NewSlot(d.Board, box)
	ticked = slices.Clone(ticked)
	var fill func()
	fill = func() {
		slot.Fill(func(b *look.Board) {
			kit.List(b, look.At(0, 0, box.W, box.H), func(b *look.Board) float32 {
				for i, o := range options {
					on := slices.Contains(ticked, o.Value)
					e.tickBox(b, look.At(width*float32(i/rows), pitch*float32(i%rows), width-6, pitch-5), o.Label, on, func() {
						if ticked = slices.DeleteFunc(ticked, func(v string) bool { return v == o.Value }); !on {
							ticked = append(ticked, o.Value)
						}
						e.Redraw(fill)
					})
				}
				return pitch * float32(rows)
			})
		})
	}
	fill()
	e.Row(d.Board, look.At(max(420, box.W+34)-384, box.H+68, 360, 40), e.MainChoice("editor.apply", func() {
		e.Close()
		e.do(func() { take(ticked) })()
	}), e.Choice("button.cancel", e.Close))
	d.Open(nil)
}
