// Package drill makes quick questions and demonstrations from the lessons. The
// engine makes each picture and the assessor gives each answer, so neither can
// drift from the simulation.
package drill

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Case is one way in which a fault shows.
type Case struct {
	ID    string
	Name  text.Message
	Fault engine.Fault
	Clip  *Clip
	Rule  text.Message // its key is empty if the grading cites none
	// Asked holds if the picture tells what to do. It does not if only the signals at its place tell the fault,
	// or if only its further course tells it from an earlier case of the same name.
	Asked bool

	incident engine.Incident
	picture  picture
}

// Injection brings the case about.
func (c *Case) Injection() engine.Injection {
	return engine.Injection{Fault: c.Fault, Lamp: c.incident.Lamp}
}

// AtTest tells whether the function test shows it.
func (c *Case) AtTest() bool { return c.incident.AtTest }

// Deck is the cases of a vehicle under an edition.
type Deck struct {
	Cases []*Case

	variant lessons.Variant
	course  []string
	opened  map[string]*lessons.Scenario
}

// NewDeck lets the model driver meet each fault of the course.
func NewDeck(v lessons.Variant) (*Deck, error) {
	course, err := lessons.Course(v)
	d := &Deck{variant: v, opened: map[string]*lessons.Scenario{}}
	for _, s := range course {
		d.course = append(d.course, s.ID)
		faulty := slices.ContainsFunc(s.Events, func(e lessons.Event) bool { return e.Fault != "" })
		curable := slices.ContainsFunc(s.Events, func(e lessons.Event) bool { return e.Curable })
		if (faulty || s.Setup.Line.Border != nil) && !curable && s.Chapter != lessons.Running {
			d.addCases(d.lesson(s.ID))
		}
	}
	d.addTwins()
	return d, err
}

// addTwins puts each fault that has no lesson into the lesson of one that does the same to the vehicle.
func (d *Deck) addTwins() {
	for _, c := range d.Cases {
		lesson := c.Clip.Lesson
		rows := lesson.Setup.Vehicle.Faults
		for _, fault := range engine.Faults() {
			row, own := rows[fault], rows[c.Fault]
			if row.Cap != 0 && row.Effect == own.Effect && row.Cap == own.Cap && !slices.ContainsFunc(d.Cases, func(c *Case) bool { return c.Fault == fault }) {
				twin := *lesson
				twin.Events = slices.Clone(lesson.Events)
				for i := range twin.Events {
					if twin.Events[i].Fault == c.Fault {
						twin.Events[i].Fault = fault
					}
				}
				d.addCases(&twin)
			}
		}
	}
}

func (d *Deck) lesson(id string) *lessons.Scenario {
	if d.opened[id] == nil {
		s, err := lessons.Open(id, d.variant)
		if err != nil {
			panic(err) // the lessons are built in, and tested in each variant
		}
		d.opened[id] = s
	}
	return d.opened[id]
}

func (d *Deck) addCases(lesson *lessons.Scenario) {
	run := lessons.NewRun(lesson, seed)
	var met []engine.Fault
	for model := run.ModelDriver(); !over(run); run.StepWith(model) {
		for _, incident := range run.Snapshot().Incidents {
			// A lesson without that event brings the fault about by a slip, with other measures.
			meant := !slices.Contains(injectable, incident.Fault) || slices.ContainsFunc(lesson.Events, func(e lessons.Event) bool { return e.Fault == incident.Fault })
			if meant && (incident.Shown || incident.Fault.OfRadio()) && !slices.Contains(met, incident.Fault) {
				met = append(met, incident.Fault)
				d.addCase(run, incident)
			}
		}
		if len(met) > 0 && len(lesson.Events) == 1 {
			return
		}
	}
}

var injectable = engine.Faults()

func (d *Deck) addCase(run *lessons.Run, incident engine.Incident) {
	c := &Case{ID: string(incident.Fault), Fault: incident.Fault, Name: text.M("fault." + string(incident.Fault)), incident: incident}
	if incident.AtTest {
		c.ID += " at-test"
	}
	if incident.Fault == engine.LampDark && incident.Lamp == panel.LampUe {
		c.ID += " ue"
	}
	if slices.ContainsFunc(d.Cases, func(other *Case) bool { return other.ID == c.ID }) {
		return
	}
	setup := &run.Scenario().Setup
	if incident.Fault.OfRadio() {
		c.Clip = radioClip(run.Scenario(), incident.Time)
	} else {
		c.Clip = faultClip(run, &incident)
		c.Rule = assess.RuleFor(setup, &incident)
		byItsPlace := incident.Fault.OfMagnet() || incident.Fault == engine.PZBUnexplained
		c.Asked = !byItsPlace && (!setup.Vehicle.Border.Fitted || slices.ContainsFunc(c.Clip.Last().Messages.Members(), namesAFault)) &&
			!slices.ContainsFunc(d.Cases, func(other *Case) bool { return other.Fault != c.Fault && sameName(other, c) })
	}
	if c.Clip != nil {
		c.picture = pictureOf(c.Clip, incident.AtTest)
	}
	d.Cases = append(d.Cases, c)
}

func namesAFault(m panel.Message) bool { return m.IsFault() && m != panel.AcknowledgeTransition }
