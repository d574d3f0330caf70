// Package drill makes quick questions and demonstrations from the lessons. The
// engine makes each picture and the assessor gives each answer, so neither can
// drift from the simulation.
package drill

import (
	"math/rand/v2"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// Case is one way in which a fault shows.
type Case struct {
	ID    string
	Name  text.Message
	Fault engine.Fault
	Clip  *Clip
	Rule  text.Message // its key is empty if the grading cites none
	// Asked holds if the picture tells what to do. It does not if the fault shows only in what fails to happen,
	// or if only its further course tells it from an earlier case of the same name.
	Asked bool

	incident engine.Incident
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
		if (faulty || s.Setup.Line.Border != nil) && !curable && s.Chapter != lessons.Chapters()[0] {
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
	before := 1500 * time.Millisecond
	if incident.AtTest {
		c.ID, before = c.ID+" at-test", 4*time.Second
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
		c.Clip = clipOf(run, before, 5*time.Second, onlooker{run.Snapshot().Time + time.Second})
		c.Rule = assess.RuleFor(setup, &incident)
		c.Asked = (!setup.Vehicle.Border.Fitted || slices.ContainsFunc(c.Clip.Last().Messages.Members(), namesAFault)) &&
			!slices.ContainsFunc(d.Cases, func(other *Case) bool { return other.Fault != c.Fault && sameName(other, c) })
	}
	d.Cases = append(d.Cases, c)
}

func namesAFault(m panel.Message) bool { return m.IsFault() && m != panel.AcknowledgeTransition }

// onlooker takes the power off, and does no more than call the diagnosis up.
type onlooker struct{ asksAt time.Duration }

func (o onlooker) Act(v *engine.View) (panel.Controls, driver.Call) {
	c := v.Controls
	c.Power, c.Keys = 0, 0
	c.Keys.AddIf(v.Time >= o.asksAt && v.Messages.Has(panel.FaultWaiting), panel.KeySt)
	return c, driver.Call{}
}

func sameName(a, b *Case) bool {
	german := text.In(text.German)
	return german.Say(a.Name) == german.Say(b.Name)
}

// alike holds if the grading accepts the name of one fault for the other, or if their pictures are the same.
func (d *Deck) alike(a, b *Case) bool {
	for _, x := range d.Cases {
		for _, y := range d.Cases {
			if sameName(x, a) && sameName(y, b) && (x == a || y == b) && (passesFor(x, y) || passesFor(y, x)) {
				return true
			}
		}
	}
	return false
}

func passesFor(a, b *Case) bool {
	x, y := a.Clip.Last(), b.Clip.Last()
	return assess.LooksLike(&a.Clip.Lesson.Setup, &a.incident, b.Fault) ||
		x.Lamps == y.Lamps && x.Messages == y.Messages && x.DisplayOn == y.DisplayOn && a.Clip.Sounds() == b.Clip.Sounds()
}

// Choices gives a case among up to three others, in a random order. None of them looks like it.
func (d *Deck) Choices(c *Case, random *rand.Rand) []*Case {
	const most = 4
	choices := []*Case{c}
	for _, i := range random.Perm(len(d.Cases)) {
		other := d.Cases[i]
		if len(choices) < most && other.Asked && !d.alike(c, other) && !slices.ContainsFunc(choices, func(taken *Case) bool { return sameName(taken, other) }) {
			choices = append(choices, other)
		}
	}
	random.Shuffle(len(choices), func(i, j int) { choices[i], choices[j] = choices[j], choices[i] })
	return choices
}
