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
	"bogenschnell/lessons/internal/rules"
)

const (
	// sameEpisode is how soon a key can be pressed again and count as the same press.
	sameEpisode = 10 * time.Second
	// nearMagnet is how close to a magnet or an announcing board a PZB key is a fair precaution.
	nearMagnet units.Length = 400
)

// keyJudge grades key presses by what they met: the state of the step before.
// The keys "St" and Sifa are never needless, nor is Wachsam at standstill (Ril 483.0101 5 (6), 12 (16)).
type keyJudge struct {
	gnt        gnt.Status
	pzb        pzb.Status
	quietUntil [16]time.Duration // by key

	wachsam, befehl heldKey

	freiAt          time.Duration // when the Freitaste last had something to do
	releasedWrongly bool          // the last release from the PZB has been charged as such
}

func (j *keyJudge) observe(log *findingLog, s *engine.Snapshot, signals *signalJudge) {
	if j.gnt.ReleaseCurve && !s.GNT.ReleaseCurve && s.GNT.Phase != gnt.Off && !s.GNT.Held {
		j.creditRelease(log, s)
	}
	if s.Pressed.Has(panel.KeyFrei) {
		j.judgeFrei(log, s, signals)
	}
	if s.Controls.Keys.Has(panel.KeyFrei) && j.pzb.Braking != pzb.NoBraking {
		j.freiAt, j.quietUntil[panel.KeyFrei] = s.Time, s.Time+sameEpisode
	}
	if s.Pressed != 0 {
		j.judge(log, s, panel.KeyTest, keyNeedless, s.Speed == 0)
		j.judge(log, s, panel.KeyConfirm, keyNeedless, s.Speed == 0)
		j.judge(log, s, panel.KeyWachsam, pzbKey, s.Speed == 0 || near(log.setup.Line, s.Position, line.Hz1000))
		j.judge(log, s, panel.KeyBefehl, pzbKey, near(log.setup.Line, s.Position, line.Hz2000))
	}
	j.wachsam.judge(log, s, panel.KeyWachsam, "13 (10)")
	j.befehl.judge(log, s, panel.KeyBefehl, "13 (16)")
	j.gnt, j.pzb = s.GNT, s.PZB
}

// heldKey follows one of the PZB's keys while it is down.
type heldKey struct {
	from    units.Length
	charged bool
}

// judge notices a key that is down for further than any one signal can explain.
func (h *heldKey) judge(log *findingLog, s *engine.Snapshot, key panel.Key, paragraph string) {
	switch {
	case !s.Controls.Keys.Has(key) || s.Pressed.Has(key) || !s.PZB.Active:
		*h = heldKey{from: s.Position}
	case !h.charged && s.Position > h.from+2*nearMagnet:
		h.charged = true
		writeKeyHeld(log, key, Critical, at(s), paragraph)
	}
}

func writeKeyHeld(log *findingLog, key panel.Key, severity Severity, m moment, paragraph string) {
	log.fault(keyHeld, severity, m, text.Nested("key", "key."+key.String())).Rule = pzbParagraph(paragraph)
}

func (j *keyJudge) observeTransition(log *findingLog, s *engine.Snapshot, transition *borderJudge) {
	for key := panel.KeyAcknowledge; key <= panel.KeyReset && s.Pressed != 0; key++ {
		if f := j.judge(log, s, key, transitionKey, transition.useful(key, s)); f != nil {
			f.Rule = transitionRule(log.setup.Line, "")
		}
	}
}

func (j *keyJudge) creditRelease(log *findingLog, s *engine.Snapshot) {
	j.quietUntil[panel.KeyFrei] = s.Time + sameEpisode
	if s.Pressed.Has(panel.KeyFrei) {
		log.merit(freedByKey, at(s), text.Number("speed", s.Speed, 0))
	} else {
		log.merit(freedByStop, at(s))
	}
}

func (j *keyJudge) judgeFrei(log *findingLog, s *engine.Snapshot, signals *signalJudge) {
	braked := j.pzb.Braking != pzb.NoBraking || j.pzb.RollingOut
	releases := j.pzb.Releasable && !s.PZB.Releasable && s.PZB.Released
	if releases {
		j.judgeRelease(log, s, signals)
	}
	k := freiNeedless
	if s.GNT.ReleaseCurve {
		k = freiTooEarly
	}
	j.judge(log, s, panel.KeyFrei, k, releases || braked || j.gnt.Held && s.Speed == 0)
}

func (j *keyJudge) judgeRelease(log *findingLog, s *engine.Snapshot, signals *signalJudge) {
	var f *Finding
	switch j.releasedWrongly = false; {
	case mayRelease(log.setup.Line, s, signals.known, j.pzb.Starting):
		f = log.merit(releasedRightly, at(s))
	case j.freiAt != 0 && s.Time-j.freiAt <= rules.DoublePress:
		f = log.fault(releaseBounced, Minor, at(s))
	default:
		f, j.releasedWrongly = log.fault(pzbRelease, Critical, at(s)), true
	}
	f.Rule = releaseRule(j.pzb.Starting)
}

// judge gives the finding, if it writes one.
func (j *keyJudge) judge(log *findingLog, s *engine.Snapshot, key panel.Key, k kind, useful bool) (f *Finding) {
	if !s.Pressed.Has(key) || !useful && s.Time < j.quietUntil[key] {
		return nil
	}
	if !useful {
		f = log.fault(k, Minor, at(s), text.Nested("key", "key."+key.String()),
			text.Number("speed", s.Speed, 0), text.Number("release", s.GNT.ReleaseSpeed, 0))
	}
	j.quietUntil[key] = s.Time + sameEpisode
	return f
}

func near(l *line.Line, x units.Length, hz line.Frequency) bool {
	within := func(place units.Length) bool { return place > x-nearMagnet && place < x+nearMagnet }
	return slices.ContainsFunc(l.Magnets, func(m line.Magnet) bool { return m.Hz == hz && within(m.At) }) ||
		hz == line.Hz1000 && slices.ContainsFunc(l.Boards, func(b line.Board) bool { return b.Kind.Announces() && within(b.At) }) ||
		hz == line.Hz1000 && slices.ContainsFunc(l.Posts, func(p line.Post) bool { return p.Repeater && within(p.At) })
}
