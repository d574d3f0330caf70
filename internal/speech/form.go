package speech

import (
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
		Head:  []Field{field("a", strconv.Itoa(o.Train)), field("c", w.place(o.Place, "form.place", w.writtenSignal)), field("d", w.Post())},
		Foot:  []Field{field("b", date), field("y", clock), field("z", w.Kennung(o))},
	}
	for _, item := range o.Items() {
		number := item
		if o.By == dispatch.Digital { // Ril 408.2412 2.2
			number = strings.Replace(item, "x", strconv.Itoa(int(o.Number)), 1)
		}
		f.Items = append(f.Items, Field{number, w.item(o, item, "", w.writtenSignal)})
	}
	return f
}

func (w Words) item(o dispatch.Order, item, between string, signal func(string) string) string {
	key, l := "item."+item, w.Setup.Line
	switch {
	case o.Number == dispatch.GoOn && o.Signal != "":
		key = "item.after-signal"
	case o.Number == dispatch.GoOn:
		key = "item.after-km"
	}
	return w.T.T(key, text.String("between", between), text.String("signal", signal(o.Signal)), text.Number("speed", o.Speed, 0), text.Count("reason", o.Reason),
		text.Number("from", l.Km(o.From), 1), text.Number("to", l.Km(o.To), 1))
}

// Kennung is the order's eindeutige Kennung: a code of the dispatcher's post, the running number, and the train.
func (w Words) Kennung(o dispatch.Order) string {
	const letters = 3
	code := []rune(strings.Map(func(r rune) rune {
		if r < 'A' || r > 'Z' {
			return -1
		}
		return r
	}, strings.ToUpper(w.Post())) + "XXX")[:letters]
	if o.By == dispatch.Digital {
		return fmt.Sprintf("%s-%04d-%d", string(code), o.Serial, o.Train)
	}
	return fmt.Sprintf("%s-%03d-%d", string(code), o.Serial, o.Train)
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
	for _, item := range o.Items() {
		items += w.T.T("said.item", text.String("number", item), text.String("content", w.item(o, item, w.between(o), w.spokenSignal))) + " "
	}
	return w.T.T("said.order", text.String("side", side), text.String("train", w.spelt(strconv.Itoa(o.Train))),
		text.String("place", w.part(o, dispatch.WrongPlace)), text.String("post", w.Post()), text.Count("number", int(o.Number)),
		text.String("items", items), text.String("kennung", w.part(o, dispatch.WrongSerial)))
}

// between names the Bahnhöfe on either side of an order's stretch, ready to stand ahead of its kilometres. The form has no room for them.
func (w Words) between(o dispatch.Order) string {
	from, _ := w.bahnhoefeAround(o.From)
	if _, to := w.bahnhoefeAround(o.To); from != "" && to != "" {
		return w.T.T("item.between", text.String("from", from), text.String("to", to)) + " "
	}
	return ""
}

// part is the part of a dictation that a slip is about.
func (w Words) part(o dispatch.Order, slip dispatch.Flaw) string {
	if slip == dispatch.WrongPlace {
		return w.T.T("said.part.place", text.String("place", w.spokenPlace(o.Place)))
	}
	groups := strings.Split(w.Kennung(o), "-")
	for i := range groups {
		groups[i] = w.spelt(groups[i])
	}
	return w.T.T("said.part.kennung", text.String("kennung", strings.Join(groups, ", ")))
}
