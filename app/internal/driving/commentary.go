package driving

import (
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/coach"
)

const (
	// readingTime is how long an answer stays up for each of its letters.
	readingTime = 55 * time.Millisecond
	remarkTime  = 4 * time.Second
)

// commentary is what the texts over the track view show at present.
type commentary struct {
	advice       coach.Advice
	braking      coach.Braking
	receiptUntil time.Duration
	remarkUntil  time.Duration
	said         int // the lines on the radio that have been shown
	saidInCalls  int
	prompt       cabrun.Prompt
}

// comment keeps them up to date. In an exam there is only what is said on the radio.
func (d *Drive) comment() {
	s := d.run.Snapshot()
	d.followRadio(&s.Radio)
	d.followCall(&s.Call)
	d.alertInForm()
	if d.remarkUntil != 0 && s.Time >= d.remarkUntil {
		d.remarkUntil = 0
		d.cab.SetRemark("")
	}
	var advice coach.Advice
	if d.request.Mode != cabrun.Exam && d.request.Mode != cabrun.Bench && d.request.Prompt == nil {
		advice = d.run.Advice()
	}
	if !advice.Pressing && d.openForm == d.radioForm && withDispatcher(&s.Radio) {
		advice = coach.Advice{} // the form leads on to the report, where the coach would have the driver hang up
	}
	if receipt := d.receiptUntil != 0; advice != d.advice && (!receipt || advice.Pressing) || receipt && s.Time >= d.receiptUntil {
		d.advice, d.receiptUntil, d.prompt = advice, 0, cabrun.Prompt{}
		d.showHint(advice.Say(d.T))
	}
	if d.request.Prompt != nil {
		d.showPrompt(d.request.Prompt())
	}
	if d.request.Mode != cabrun.Exam {
		d.cab.SetSupervised(supervised(s))
		d.explainBraking()
	}
}

// supervised is the lowest speed that the GNT or the PZB watches over, or 0.
func supervised(s *engine.Snapshot) units.Speed {
	if s.PZB.Supervising && (s.GNT.Permitted == 0 || s.PZB.Limit < s.GNT.Permitted) {
		return s.PZB.Limit
	}
	return s.GNT.Permitted
}

func (d *Drive) explainBraking() {
	if braking := d.run.Braking(); braking != d.braking {
		d.braking = braking
		name, cause, end := braking.Say(d.T)
		d.cab.SetBraking(name, cause, end, braking.Over)
	}
}

func (d *Drive) showPrompt(prompt cabrun.Prompt) {
	if prompt != d.prompt {
		d.prompt = prompt
		d.cab.SetHint(prompt.Words)
		d.cab.PointAt(prompt.PointAt)
	}
}

// followRadio shows what is said: in the radio's form if that is open, and otherwise in place of the hint.
func (d *Drive) followRadio(s *radio.Status) {
	if d.openForm == d.radioForm {
		d.radioForm.follow()
	} else if s.Said > d.said {
		d.acknowledge(d.words.QuotedRadioLine(s.Last()))
	}
	d.said = s.Said
}

// followCall gives the screen to a call whenever no other form has it. What has no room there beside
// an order's form, and what breaks in on the driver, is shown over the track view.
func (d *Drive) followCall(c *dispatch.Call) {
	switch {
	case d.openForm == d.callForm:
		d.callForm.follow()
	case d.openForm == nil && d.driver == nil && c.Stage != dispatch.Idle && c.Stage != dispatch.Ringing:
		d.callForm.show()
	}
	switch last := c.Last(); {
	case c.Said == d.saidInCalls:
	case c.Form.Number != 0, last.Phrase == dispatch.Mayday, last.Phrase == dispatch.Unreachable:
		d.Remark(d.words.Quoted(last))
	case d.remarkUntil != 0:
		d.remarkUntil = d.run.Snapshot().Time
	}
	d.saidInCalls = c.Said
}

// showHint marks a hint as one that the model driver follows, if that is who drives.
func (d *Drive) showHint(hint string) {
	switch {
	case d.driver == nil:
	case hint == "":
		hint = d.T.T("drive.model.watching")
	default:
		hint = d.T.T("drive.model.hint", text.String("hint", hint))
	}
	d.cab.SetHint(hint)
}

// acknowledge shows the answer to a form in place of the hint, unless pressing advice comes.
func (d *Drive) acknowledge(words string) {
	d.advice, d.receiptUntil = d.run.Advice(), d.run.Snapshot().Time+timeToRead(words)
	d.cab.SetHint(words)
}

// Remark shows a short note for a moment.
func (d *Drive) Remark(words string) {
	d.remarkUntil = d.run.Snapshot().Time + max(remarkTime, 2*timeToRead(words))
	d.cab.SetRemark(words)
}

func timeToRead(words string) time.Duration { return readingTime * time.Duration(len(words)) }
