package driver

import (
	"sort"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

// pzbSpeeds is what a driver has learnt to keep to in one programme: a little more than 5 km/h below
// what is supervised (Ril 483.0101 13 (4)).
type pzbSpeeds struct{ top, at1000, after1000, at500, after500 units.Speed }

var learntSpeeds = map[pzb.Programme]pzbSpeeds{
	pzb.O: {160, 130, 77, 52, 37},
	pzb.M: {120, 105, 62, 38, 27},
	pzb.U: {100, 90, 47, 28, 18},
}

const (
	restrictiveSpeed    units.Speed = 37
	restrictive500Speed units.Speed = 18
	befehlSpeed         units.Speed = 35
	wachsamBelow        units.Speed = 100 // an announced speed

	// locked is how far a 1000 Hz function cannot be released, and clearance how far ahead no 500 Hz magnet may then act.
	locked, clearance units.Length = 700, 550

	// lampsShowBy is how far behind a magnet the model goes by the lamps alone.
	lampsShowBy units.Length = 100

	wachsamWithin              = 3800 * time.Millisecond // after the signal
	befehlWithin  units.Length = 20                      // on either side of the magnet
	sifaEvery                  = 20 * time.Second
)

var callDispatcher = step{action: report, report: assess.Report{To: assess.Dispatcher, About: engine.PZBBraking}}

// pzbMemory is what the model remembers of its dealings with the PZB.
type pzbMemory struct {
	answered, influence units.Length // the last place that it has pressed Wachsam for, and the last of those with a magnet
	wachsamUntil        time.Duration

	braked    bool // it has seen the train stand in a forced braking
	calling   bool // it keeps the train standing until the agenda is down to stepsLeft
	stepsLeft int
}

func (m *Model) pzbBraking() bool {
	return m.sees(panel.LampPZB1000, panel.Flash) && m.sees(panel.LampPZB500, panel.Flash)
}

func (m *Model) pzbSupervising() bool {
	return showsFunction(&m.seen.Lamps)
}

func showsFunction(lamps *panel.Lamps) bool {
	return lamps[panel.LampPZB85] == panel.Flash || lamps[panel.LampPZB70] == panel.Flash ||
		lamps[panel.LampPZB55] == panel.Flash || lamps[panel.LampPZB500] == panel.On
}

// magnetsAround lists the magnets from a little behind the front to as far as the model looks.
func (m *Model) magnetsAround() []line.Magnet {
	const behind units.Length = 200
	return m.setup.Line.MagnetsBetween(m.now.Position-behind, m.now.Position+lookAhead)
}

// suppressed tells whether the model expects a magnet not to act, by Ü or by the signal's aspect.
func (m *Model) suppressed(magnet line.Magnet) bool {
	return magnet.PermanentRestriction && m.ueLit() || magnet.Switched && !magnet.LiveAt(m.route.aspects[magnet.Signal]) && !m.toldLive(magnet) ||
		m.sees(panel.LampPZB1000, panel.Flash) && !m.pzbBraking()
}

// watchPZBBraking has the dispatcher called before anything else, once a forced braking has stopped the train (Ril 408.2651 3 (1)).
func (m *Model) watchPZBBraking() {
	p := &m.pzb
	stands := m.pzbBraking() && m.seen.Speed == 0
	if stands && !p.braked {
		m.callAtStandstill(callDispatcher)
	}
	p.braked, p.calling = stands, p.calling && len(m.agenda.steps) > p.stepsLeft
}

func (m *Model) callAtStandstill(plan ...step) {
	m.pzb.calling, m.pzb.stepsLeft = true, len(m.agenda.steps)
	m.adopt(plan)
}

// mayReleasePZB holds at standstill after a forced braking, and wherever releasing is a duty (13 (8), (14)).
func (m *Model) mayReleasePZB() bool {
	if m.pzbBraking() {
		m.task &^= panel.SetOf(situation.PZBBrake)
		return m.now.Speed == 0 && m.seen.Speed == 0
	}
	offered := func(v *engine.View) bool {
		return showsFunction(&v.Lamps) && v.Lamps[panel.LampPZB1000] == panel.Off && v.Lamps[panel.LampPZB500] == panel.Off
	}
	return offered(&m.seen) && offered(m.now) && m.now.Position > m.pzb.influence+locked && !m.symptoms.alarm && m.wayIsClear()
}

// wayIsClear tells whether a main signal that is in sight or just passed allows more than 30 km/h, with no 500 Hz influence to come.
func (m *Model) wayIsClear() bool {
	x, l := m.now.Position, m.setup.Line
	for _, magnet := range l.MagnetsBetween(x, x+clearance+m.now.Speed.Covers(time.Second)) {
		if magnet.Hz == line.Hz500 && (!m.suppressed(magnet) || m.route.aspects[magnet.Signal] == "") {
			return false
		}
	}
	if main, seen := m.seen.Signals.NextMain(); seen {
		now, still := m.now.Signals.NextMain()
		return allowsMore(&l.Signals[main.Signal], main.Aspect) && (!still || now.Aspect != line.Stop)
	}
	passed := false
	for i, signal := range l.Signals {
		switch aspect := m.route.aspects[i]; {
		case signal.At >= x && aspect == line.Stop && signal.DistantAt < x+clearance/4:
			return false
		case signal.At < x && signal.At > x-clearance/2:
			passed = allowsMore(&signal, aspect)
		}
	}
	return passed
}

func allowsMore(signal *line.Signal, a line.Aspect) bool {
	const least units.Speed = 30
	return a == line.Proceed || a == line.Slow && signal.SlowSpeed() > least
}

func (m *Model) heedPZB(w *wish) {
	learnt := learntSpeeds[pzb.ProgrammeFor(m.now.TrainData.BrakePercent)]
	restrictive := m.sees(panel.LampPZB85, panel.FlashInverse)
	w.atMost(learnt.top)
	switch {
	case m.pzbBraking() || m.pzb.calling || m.owesOddity():
		w.atMost(0)
	case m.sees(panel.LampPZB500, panel.On) && restrictive:
		w.atMost(restrictive500Speed)
	case m.sees(panel.LampPZB500, panel.On):
		w.atMost(learnt.after500)
	case restrictive:
		w.atMost(restrictiveSpeed)
	case m.pzbSupervising():
		w.atMost(learnt.after1000)
	}
	for _, magnet := range m.magnetsAround() {
		switch {
		case m.suppressed(magnet):
		case magnet.At < m.now.Position-lampsShowBy:
		case magnet.Hz == line.Hz1000:
			m.approach(w, magnet.At, learnt.at1000)
		case magnet.Hz == line.Hz500 && restrictive:
			m.approach(w, magnet.At, restrictive500Speed)
		case magnet.Hz == line.Hz500:
			m.approach(w, magnet.At, learnt.at500)
		default:
			m.approach(w, magnet.At, befehlSpeed)
		}
	}
}

// workPZBKeys works Wachsam, Befehl and the Sifa, which cannot wait for anything else.
func (m *Model) workPZBKeys() {
	v := m.now
	for _, magnet := range m.magnetsAround() {
		past := v.Position - magnet.At
		switch {
		case m.suppressed(magnet):
		case magnet.Hz == line.Hz1000 && m.answer(magnet.At):
			if !m.tooSlowFor(magnet) {
				m.pzb.influence = magnet.At
			}
		case magnet.Hz == line.Hz2000 && max(past, -past) <= befehlWithin && v.Speed > 0 && (!magnet.Switched || m.mayPass(magnet.Signal) || m.toldLive(magnet)):
			m.controls.Keys.Add(panel.KeyBefehl)
		}
	}
	m.answerBoards()
	if m.route.repeated > 0 {
		m.answer(m.route.repeated)
	}
	m.controls.Keys.AddIf(v.Time < m.pzb.wachsamUntil && !m.task.Has(situation.PZBBrake), panel.KeyWachsam)
	if m.setup.Sifa && v.Time >= m.route.sifaAt {
		m.controls.Keys.Add(panel.KeySifa)
		m.route.sifaAt = v.Time + sifaEvery
	}
}

// tooSlowFor tells whether the train is well below the speed above which a 1000 Hz magnet acts.
func (m *Model) tooSlowFor(magnet line.Magnet) bool {
	const margin units.Speed = 5
	speed := m.now.Speed + margin
	return speed <= magnet.ActsAbove || magnet.Switched && magnet.SparesAt(m.route.aspects[magnet.Signal], speed)
}

// answerBoards presses Wachsam at each valid board that announces less than 100 km/h, whether or not it has a magnet (13 (10)).
func (m *Model) answerBoards() {
	boards := m.setup.Line.Boards
	for i := sort.Search(len(boards), func(i int) bool { return boards[i].At > m.pzb.answered }); i < len(boards) && boards[i].At < m.now.Position; i++ {
		b := boards[i]
		if void := b.Kind != line.Lf1 && m.ueLit() && m.setup.BoardsVoidUnderUe(); b.Kind.Announces() && b.Speed < wachsamBelow && !void {
			m.answer(b.At)
		}
	}
}

// answer presses Wachsam if a place has just been passed, and reports whether it did.
func (m *Model) answer(place units.Length) bool {
	v := m.now
	const pullingAway units.Speed = 30 // below this, the distance says too little about the time that has passed
	past, delay := v.Position-place, m.wachsamDelay
	if v.Speed < pullingAway {
		delay = 0
	}
	due := place > m.pzb.answered && past > v.Speed.Covers(delay) && past <= v.Speed.Covers(wachsamWithin)
	if due {
		m.pzb.answered, m.pzb.wachsamUntil = place, v.Time+2*pressTime
	}
	return due
}
