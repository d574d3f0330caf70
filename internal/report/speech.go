package report

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// Spoken words a line of a radio call, with who said it.
func Spoken(l radio.Line, vehicle *engine.Vehicle, t *text.Translator) string {
	who := "party." + l.From.String()
	if l.From == radio.Control && l.About != "" && vehicle.HasGNT() {
		who = "recipient.operations.name" // as Ril 483.0301 calls it
	}
	return t.T("phrase.line", text.Nested("who", who), text.String("words", Uttered(l, t)))
}

// Uttered is the words of a line alone.
func Uttered(l radio.Line, t *text.Translator) string {
	subject := text.Nested("subject", "fault."+l.About)
	if l.HasKm && l.About != string(engine.Withdrawal) {
		subject = text.Nested("subject", "phrase.subject", text.Nested("fault", "fault."+l.About), text.Number("km", l.Km, 1))
	}
	key, args := "phrase."+string(l.Phrase), []text.Arg{subject, text.Number("speed", l.Speed, 0), text.Nested("party", "party."+l.From.String())}
	if l.About != "" && l.From != radio.Driver {
		key, args = "phrase.read-back", []text.Arg{subject, text.Nested("answer", key, args...)}
	}
	return t.T(key, args...)
}
