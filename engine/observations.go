package engine

import (
	"slices"

	"bogenschnell/engine/dispatch"
)

// What a driver tells the dispatcher of the run itself.
const (
	LongStop       Fault = "long-stop"      // a stop that will exceed five minutes (Ril 408.2571 3)
	ReadyToGoOn    Fault = "ready-to-go-on" // 408.2571 5 (2), 408.2581 5
	PoorAdhesion   Fault = "poor-adhesion"  // 408.2561 2 (2)
	EmergencyHeard Fault = "emergency-call" // he asks for its cause (408.2581 3 (4))
	OrderRejected  Fault = "order-rejected" // 408.2412 2.5
)

func runningSubjects() []Fault {
	return []Fault{LongStop, ReadyToGoOn, PoorAdhesion, EmergencyHeard, OrderRejected}
}

// OfRunning tells whether a report is about the run rather than about a fault.
func (f Fault) OfRunning() bool { return slices.Contains(runningSubjects(), f) }

// The measures that a report can name.
const (
	WentOn      dispatch.Measure = "going-on"
	Slowed      dispatch.Measure = "slowed"
	Stopped     dispatch.Measure = "stopped"
	IsolatedGNT dispatch.Measure = "gnt-isolated"
	IsolatedPZB dispatch.Measure = "pzb-isolated"
)

// observation is something that a driver can report, and the subjects that it can stand for.
type observation struct {
	name     dispatch.Observation
	subjects []Fault
	effects  []Effect // instead of subjects: it is a symptom of each fault with one of these
	on       func(*Vehicle) bool
	bare     bool // no measure goes with it
	placed   bool // the report gives the place of the event
}

func withTexts(v *Vehicle) bool    { return v.HasGNT() && v.Display.HasTexts() }
func withoutTexts(v *Vehicle) bool { return v.HasGNT() && !v.Display.HasTexts() }
func atBorders(v *Vehicle) bool    { return v.Border.Fitted }
func onAny(*Vehicle) bool          { return true }

func of(subjects ...Fault) []Fault { return subjects }

// topics has nine observations at most under each, so that a digit picks one.
var topics = []struct {
	name dispatch.Topic
	on   func(*Vehicle) bool
	rows []observation
}{
	{"gnt", (*Vehicle).HasGNT, []observation{
		{name: "curve-to-zero", subjects: of(DataPointMissing, ReceptionLost, ReceptionUnreliable), placed: true},
		{name: "fell-back", effects: []Effect{FallsBack, FallsBackToPZBCap}},
		{name: "gnt-stopped-train", effects: []Effect{StopsTrain, FailsBaliseAntenna}},
		{name: "brake-holds", subjects: of(BrakeStuck)},
		{name: "ue-unexpected", subjects: of(UeImplausible)},
		{name: "ue-despite-switch", subjects: of(UeStuck)},
		{name: "lamp-dark", subjects: of(LampDark)},
		{name: "no-service-brake", subjects: of(ServiceBrakeIneffective)},
	}},
	{"display", withTexts, []observation{
		{name: "text-gnt-unit", subjects: of(GNTUnit)},
		{name: "text-not-ready", subjects: of(NotReady)},
		{name: "text-odometry", subjects: of(Odometry)},
		{name: "text-balise-antenna", subjects: of(BaliseAntenna)},
		{name: "text-coil-antenna", subjects: of(CoilAntenna)},
		{name: "text-mvb", subjects: of(MVB)},
		{name: "text-pzb-link", subjects: of(PZBLink)},
		{name: "text-brake-percent", subjects: of(BrakePercent)},
	}},
	{"test", (*Vehicle).HasGNT, []observation{
		{name: "ue-keeps-flashing", subjects: of(TestFails)},
		{name: "dark-in-test", subjects: of(LampDark)},
		{name: "no-venting", subjects: of(TestNoVenting)},
		{name: "no-refill", subjects: of(TestNoRefill)},
		{name: "no-sound", subjects: of(TestNoSound)},
		{name: "test-demanded", subjects: of(TestExpired, TestOverdue)},
		{name: "buzzer-after-test", subjects: of(CoilAntenna), on: withoutTexts},
	}},
	{"vehicle", onAny, []observation{
		{name: "tilt-lamp", subjects: of(Tilt), on: (*Vehicle).HasGNT},
		{name: "brake-lamp", subjects: of(MgBrake, DynamicBrake), on: (*Vehicle).HasGNT},
		{name: "sifa-flashes", subjects: of(SifaFailed)},
		{name: "no-timetable", subjects: of(TimetableFails)},
		{name: "display-dark", subjects: of(MVB), on: withoutTexts},
	}},
	{"pzb", onAny, []observation{
		{name: "pzb-braking", subjects: of(PZBBraking), bare: true},
		{name: "pzb-not-ready", subjects: of(PZBUnit)},
		{name: "pzb-switch-off", subjects: of(PZBIsolated)},
		{name: "braking-without-cause", subjects: of(PZBUnexplained)},
		{name: "brakings-repeat", subjects: of(PZBRepeated)},
		{name: "acts-at-clear-distant", subjects: of(MagnetLive), placed: true},
		{name: "acts-at-clear-main", subjects: of(MagnetLive2000), placed: true},
		{name: "no-influence", subjects: of(MagnetDead), placed: true},
	}},
	{"border", atBorders, []observation{
		{name: "balise-braking", subjects: of(AnnouncingFaulty, ExecutingFaulty), placed: true},
		{name: "not-announced", subjects: of(AnnouncingMissing), placed: true},
		{name: "switched-late", subjects: of(ExecutingMissing), placed: true},
		{name: "braking-at-switch", subjects: of(TransitionFails)},
		{name: "not-switched", subjects: of(NoTransition)},
		{name: "text-coherence", subjects: of(CountryWrong)},
		{name: "foreign-switch-off", subjects: of(ForeignIsolated)},
		{name: "pzb-main-off", subjects: of(PZBOff)},
		{name: "foreign-main-off", subjects: of(ForeignOff)},
	}},
	{"running", onAny, []observation{
		{name: "at-signal", subjects: of(Standstill), bare: true},
		{name: "signal-unclear", subjects: of(SignalFault)},
		{name: "passed-signal", subjects: of(Standstill), bare: true},
		{name: "long-stop", subjects: of(LongStop), bare: true},
		{name: "ready-to-go-on", subjects: of(ReadyToGoOn), bare: true},
		{name: "wheels-slide", subjects: of(PoorAdhesion)},
		{name: "emergency-call", subjects: of(EmergencyHeard), bare: true},
		{name: "order-rejected", subjects: of(OrderRejected), bare: true},
		{name: "withdrawal", subjects: of(Withdrawal), bare: true},
	}},
}

