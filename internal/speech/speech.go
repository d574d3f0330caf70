// Package speech words calls and orders: what is said, what the driver can choose, and the form.
package speech

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
)

// Words is the wording for one run in one language.
type Words struct {
	Setup *engine.Setup
	T     *text.Translator
}

// namesTrack is the observation whose report gives the track by itself.
const namesTrack dispatch.Observation = "wheels-slide"

// Who is the short name of a party, to stand ahead of its lines.
func (w Words) Who(p radio.Party) string { return w.T.T("party." + p.String()) }

// Line is what was said, without the speaker and without quotation marks.
func (w Words) Line(l dispatch.Line) string {
	if l.Phrase.IsAnswer() {
		return w.T.T("phrase."+string(l.Phrase), text.Number("speed", l.Speed, 0))
	}
	place := w.spokenPlace(l.Place)
	if l.Report.Seen == namesTrack && l.Place.Signal == "" {
		place = w.T.T("said.place", text.Number("km", l.Place.Km, 1))
	}
	args := []text.Arg{
		text.String("train", w.train()), text.String("workplace", w.workplace(l.From)), text.String("place", place), text.Count("code", l.Code),
	}
	switch l.Phrase {
	case dispatch.Reports:
		args = append(args, text.String("report", w.report(l.Report, false, engine.Placed(l.Report.Seen))))
	case dispatch.RepeatsReport, dispatch.Corrects:
		args = append(args, text.String("report", w.report(l.Report, l.From != radio.Driver, true)))
	case dispatch.Repeats:
		args = append(args, text.Nested("what", w.repetition(l.Of), text.Number("speed", l.Speed, 0)))
	case dispatch.Dictates, dispatch.RepeatsOrder:
		args = append(args, text.String("order", w.dictation(l.Order)))
	case dispatch.CorrectsOrder:
		args = append(args, text.String("part", w.part(l.Order, l.Slip)))
	case dispatch.Concludes:
		args = append(args, text.String("date", w.T.T("form.today")), text.String("time", w.clock(l.Order)))
	}
	return w.T.T("said."+string(l.Phrase), args...)
}

// repetition is the key for an instruction as the driver repeats it, which is in the first person where that differs.
func (w Words) repetition(p dispatch.Phrase) string {
	if key := "repeated." + string(p); w.T.Has(key) {
		return key
	}
	return "phrase." + string(p)
}

// report is in the driver's words, or as it is read back to him, which is in the second person where that differs.
func (w Words) report(r dispatch.Report, readBack, withKm bool) string {
	part := func(kind, name string) string {
		switch {
		case readBack && w.T.Has("heard."+name):
			return w.T.T("heard." + name)
		case w.T.Has(kind + name):
			return w.T.T(kind + name)
		default: // a whole call may be about what this vehicle cannot show
			return w.T.T("fault." + name)
		}
	}
	words := part("seen.", string(r.Seen))
	if withKm {
		words = w.T.T("said.at-km", text.Number("km", r.Km, 1), text.String("seen", words))
	}
	if words += "."; r.Seen == namesTrack {
		words += w.track(w.Setup.Line.Position(r.Km))
	}
	if r.Did != "" {
		words += " " + part("did.", string(r.Did)) + "."
	}
	return words
}

// Prompt says in a few words what the call asks of the driver now.
func (w Words) Prompt(c *dispatch.Call) string {
	switch {
	case c.Stage == dispatch.Idle && c.Code != 0:
		return w.T.T("stage.code", text.Count("code", c.Code))
	case c.Stage == dispatch.Idle:
		return w.T.T("stage.idle")
	case c.Stage == dispatch.AskPlace && c.Placed:
		return w.T.T("stage.place-of-event")
	default:
		return w.T.T("stage."+string(c.Stage), text.String("who", w.Who(c.With)))
	}
}

// Choice is the label of one of the choices in a call.
func (w Words) Choice(c *dispatch.Call, cmd dispatch.Command) string {
	switch {
	case cmd.Pick != "" && cmd.Verb == dispatch.PickTopic:
		return w.T.T("topic." + cmd.Pick)
	case cmd.Pick != "":
		return w.T.T("pick." + cmd.Pick)
	case cmd.Verb == dispatch.Dial:
		return w.T.T("verb." + cmd.Name())
	case cmd.Verb == dispatch.ReadBack:
		o := c.Form.With(cmd.Slip)
		return w.T.T("verb.read-back", text.Number("km", o.Place.Km, 1), text.String("kennung", w.Kennung(o)))
	case cmd.Verb == dispatch.Repeat && c.Stage != dispatch.Instructed:
		return w.T.T("verb.repeat." + string(c.Stage))
	case cmd.Verb == dispatch.HangUp && (c.Stage == dispatch.Reading || c.Stage == dispatch.Deliberating):
		return w.T.T("verb.close")
	case cmd.Verb == dispatch.HangUp && c.Stage.InDictation():
		return w.T.T("verb.abort")
	default:
		return w.T.T("verb."+string(cmd.Verb), text.Number("km", cmd.Km, 1))
	}
}

// Act is the label of something that an instructor has the dispatcher do.
func (w Words) Act(a dispatch.Act) string { return w.T.T("injection." + string(a)) }
