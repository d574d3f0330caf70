// Package callpage lays calls and orders out for the desk's left screen. All of it follows from a view,
// so a replay and a mirrored cab show what the driver saw.
package callpage

import (
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/speech"
)

const (
	margin = 6
	width  = page.Width - 2*margin
	bottom = page.Height - 3
)

// These name the keys of the two choices that have no place in the list.
const (
	BackKey   = "←"
	HangUpKey = "0"
)

// Option is a line that can be chosen.
type Option struct {
	Key, Words string
	Do         func() // may be nil
}

// Call is a call, or the choice of whom to call.
type Call struct {
	speech.Words
	View *engine.View

	Options      []Option
	Back, HangUp func() // nil where there is none
	Entry        *Entry // takes the place of the options; may be nil
}

// Listed leaves out the choices that [Call] has a field for.
func Listed(choices []dispatch.Command) []dispatch.Command {
	return slices.DeleteFunc(slices.Clone(choices), func(c dispatch.Command) bool { return c.Verb == dispatch.Back || c.Verb == dispatch.HangUp })
}

// Options numbers some choices. A choice is made with do.
func Options(w speech.Words, call *dispatch.Call, choices []dispatch.Command, do func(dispatch.Command)) (options []Option) {
	for i, c := range choices {
		options = append(options, Option{strconv.Itoa(i + 1), w.Choice(call, c), func() { do(c) }})
	}
	return options
}

// Page is filled from the bottom: the choices, the question, and in the room that is left what has been said.
func (c *Call) Page() *page.Page {
	call := &c.View.Call
	p := &page.Page{Title: c.title(), Status: cab.FunctionalNumber(c.View.Radio.Entered)}
	if c.HangUp != nil {
		p.OnClose, p.CloseKey, p.CloseWords = c.HangUp, HangUpKey, c.Choice(call, dispatch.Command{Verb: dispatch.HangUp})
	}
	if call.Form.Number != 0 {
		c.addDraft(p)
		return p
	}
	top := float32(bottom)
	if c.Entry != nil {
		top = c.Entry.add(p, c.T)
	} else if len(c.Options) > 0 {
		pitch := min(29, 207/float32(len(c.Options)))
		top -= pitch * float32(len(c.Options))
		addOptions(p, c.Options, top, pitch)
	}
	top -= 24
	prompt := look.At(margin+2, top, width-4, 22)
	if c.Back != nil {
		prompt.W -= 88
		p.Add(page.Item{Kind: page.Button, Box: look.At(margin+width-84, top+1, 84, 20), Words: c.T.T("verb.back"), Key: BackKey, OnTapped: c.Back})
	}
	p.Add(page.Item{Kind: page.Warning, Box: prompt, Words: c.prompt(), Ink: look.LightBlue})
	addTalk(p, look.At(margin, 4, width, top-5), c.talk())
	return p
}

func (c *Call) title() string {
	switch call := &c.View.Call; call.With {
	case radio.Dispatcher:
		return c.T.T("call.title.dispatcher", text.String("post", c.Post()))
	case radio.Control, radio.Operator:
		return c.T.T("call.title." + call.With.String())
	case radio.Network:
		return c.T.T("call.title.digital")
	default:
		return c.T.T("cab.radio")
	}
}

// dialling holds until the other side has picked up. Whatever else the driver waits for follows words of his own.
func dialling(call *dispatch.Call) bool {
	return call.Stage == dispatch.Waiting && call.With != radio.Driver && call.With != radio.Network && (call.Said == 0 || call.Last().From != radio.Driver)
}

func (c *Call) prompt() string {
	switch call := &c.View.Call; {
	case !c.View.Controls.Battery:
		return c.T.T("call.no-power")
	case c.Entry != nil && call.Stage == dispatch.Idle:
		return c.T.T("call.fetch")
	case dialling(call):
		return c.T.T("link.calling", text.String("parties", c.Who(call.With)))
	case call.Stage == dispatch.Idle && call.Code != 0 && c.View.Speed != 0:
		return c.T.T("call.fetch-standing")
	case call.Stage == dispatch.Idle:
		return c.T.T("stage.idle")
	default:
		return c.Prompt(call)
	}
}

// talk is what belongs to this call. While a report is put together, it ends with what has been picked.
func (c *Call) talk() []utterance {
	call := &c.View.Call
	switch {
	case call.Stage == dispatch.Ringing || dialling(call):
		return nil
	case call.Stage == dispatch.Idle && call.Code != 0:
		return utterances(c.Words, []dispatch.Line{codeLine(call)})
	}
	said := utterances(c.Words, latestCall(call))
	if d := call.Draft; call.Stage == dispatch.AskDid || call.Stage == dispatch.AskPlace {
		words := c.T.T("pick." + string(d.Seen))
		if d.Did != "" {
			words += " · " + c.T.T("pick."+string(d.Did))
		}
		said = append(said, utterance{c.T.T("call.draft"), words, true})
	}
	return said
}

// codeLine keeps the access code in view for as long as its order waits.
func codeLine(call *dispatch.Call) dispatch.Line {
	if last := call.Last(); last.From == radio.Network && (last.Phrase == dispatch.CodeWrong || last.Phrase == dispatch.PlaceDoubted) {
		return last
	}
	return dispatch.Line{From: radio.Network, Phrase: dispatch.CodeSent, Code: call.Code}
}

// addDraft shows an order that is not valid yet. The two short choices of a dictation share a line.
func (c *Call) addDraft(p *page.Page) {
	const mostLines, promptHeight = 4, 34
	sheetEnds, options, n := addSheet(p, 3, draftSheet(c.Words, c.View.Call.Form)), c.Options, len(c.Options)
	if n > mostLines {
		pitch := pitchBelow(sheetEnds, float32(n-1), 21)
		addOptions(p, options[:n-2], bottom-pitch*float32(n-1), pitch)
		for i, o := range options[n-2:] {
			p.Add(o.item(look.At(margin+200*float32(i), bottom-pitch, []float32{198, 156}[i], pitch-2)))
		}
		return
	}
	pitch := pitchBelow(sheetEnds+promptHeight, float32(max(1, n)), 26)
	top := bottom - pitch*float32(n)
	addOptions(p, options, top, pitch)
	p.Add(page.Item{Kind: page.Warning, Box: look.At(margin+2, top-promptHeight, width-4, promptHeight-1), Words: c.prompt(), Ink: look.LightBlue})
}

func addOptions(p *page.Page, options []Option, top, pitch float32) {
	for i, o := range options {
		p.Add(o.item(look.At(margin, top+pitch*float32(i), width, pitch-2)))
	}
}

func (o Option) item(box look.Box) page.Item {
	return page.Item{Kind: page.Choice, Box: box, Key: o.Key, Words: o.Words, OnTapped: o.Do}
}
