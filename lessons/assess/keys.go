package assess

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

const (
	// sameEpisode is how soon a key can be pressed again and count as the same press.
	sameEpisode = 10 * time.Second
	// nearMagnet is how close to a magnet or an announcing board a PZB key is a fair precaution.
	nearMagnet units.Length = 400
)

// keyJudge grades key presses by what they met: the state of the step before.
// The keys "St" and Sifa are never needless.
type keyJudge struct {
	gnt        gnt.Status
	pzb        pzb.Status
	quietUntil [16]time.Duration // by key
}

func (j *keyJudge) observe(b *book, s *engine.Snapshot) {
	if j.gnt.ReleaseCurve && !s.GNT.ReleaseCurve && s.GNT.Phase != gnt.Off && !s.GNT.Held {
		j.creditRelease(b, s)
	}
	if s.Pressed.Has(panel.KeyFrei) {
		j.judgeFrei(b, s)
	}
	if s.Pressed != 0 {
		j.judge(b, s, panel.KeyTest, keyNeedless, s.Speed == 0)
		j.judge(b, s, panel.KeyConfirm, keyNeedless, s.Speed == 0)
		j.judge(b, s, panel.KeyWachsam, pzbKey, near(b.setup.Line, s.Position, line.Hz1000))
		j.judge(b, s, panel.KeyBefehl, pzbKey, near(b.setup.Line, s.Position, line.Hz2000))
	}
	j.gnt, j.pzb = s.GNT, s.PZB
}

func (j *keyJudge) observeTransition(b *book, s *engine.Snapshot, transition *borderJudge) {
	for key := panel.KeyAcknowledge; key <= panel.KeyReset && s.Pressed != 0; key++ {
		if f := j.judge(b, s, key, transitionKey, transition.useful(key, s)); f != nil {
			f.Rule = transitionRule(b.setup.Line, "")
		}
	}
}

func (j *keyJudge) creditRelease(b *book, s *engine.Snapshot) {
	j.quietUntil[panel.KeyFrei] = s.Time + sameEpisode
	if s.Pressed.Has(panel.KeyFrei) {
		b.merit(freedByKey, at(s), text.Number("speed", s.Speed, 0))
	} else {
		b.merit(freedByStop, at(s))
	}
}

func (j *keyJudge) judgeFrei(b *book, s *engine.Snapshot) {
	braked := j.pzb.Braking != pzb.NoBraking
	releases := j.pzb.Releasable && !braked
	if releases && !mayRelease(b.setup.Line, s, j.pzb.Starting) {
		b.fault(pzbRelease, Critical, at(s))
	}
	k := freiNeedless
	if s.GNT.ReleaseCurve {
		k = freiTooEarly
	}
	j.judge(b, s, panel.KeyFrei, k, releases || braked || j.gnt.Held && s.Speed == 0)
}

// judge gives the finding, if it writes one.
func (j *keyJudge) judge(b *book, s *engine.Snapshot, key panel.Key, k kind, useful bool) (f *Finding) {
	if !s.Pressed.Has(key) || !useful && s.Time < j.quietUntil[key] {
		return nil
	}
	if !useful {
		f = b.fault(k, Minor, at(s), text.Nested("key", "key."+key.String()),
			text.Number("speed", s.Speed, 0), text.Number("release", s.GNT.ReleaseSpeed, 0))
	}
	j.quietUntil[key] = s.Time + sameEpisode
	return f
}

func near(l *line.Line, x units.Length, hz line.Frequency) bool {
	within := func(place units.Length) bool { return place > x-nearMagnet && place < x+nearMagnet }
	return slices.ContainsFunc(l.Magnets, func(m line.Magnet) bool { return m.Hz == hz && within(m.At) }) ||
		hz == line.Hz1000 && slices.ContainsFunc(l.Boards, func(b line.Board) bool { return b.Kind.Announces() && within(b.At) })
}
