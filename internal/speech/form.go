package speech

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
)

// Form is an order as it is written down (Ril 408.2411A01).
type Form struct {
	Title      string // such as "Befehl 1: Vorbeifahrt am Signal"
	Head, Foot []Field
	Items      []Field // labelled with their numbers
}

// Field is one entry of a form. Date and time are empty until the order is valid.
type Field struct{ Label, Value string }

// Form writes an order down.
func (w Words) Form(o dispatch.Order) Form {
	field := func(letter, value string) Field { return Field{w.T.T("form." + letter), value} }
	date, clock := "", ""
	if o.Valid {
		date, clock = w.T.T("form.today"), w.clock(o)
	}
	f := Form{
		Title: w.T.T("form.title." + strconv.Itoa(int(o.Number))),
		Head:  []Field{field("a", strconv.Itoa(o.Train)), field("c", w.place(o.Place, "form.place", w.writtenSignal)), field("d", w.Post()), field("e", w.T.T("form.one-sheet"))},
		Foot:  []Field{field("b", date), field("y", clock), field("z", w.Kennung(o))},
	}
	for i, item := range o.Items() {
		number := item
		if o.By == dispatch.Digital { // Ril 408.2412 2.2
			number = strings.Replace(item, "x", strconv.Itoa(int(o.Number)), 1)
		}
		f.Items = append(f.Items, Field{number, w.item(o, i, written)})
	}
	return f
}

// manner is whether an order is written or spoken. It begins the keys of the wordings that differ.
type manner string

const (
	written manner = "form."
	spoken  manner = "said."
)

// item is the content of one of an order's items. A stretch is given once, in the first.
func (w Words) item(o dispatch.Order, index int, m manner) string {
	key, l := "item."+o.Items()[index], w.Setup.Line
	switch {
	case o.Number == dispatch.GoOn && o.Signal != "":
		key = "item.after-signal"
	case o.Number == dispatch.GoOn:
		key = "item.after-km"
	case key == "item.95.50" && o.Signal != "":
		key = "item.95.52"
	case key == "item.x.41" && index > 0:
		key = "item.x.42"
	}
	signal, revoked := w.writtenSignal(o.Signal), w.kennung(o.Revoked)
	if m == spoken {
		signal, revoked = w.spokenSignal(o.Signal), w.spokenKennung(o.Revoked)
	}
	return w.T.T(key, text.String("between", w.between(o, m)), text.String("signal", signal), text.String("revoked", revoked),
		text.Number("speed", o.Speed, 0), text.Count("reason", o.Reason), text.Number("from", l.Km(o.From), 1), text.Number("to", l.Km(o.To), 1))
}

// Kennung is the order's eindeutige Kennung: a code of the dispatcher's post, the running number, and the train.
func (w Words) Kennung(o dispatch.Order) string { return w.kennung(o.Kennung()) }

func (w Words) kennung(k dispatch.Kennung) string {
	const letters = 3
	code := []rune(strings.Map(func(r rune) rune {
		if r < 'A' || r > 'Z' {
			return -1
		}
		return r
	}, strings.ToUpper(w.Post())) + "XXX")[:letters]
	if k.Digital {
		return fmt.Sprintf("%s-%04d-%d", string(code), k.Serial, k.Train)
	}
	return fmt.Sprintf("%s-%03d-%d", string(code), k.Serial, k.Train)
}

func (w Words) spokenKennung(k dispatch.Kennung) string {
	groups := strings.Split(w.kennung(k), "-")
	for i := range groups {
		groups[i] = w.spelt(groups[i])
	}
	return strings.Join(groups, ", ")
}

func (w Words) clock(o dispatch.Order) string {
	return engine.TimeOfDay(w.Setup.Schedule.Start + o.Time).Format("15:04")
}

// dictation has the sequence of Ril 408.2411A02 2.
func (w Words) dictation(o dispatch.Order) string {
	side, items := "1–9", ""
	if o.Number == dispatch.Further {
		side = "21–95"
	}
	for i, item := range o.Items() {
		items += w.T.T("said.item", text.String("number", item), text.String("content", w.item(o, i, spoken))) + " "
	}
	return w.T.T("said.order", text.String("side", side), text.String("train", w.spelt(strconv.Itoa(o.Train))),
		text.String("place", w.part(o, dispatch.WrongPlace)), text.String("post", w.Post()), text.Count("number", int(o.Number)),
		text.String("items", items), text.String("kennung", w.part(o, dispatch.WrongSerial)))
}

// between names the Zugmeldestellen of an order's stretch (x.43, x.44), ready to stand ahead of its kilometres.
func (w Words) between(o dispatch.Order, m manner) string {
	station := func(arg, name string) text.Arg {
		return text.Nested(arg, string(m)+"station", text.String("name", name))
	}
	from, _ := w.bahnhoefeAround(o.From)
	_, to := w.bahnhoefeAround(o.To)
	switch from, to = cmp.Or(w.bahnhofAt(o.From), from), cmp.Or(w.bahnhofAt(o.To), to); {
	case from == "" || to == "":
		return ""
	case from == to:
		return w.T.T("item.within", station("at", from)) + " "
	default:
		return w.T.T("item.between", station("from", from), station("to", to)) + " "
	}
}

// part is the part of a dictation that a slip is about.
func (w Words) part(o dispatch.Order, slip dispatch.Flaw) string {
	if slip == dispatch.WrongPlace {
		return w.T.T("said.part.place", text.String("place", w.spokenPlace(o.Place)))
	}
	return w.T.T("said.part.kennung", text.String("kennung", w.spokenKennung(o.Kennung())))
}
