package authoring

import (
	"regexp"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/yamlfile"
)

const captionHeight, fieldHeight, cellGap = 23, 36, 10

// form sets the fields for some keys side by side, row after row.
type form struct {
	*editor
	board   *look.Board
	base    func() draft.Path // that the keys lead on from; it changes when a typed kilometre moves an entry
	columns int
	unit    float32 // the width of a column with its gap

	column    int
	y, bottom float32
}

// caption is the name above a field, which shows that its value has a problem.
type caption struct {
	label *look.Label
	name  string
	style look.Style
	path  func() draft.Path
	field *kit.Field // nil above a button
}

func (e *editor) putForm(b *look.Board, box look.Box, columns int, base func() draft.Path, put func(*form)) {
	kit.List(b, box, func(b *look.Board) float32 {
		f := &form{editor: e, board: b, base: base, columns: columns, unit: (box.W - kit.ScrollBar + cellGap) / float32(columns)}
		put(f)
		return f.bottom + 4
	})
}

func (e *editor) markCaptions() {
	for _, c := range e.captions {
		if e.faulty(c.path()) {
			c.label.SetStyled("! "+c.name, look.Style{Size: c.style.Size, Ink: kit.Colours.Bad})
		} else {
			c.label.SetStyled(c.name, c.style)
		}
	}
}

// wording looks for PREFIX.line.signals.km, then for PREFIX.signals.km, and so on, each with an ending. It may find none.
func (e *editor) wording(prefix string, p draft.Path, ending string) string {
	for keys := p.Keys(); len(keys) > 0; keys = keys[1:] {
		if key := prefix + "." + strings.Join(keys, ".") + ending; e.T.Has(key) {
			return e.T.T(key)
		}
	}
	return ""
}

func (f *form) path(key string) draft.Path { return f.base().To(key) }

func (f *form) value(key string) draft.Tree { return f.At(f.path(key)) }

func (f *form) name(key string) string { return f.wording("field", f.path(key), "") }

func (f *form) newRow() { f.column, f.y = 0, f.bottom }

// cell is the next box of so many columns, with room for a caption above it.
func (f *form) cell(columns int, height float32) look.Box {
	if f.column+columns > f.columns {
		f.newRow()
	}
	box := look.At(f.unit*float32(f.column), f.y+captionHeight, f.unit*float32(columns)-cellGap, height)
	f.column, f.bottom = f.column+columns, max(f.bottom, box.Y+box.H+1)
	return box
}

// captioned is a cell with a name above it.
func (f *form) captioned(key, name string, columns int, height float32) look.Box {
	box := f.cell(columns, height)
	f.follow(key, name, kit.Aside, f.board.Label(look.At(box.X+1, box.Y-20, box.W+cellGap-2, 19), name, kit.Aside))
	return box
}

func (f *form) follow(key, name string, style look.Style, label *look.Label) {
	f.captions = append(f.captions, caption{label: label, name: name, style: style, path: func() draft.Path { return f.path(key) }})
}

// heading begins a group of fields.
func (f *form) heading(key string) {
	f.newRow()
	f.board.Label(look.At(0, f.y+6, 700, 22), f.T.T(key), look.Style{Size: 14, Bold: true})
	f.bottom += 26
	f.newRow()
}

// note explains the fields above it.
func (f *form) note(key string) {
	f.newRow()
	f.bottom += 8 + kit.Lines(f.board, look.At(0, f.y+8, f.unit*float32(f.columns)-cellGap, 200), f.T.T(key), kit.Aside)
	f.newRow()
}

func (f *form) button(key string, columns int, do func()) *kit.Button {
	return f.Button(f.board, f.cell(columns, fieldHeight), f.T.T(key), do)
}

func (f *form) field(key, name string, columns int, shown string, set func(string)) *kit.Field {
	field := f.Field(f.board, f.captioned(key, name, columns, fieldHeight), name, shown, f.typed(set))
	field.PlaceHolder, f.captions[len(f.captions)-1].field = f.wording("usual", f.path(key), ""), field
	return field
}

