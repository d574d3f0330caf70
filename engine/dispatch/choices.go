package dispatch

import "bogenschnell/engine/radio"

// Heading is a topic, with all that can be observed under it on this vehicle.
type Heading struct {
	Topic        Topic
	Observations []Observation
}

// Menu is what reports are built from. It depends on the vehicle alone, and so gives no fault away.
type Menu struct {
	Headings []Heading
	Measures []Measure
}

// Name tells the choices of one moment apart, such as "dial-dispatcher". It leaves out Km and Code.
func (c Command) Name() string {
	switch {
	case c.Verb == Dial:
		return string(c.Verb) + "-" + c.Party.String()
	case c.Pick != "":
		return string(c.Verb) + "-" + c.Pick
	case c.Slip != "":
		return string(c.Verb) + "-wrong-" + string(c.Slip)
	default:
		return string(c.Verb)
	}
}

// Choices lists what the driver can do now. Outside Waiting, which lasts a few seconds at most, there is always something.
func (c *Call) Choices(menu Menu, at Whereabouts) []Command {
	var choices []Command
	switch c.Stage {
	case Waiting:
		return nil
	case Idle:
		if c.Code != 0 && at.Standing {
			choices = append(choices, Command{Verb: Fetch, Code: c.Code, Km: at.Place.Km})
		}
		return append(choices, Command{Verb: Dial, Party: radio.Dispatcher}, Command{Verb: Dial, Party: radio.Control}, Command{Verb: Dial, Party: radio.Operator})
	case AskTopic, AskSeen, AskDid:
		choices = c.picks(menu)
	case AskPlace:
		if choices = []Command{{Verb: Locate, Km: at.Place.Km}, {Verb: Back}}; c.Placed {
			choices[0].Km = c.Draft.Km
		}
	case GettingReady:
		if at.Standing {
			choices = []Command{{Verb: Ready, Km: at.Place.Km}}
		}
	case Dictating:
		slips := [...]Flaw{"", WrongSerial, WrongPlace}
		for i := range slips {
			choices = append(choices, Command{Verb: ReadBack, Slip: slips[(i+c.Form.Serial)%len(slips)]})
		}
		choices = append(choices, Command{Verb: Object}, Command{Verb: SayAgain})
	default:
		for _, verb := range plainVerbs[c.Stage] {
			choices = append(choices, Command{Verb: verb})
		}
	}
	return append(choices, Command{Verb: HangUp})
}

var plainVerbs = map[Stage][]Verb{
	Ringing: {Answer}, Checking: {Right, Wrong}, Instructed: {Repeat, SayAgain}, Preparing: {Repeat}, Closing: {Repeat, Object},
	Reading: {MarkRead, Reject}, Deliberating: {Acknowledge, Reject},
}

func (c *Call) picks(menu Menu) (choices []Command) {
	for _, h := range menu.Headings {
		if c.Stage == AskTopic {
			choices = append(choices, Command{Verb: PickTopic, Pick: string(h.Topic)})
		}
		for i := 0; c.Stage == AskSeen && h.Topic == c.Topic && i < len(h.Observations); i++ {
			choices = append(choices, Command{Verb: PickSeen, Pick: string(h.Observations[i])})
		}
	}
	for i := 0; c.Stage == AskDid && i < len(menu.Measures); i++ {
		choices = append(choices, Command{Verb: PickDid, Pick: string(menu.Measures[i])})
	}
	if c.Stage != AskTopic {
		choices = append(choices, Command{Verb: Back})
	}
	return choices
}
