package speech

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// RadioLine is the words of a line in the talk about the radio's registration or about banking.
func (w Words) RadioLine(l radio.Line) string {
	return w.T.T("phrase."+string(l.Phrase), text.String("subject", w.subject(l)), text.Number("speed", l.Speed, 0),
		text.String("train", w.train()), text.String("workplace", w.workplace(l.From)))
}

// QuotedRadioLine is such a line with its speaker. The answer to a report that was sent whole
// stands for the rest of that call: the read-back, the driver's "Richtig", and only then the answer.
func (w Words) QuotedRadioLine(l radio.Line) string {
	who := w.Who(l.From)
	if l.From == radio.Control && l.About != "" && w.Setup.Vehicle.HasGNT() {
		who = w.T.T("recipient.operations.name") // as Ril 483.0301 calls it
	}
	if l.About == "" || l.From == radio.Driver {
		return w.quote(who, w.RadioLine(l))
	}
	return w.quote(who, w.T.T("phrase.read-back", text.String("subject", w.subject(l)))) + " " +
		w.quote(w.Who(radio.Driver), w.T.T("said.right")) + " " + w.quote(who, w.RadioLine(l))
}

func (w Words) subject(l radio.Line) string {
	switch {
	case l.About == "":
		return ""
	case l.HasKm && l.About != string(engine.Withdrawal):
		return w.T.T("phrase.subject", text.Nested("fault", "fault."+l.About), text.Number("km", l.Km, 1))
	default:
		return w.T.T("fault." + l.About)
	}
}
