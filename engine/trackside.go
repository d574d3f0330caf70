package engine

import (
	"sort"

	"bogenschnell/engine/units"
)

// findTrackside finds the first data point, magnet and signal that the front has not passed.
func (e *Engine) findTrackside() {
	l, x := e.setup.Line, e.train.Position()
	e.nextDataPoint = sort.Search(len(l.DataPoints), func(i int) bool { return l.DataPoints[i].At >= x })
	e.nextMagnet = sort.Search(len(l.Magnets), func(i int) bool { return l.Magnets[i].At >= x })
	e.nextPost = sort.Search(len(l.Posts), func(i int) bool { return l.Posts[i].At >= x })
}

// passTrackside hands on what the front has passed. The track speaks only to a
// train that runs forwards (3 (3)).
func (e *Engine) passTrackside(moved units.Length) {
	s := &e.snapshot
	e.magnets, s.Influences = e.magnets[:0], s.Influences[:0]
	if moved < 0 || s.RearCab {
		e.findTrackside()
		return
	}
	l, x := e.setup.Line, e.train.Position()
	for ; e.nextDataPoint < len(l.DataPoints) && l.DataPoints[e.nextDataPoint].At < x; e.nextDataPoint++ {
		if !e.isSilent(e.nextDataPoint) {
			e.gnt.Receive(l.Telegram(e.nextDataPoint))
		}
	}
	for ; e.nextMagnet < len(l.Magnets) && l.Magnets[e.nextMagnet].At < x; e.nextMagnet++ {
		m := l.Magnets[e.nextMagnet]
		suppressed := m.PermanentRestriction && s.GNT.Tilting // 5 (1)
		if !suppressed && e.actsDespiteFaults(m, s.MagnetActs(l, m, e.train.Speed())) {
			e.magnets, s.Influences = append(e.magnets, m.Hz), append(s.Influences, m)
		}
	}
}
