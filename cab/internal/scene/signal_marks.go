package scene

import (
	"cmp"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine/line"
)

func signalMark(l *line.Line, p line.Post, t *text.Translator) mark {
	signal := &l.Signals[p.Signal]
	m := mark{at: float64(p.At), side: line.Right, binding: true, post: p, aspects: map[[2]line.Aspect]string{}}
	m.sign = signs.Sign{
		Kind: [2][2]signs.Kind{{signs.HpSignal, signs.VrSignal}, {signs.KsMain, signs.KsDistant}}[btoi(signal.Ks)][btoi(p.Distant)],
		Text: signal.Name, Figure: figureOf(signal, signal.Ks), Repeater: p.Repeater, Announces: !p.Distant && l.SharesMast(p.Signal+1),
	}
	for _, role := range [...]string{"Esig ", "Asig ", "Zsig ", "Sbk ", "Bksig "} { // the plate has only the letter or number
		m.sign.Text = strings.TrimPrefix(m.sign.Text, role)
	}
	for _, aspect := range line.AllAspects() {
		m.aspects[[2]line.Aspect{aspect}] = aspectName(signal, p, aspect.ShownAt(p), t)
	}
	if p.Distant {
		m.aspects[[2]line.Aspect{line.Dark}] = aspectName(signal, p, line.Dark, t)
	}
	if m.sign.Announces {
		next := &l.Signals[p.Signal+1]
		m.sign.NextFigure = figureOf(next, signal.Ks)
		for _, own := range [...]line.Aspect{line.Proceed, line.Slow} {
			for _, announced := range append(line.Aspects(), line.Dark) {
				m.aspects[[2]line.Aspect{own, announced}] = m.aspects[[2]line.Aspect{own}] + " · " + aspectName(next, line.Post{Distant: true}, announced, t)
			}
		}
	}
	return m
}

// figureOf is that of a signal's Zs 3. The Ks system has no Hp 2, so it shows 40 km/h with one too.
func figureOf(signal *line.Signal, ks bool) int {
	if ks {
		return int(signal.SlowSpeed() / 10)
	}
	return int(signal.Zs3 / 10)
}

func aspectName(signal *line.Signal, p line.Post, aspect line.Aspect, t *text.Translator) string {
	key := [...]string{"track.main.", "track.distant."}[btoi(p.Distant)] + string(aspect)
	name := t.T(key, text.String("signal", signal.Name), text.Number("speed", signal.SlowSpeed(), 0))
	if p.Repeater {
		return t.T("track.repeater", text.String("aspect", name))
	}
	return name
}

// aspectsOf is what a mast shows and announces, or nothing while it cannot be made out.
func (s *Scene) aspectsOf(m *mark) (own, next line.Aspect) {
	for _, seen := range s.eye.Signals.All() {
		switch {
		case !m.sign.Kind.IsSignal():
		case seen.Post == m.post:
			own = cmp.Or(seen.Picture, seen.Aspect)
		case seen.Shared && m.sign.Announces && seen.At == m.post.At:
			next = cmp.Or(seen.Picture, seen.Aspect)
		}
	}
	return own, next
}