// words is a field for a name.
func (f *form) words(key string, columns int) {
	f.field(key, f.name(key), columns, f.value(key).Text(), func(typed string) { f.Put(f.path(key), yamlfile.Plain(typed)) })
}

// figure is a field for a number.
func (f *form) figure(key string) *kit.Field { return f.figureOver(1, key) }

// wideNumbers are such fields with room for a longer name.
func (f *form) wideNumbers(keys ...string) {
	for _, key := range keys {
		f.figureOver(2, key)
	}
}

func (f *form) figureOver(columns int, key string) *kit.Field {
	return f.field(key, f.name(key), columns, f.number(f.value(key)), func(typed string) { f.Put(f.path(key), inFile(typed)) })
}

// several is a field for a list of words or whole numbers.
func (f *form) several(key string, columns int) {
	f.field(key, f.name(key), columns, strings.Join(texts(f.value(key)), ", "), func(typed string) {
		f.Put(f.path(key), strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune(",; ", r) })...)
	})
}

// ends are a value, and the other end of its range.
func (f *form) ends(key string) {
	if f.column+2 > f.columns {
		f.newRow()
	}
	values := append(f.value(key).Items(), draft.Tree{}, draft.Tree{})
	var fields [2]*kit.Field
	for i, name := range []string{f.name(key), f.T.T("trigger.until")} {
		fields[i] = f.field(key, name, 1, f.number(values[i]), func(string) { f.Put(f.path(key), inFile(fields[0].Text), inFile(fields[1].Text)) })
	}
	fields[1].Name, fields[1].PlaceHolder = fields[0].Name+" "+fields[1].Name, ""
}

// textAt is a text whose first language is that of the screen.
func (e *editor) textAt(p draft.Path) draft.Pair {
	pair := draft.Pair{Path: p, First: string(text.German), Second: string(text.English)}
	if e.T.Language() == text.English {
		pair.First, pair.Second = pair.Second, pair.First
	}
	return pair
}

// localText is a text, and beside it its translation.
func (f *form) localText(key string, first, second int, height float32) {
	names := [2]string{f.name(key), f.T.T("editor.translation", text.String("field", f.name(key)))}
	f.halves(key, names, [2]int{first, second}, height, func() draft.Pair { return f.textAt(f.path(key)) })[1].PlaceHolder = f.T.T("editor.optional")
}

func (f *form) halves(key string, names [2]string, columns [2]int, height float32, pair func() draft.Pair) (fields [2]*kit.Field) {
	first, second := f.Halves(pair())
	for i, shown := range []string{first, second} {
		fields[i] = f.Field(f.board, f.captioned(key, names[i], columns[i], height), names[i], shown, f.typed(func(string) {
			f.PutHalves(pair(), fields[0].Text, fields[1].Text)
		}))
	}
	fields[0].PlaceHolder = f.wording("usual", f.path(key), "")
	return fields
}

// keyName stands for a key on the keyboard in a lesson's text.
var keyName = regexp.MustCompile(`\{([a-z0-9-]+)\}`)

// number shows a number of the file with the language's decimal sign.
func (e *editor) number(value draft.Tree) string {
	if e.T.Language() == text.German {
		return strings.Replace(value.Text(), ".", ",", 1)
	}
	return value.Text()
}

// inFile is the reverse.
func inFile(typed string) string { return strings.Replace(strings.TrimSpace(typed), ",", ".", 1) }

func (e *editor) span(ends []draft.Tree) string {
	var numbers []string
	for _, end := range ends {
		numbers = append(numbers, e.number(end))
	}
	return strings.Join(numbers, "–")
}

func texts(value draft.Tree) (all []string) {
	for _, item := range value.Items() {
		all = append(all, strings.TrimSpace(item.Text()))
	}
	return all
}

func isYes(value draft.Tree) bool {
	return yamlfile.IsYes(strings.ToLower(strings.TrimSpace(value.Text())))
}
