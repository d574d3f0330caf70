package drill

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

// seed is that of every run here, so that a picture stays the same.
const seed = 1

// Clip is a few seconds of a lesson, as the engine made them.
type Clip struct {
	Lesson *lessons.Scenario
	views  []engine.View
}

// At gives the view after some time of playing. The clip repeats.
func (c *Clip) At(elapsed time.Duration) *engine.View {
	return &c.views[int(elapsed/units.Tick)%len(c.views)]
}

// Length is how long it plays before it repeats.
func (c *Clip) Length() time.Duration { return time.Duration(len(c.views)) * units.Tick }

// Last is the view in which the clip ends.
func (c *Clip) Last() *engine.View { return &c.views[len(c.views)-1] }

// Sounds is all that sounds in it.
func (c *Clip) Sounds() (all panel.Set[panel.Sound]) {
	for i := range c.views {
		all |= c.views[i].Sounds
	}
	return all
}

// clipOf starts with what led up to the present moment of a run, and has a driver go on from there.
func clipOf(run *lessons.Run, before, after time.Duration, d lessons.Driver) *Clip {
	c, now := &Clip{Lesson: run.Scenario()}, run.Snapshot().Time
	replay := lessons.NewReplay(run.Scenario(), run.Recording())
	for t := max(0, now-before); t < now; t += units.Tick {
		c.views = append(c.views, replay.Seek(t).Snapshot().View)
	}
	onward := replay.Seek(now)
	for range after / units.Tick {
		c.views = append(c.views, onward.Snapshot().View)
		onward.StepWith(d)
	}
	return c
}

// longestLesson bounds a search.
const longestLesson = 20 * time.Minute

func over(run *lessons.Run) bool { return run.Snapshot().Done || run.Snapshot().Time > longestLesson }

// LampClip shows a lamp as it lights in the course, or is nil if it never does.
func (d *Deck) LampClip(lamp panel.Lamp) *Clip {
	return d.search(func(v *engine.View) bool { return v.Lamps[lamp] != panel.Off })
}

// SoundClip has a sound as it comes in the course, or is nil if it never does.
func (d *Deck) SoundClip(sound panel.Sound) *Clip {
	return d.search(func(v *engine.View) bool { return v.Sounds.Has(sound) })
}

// search prefers a moment under way, since the function test lights most lamps
// without their usual meaning. Only an idle driver lets the Sifa call.
func (d *Deck) search(found func(*engine.View) bool) *Clip {
	for _, underWay := range []bool{true, false} {
		for _, id := range d.course {
			run := lessons.NewRun(d.lesson(id), seed)
			var who lessons.Driver = run.ModelDriver()
			if run.Scenario().Setup.Sifa {
				who = driver.Idle{}
			}
			if c := clipWhere(run, who, func(v *engine.View) bool { return found(v) && (v.Speed > 0 || !underWay) }); c != nil {
				return c
			}
		}
	}
	return nil
}

func clipWhere(run *lessons.Run, who lessons.Driver, found func(*engine.View) bool) *Clip {
	const before, after = 1500 * time.Millisecond, 8 * time.Second
	for ; !over(run); run.StepWith(who) {
		if found(&run.Snapshot().View) {
			return clipOf(run, before, after, who)
		}
	}
	return nil
}

// radioClip starts where the radio shows a fault of the network that began at some time.
func radioClip(lesson *lessons.Scenario, began time.Duration) *Clip {
	run := lessons.NewRun(lesson, seed)
	return clipWhere(run, run.ModelDriver(), func(v *engine.View) bool {
		notice := v.Radio.Notice
		return v.Time >= began && (notice == radio.Taken || notice == radio.Dropped || notice == radio.Unknown || v.Radio.Said > 0 && v.Radio.Last().Phrase == radio.Left)
	})
}

// faultClip shows an incident that has just become plain. It has the whole of a
// function test, whose pipe and sound are to be checked too, and a false Ü from before it lights.
func faultClip(run *lessons.Run, incident *engine.Incident) *Clip {
	before, after := 1500*time.Millisecond, 5*time.Second
	switch {
	case incident.AtTest:
		before += run.Scenario().Setup.Vehicle.GNT.TestDuration
	case incident.Fault == engine.UeImplausible:
		before, after = before+after, 0
	}
	return clipOf(run, before, after, onlooker{run.Snapshot().Time + time.Second})
}

// ClipIn shows the case as the model driver meets it in another scenario. It is nil if the cab never looks the same there.
func (c *Case) ClipIn(s *lessons.Scenario) *Clip {
	run := lessons.NewRun(s, seed)
	for model := run.ModelDriver(); !over(run); run.StepWith(model) {
		for _, incident := range run.Snapshot().Incidents {
			if incident.Fault != c.Fault || !incident.Shown {
				continue
			}
			if clip := faultClip(run, &incident); incident.AtTest == c.AtTest() && pictureOf(clip, c.AtTest()) == c.picture {
				return clip
			}
			return nil
		}
	}
	return nil
}

// onlooker takes the power off, and does no more than call the diagnosis up.
type onlooker struct{ asksAt time.Duration }

func (o onlooker) Act(v *engine.View) (panel.Controls, driver.Call) {
	c := v.Controls
	c.Power, c.Keys = 0, 0
	c.Keys.AddIf(v.Time >= o.asksAt && v.Messages.Has(panel.FaultWaiting), panel.KeySt)
	return c, driver.Call{}
}