// CallMenu is all that a driver of this vehicle can build a report from.
func (v *Vehicle) CallMenu() dispatch.Menu {
	menu := dispatch.Menu{Measures: []dispatch.Measure{WentOn, Slowed, Stopped, IsolatedPZB}}
	if v.HasGNT() {
		menu.Measures = slices.Insert(menu.Measures, 3, IsolatedGNT)
	}
	v.eachObservation(func(topic dispatch.Topic, o *observation) {
		if n := len(menu.Headings); n == 0 || menu.Headings[n-1].Topic != topic {
			menu.Headings = append(menu.Headings, dispatch.Heading{Topic: topic})
		}
		last := &menu.Headings[len(menu.Headings)-1]
		last.Observations = append(last.Observations, o.name)
	})
	return menu
}

func (v *Vehicle) eachObservation(visit func(dispatch.Topic, *observation)) {
	for _, topic := range topics {
		for i := 0; topic.on(v) && i < len(topic.rows); i++ {
			if o := &topic.rows[i]; o.on == nil || o.on(v) {
				visit(topic.name, o)
			}
		}
	}
}

func (o *observation) standsFor(v *Vehicle, f Fault) bool {
	return slices.Contains(o.subjects, f) || slices.Contains(o.effects, v.Faults[f].Effect)
}

// ObservationOf is how a driver of this vehicle best reports a subject: by its own sign, or else by a symptom.
// It is empty for one that the vehicle cannot show.
func (v *Vehicle) ObservationOf(subject Fault) (topic dispatch.Topic, seen dispatch.Observation) {
	bySymptom := true
	v.eachObservation(func(t dispatch.Topic, o *observation) {
		if bySymptom && o.standsFor(v, subject) {
			topic, seen, bySymptom = t, o.name, o.effects != nil
		}
	})
	return topic, seen
}

// Placed tells whether the report of an observation gives the place of the event, besides that of the train.
func Placed(seen dispatch.Observation) bool { return observationNamed(seen).placed }

func observationNamed(name dispatch.Observation) observation {
	for _, topic := range topics {
		for _, o := range topic.rows {
			if o.name == name {
				return o
			}
		}
	}
	return observation{}
}

// Told is a report that a driver has built, with the subject that it comes to.
type Told struct {
	dispatch.Report
	About   Fault
	Symptom bool // the driver did not name it
	Unseen  bool // it is a symptom that no fault has shown
}

// interpret takes an observation for the latest fault that shows in it.
func (e *Engine) interpret(r dispatch.Report) Told {
	o := observationNamed(r.Seen)
	t := Told{Report: r, About: GNTUnit, Symptom: o.effects != nil}
	for _, in := range slices.Backward(e.snapshot.Incidents) {
		if o.standsFor(e.setup.Vehicle, in.Fault) {
			t.About = in.Fault
			return t
		}
	}
	if t.Unseen = t.Symptom; !t.Symptom {
		t.About = o.subjects[0]
	}
	return t
}
