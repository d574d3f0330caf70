package desks

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/zusi"
)

// mappingForm takes each row over as soon as it makes sense, so that a mistake in one costs no other.
type mappingForm struct {
	*Area
	board    *look.Board
	reset    *kit.Button
	trouble  *look.Label
	troubles map[string]string // by the name of the row
}

// mappingRow is some numbers that belong together. An empty field is nil.
type mappingRow struct {
	name         string
	columns      []string // nil for a single field
	values       []*int
	lowest, most int
	// take gives the key of the wording of what is wrong, or else changes the mapping.
	take func(m *zusi.Mapping, values []*int) (trouble string)
}

const fieldsX, fieldPitch, fieldHeight, linePitch = 870, 116, 40, 44

func (a *Area) putMapping(b *look.Board) {
	b.Panel(look.At(644, 84, 706, 668))
	b.Label(look.At(664, 96, 420, 34), a.T.T("zusi.notches"), kit.Title)
	f := &mappingForm{Area: a, board: b, troubles: map[string]string{}}
	f.reset = a.Button(b, look.At(1102, 96, 224, 34), a.T.T("zusi.reset"), func() {
		a.Confirm(a.T.T("zusi.reset"), a.T.T("zusi.reset.question"), a.Choice("zusi.reset", func() {
			a.setMapping(nil)
			a.Redraw(a.ShowZusi)
		}))
	}).EnabledIf(a.Settings.Zusi.Mapping != nil)
	m := a.Settings.Zusi.MappingInForce()
	f.putLevers(m)
	f.putDirection(m)
	f.trouble = b.Label(look.At(664, 408, 666, 40), "", kit.Alert)
	f.showTrouble()
	f.putFreeControls(m)
}

func (a *Area) setMapping(m *zusi.Mapping) {
	a.Settings.Zusi.Mapping = m
	if a.SaveSettings(); a.server != nil {
		a.server.SetMapping(a.Settings.Zusi.MappingInForce())
	}
}

func (f *mappingForm) putHeads(y float32, columns []string) {
	for i, column := range columns {
		f.board.Label(look.At(fieldsX+fieldPitch*float32(i), y, fieldPitch-4, 20), column, kit.Aside)
	}
}

func (f *mappingForm) putLevers(m zusi.Mapping) {
	columns := []string{f.T.T("zusi.zero"), f.T.T("zusi.full-power"), f.T.T("zusi.full-brake"), f.T.T("action.emergency")}
	f.putHeads(136, columns)
	for i, name := range zusi.LeverNames() {
		values := make([]*int, len(columns))
		if l, mapped := m.Levers[name]; mapped {
			values = []*int{&l.Zero, l.FullPower, l.FullBrake, l.Emergency}
		}
		f.putRow(664, 158+linePitch*float32(i), mappingRow{f.T.T("zusi.control." + string(name)), columns, values, -zusi.HighestNotch, zusi.HighestNotch, func(m *zusi.Mapping, v []*int) string {
			switch {
			case !slices.ContainsFunc(v, func(notch *int) bool { return notch != nil }):
				delete(m.Levers, name)
			case v[0] == nil:
				return "zusi.trouble.zero"
			case !(zusi.Lever{Zero: *v[0], FullPower: v[1], FullBrake: v[2], Emergency: v[3]}).Sound():
				return "zusi.trouble.order"
			default:
				m.Levers[name] = zusi.Lever{Zero: *v[0], FullPower: v[1], FullBrake: v[2], Emergency: v[3]}
			}
			return ""
		}})
	}
}

func (f *mappingForm) putDirection(m zusi.Mapping) {
	row := mappingRow{name: f.T.T("zusi.control.direction"), lowest: -zusi.HighestNotch, most: zusi.HighestNotch}
	for i, position := range panel.Directions() {
		row.columns, row.values = append(row.columns, string(position)), append(row.values, &m.Direction[i])
	}
	row.take = func(m *zusi.Mapping, values []*int) string {
		for i, notch := range values {
			if notch == nil || slices.Contains(m.Direction[:i], *notch) {
				return "zusi.trouble.direction"
			}
			m.Direction[i] = *notch
		}
		return ""
	}
	f.putHeads(338, row.columns)
	f.putRow(664, 360, row)
}

func (f *mappingForm) putFreeControls(m zusi.Mapping) {
	const rows = 5
	f.board.Label(look.At(664, 450, 666, 30), f.T.T("zusi.free"), kit.Title)
	kit.Lines(f.board, look.At(664, 480, 666, 42), f.T.T("zusi.free.how"), kit.Aside)
	for i, function := range zusi.FreeFunctions() {
		values := []*int{nil}
		if number, mapped := m.Free[function]; mapped {
			values[0] = &number
		}
		f.putRow(664+226*float32(i/rows), 524+linePitch*float32(i%rows), mappingRow{f.T.T("action." + function), nil, values, 1, zusi.FreeControls, func(m *zusi.Mapping, v []*int) string {
			if delete(m.Free, function); v[0] != nil {
				m.Free[function] = *v[0]
			}
			return ""
		}})
	}
}

func (f *mappingForm) putRow(x, y float32, row mappingRow) {
	label, field := look.At(x, y, fieldsX-x-6, fieldHeight), look.At(fieldsX, y, fieldPitch-8, fieldHeight)
	if row.columns == nil { // these stand side by side, so each field leads its name
		label, field = look.At(x+56, y, 152, fieldHeight), look.At(x, y, 50, fieldHeight)
	}
	f.board.Label(label, row.name, look.Style{Size: 14})
	typed := make([]string, len(row.values))
	for i, value := range row.values {
		name := row.name
		if value != nil {
			typed[i] = strconv.Itoa(*value)
		}
		if row.columns != nil {
			name += ", " + row.columns[i]
		}
		f.Field(f.board, look.At(field.X+fieldPitch*float32(i), y, field.W, field.H), name, typed[i], func(words string) {
			typed[i] = strings.TrimSpace(words)
			if f.troubles[row.name] = f.take(row, typed); f.troubles[row.name] == "" {
				delete(f.troubles, row.name)
				f.reset.EnabledIf(true)
			}
			f.showTrouble()
		})
	}
}

// take says what is wrong with a row, or else stores it.
func (f *mappingForm) take(row mappingRow, typed []string) (trouble string) {
	values := make([]*int, len(typed))
	for i, words := range typed {
		if number, err := strconv.Atoi(words); err == nil && number >= row.lowest && number <= row.most {
			values[i] = &number
		} else if words != "" {
			return f.T.T("zusi.trouble.number", text.String("lowest", strconv.Itoa(row.lowest)), text.String("most", strconv.Itoa(row.most)))
		}
	}
	old := f.Settings.Zusi.MappingInForce() // which the server may be reading
	m := zusi.Mapping{Levers: map[zusi.LeverName]zusi.Lever{}, Direction: old.Direction, Free: map[string]int{}}
	maps.Copy(m.Levers, old.Levers)
	maps.Copy(m.Free, old.Free)
	if key := row.take(&m, values); key != "" {
		return f.T.T(key)
	}
	f.setMapping(&m)
	return ""
}

func (f *mappingForm) showTrouble() {
	if rows := slices.Sorted(maps.Keys(f.troubles)); len(rows) > 0 {
		f.trouble.SetStyled(f.T.T("zusi.trouble", text.String("row", rows[0]), text.String("cause", f.troubles[rows[0]])), kit.Alert)
	} else {
		f.trouble.SetStyled(f.T.T("zusi.notches.how"), kit.Aside)
	}
}
