package callpage

import (
	"slices"

	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/speech"
)

// utterance is one line of a call, with a short name for its speaker.
type utterance struct {
	who, words string
	own        bool // the driver's
}

func speaker(w speech.Words, p radio.Party) string {
	if key := "call.speaker." + p.String(); w.T.Has(key) {
		return w.T.T(key)
	}
	return w.Who(p)
}

func utterances(w speech.Words, lines []dispatch.Line) (all []utterance) {
	for _, l := range lines {
		all = append(all, utterance{speaker(w, l.From), w.Line(l), l.From == radio.Driver})
	}
	return all
}

// latestCall leaves out what is still recent of the call before.
func latestCall(call *dispatch.Call) []dispatch.Line {
	lines := call.Since(0)
	for i, l := range slices.Backward(lines) {
		if speech.Opens(l) {
			return lines[i:]
		}
	}
	return lines
}

// addTalk fills a tray with the newest lines that fit it whole. All but the last stand back.
func addTalk(p *page.Page, tray look.Box, said []utterance) {
	const indent, gap, padding = 42, 3, 4
	room, first := tray.H-2*padding+gap, len(said)
	height := func(u utterance) float32 { return page.TextHeight(u.words, tray.W-indent-2*padding) + gap }
	for ; first > 0 && height(said[first-1]) <= room; first-- {
		room -= height(said[first-1])
	}
	if first == len(said) {
		return
	}
	p.Add(page.Item{Kind: page.Tray, Box: tray})
	y := tray.Y + padding
	for i, u := range said[first:] {
		words := page.Item{Box: look.At(tray.X+padding+indent, y, tray.W-indent-2*padding, height(u)), Words: u.words}
		if first+i < len(said)-1 {
			words.Ink = look.Muted
		}
		who := page.Item{Kind: page.Warning, Box: look.At(tray.X+padding+2, y, indent-3, 16), Words: u.who, Ink: look.Green}
		if u.own {
			who.Ink = look.LightBlue
		}
		p.Add(who, words)
		y += height(u)
	}
}
