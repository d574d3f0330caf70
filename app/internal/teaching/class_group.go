package teaching

import (
	"cmp"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// ShowClass shows the class that is running, or offers to start one. If there are groups, it first asks for which.
func (a *Area) ShowClass() {
	if _, unfinished := host.Unfinished(a.Options.DataFolder); a.class != nil || unfinished {
		a.ShowClassFor(group.Group{})
	} else {
		a.withGroup(group.Group{}, a.ShowClassFor)
	}
}

// withGroup asks for a group, unless one is given or there are none.
func (a *Area) withGroup(given group.Group, picked func(group.Group)) {
	groups, _ := a.DB.Groups() // starting the class words a failure
	if given.ID != 0 || len(groups) == 0 {
		picked(given)
		return
	}
	var choices []kit.Choice
	for _, g := range append(groups, group.Group{}) {
		choices = append(choices, kit.Choice{Label: cmp.Or(g.Name, a.T.T("class.no-group")), Do: func() { picked(g) }})
	}
	a.Pick(a.T.T("class.which-group"), choices...)
}

// ShowClassFor is [Area.ShowClass] for a group. The zero Group stands for none.
func (a *Area) ShowClassFor(g group.Group) {
	show := func(c *class) {
		if c.showRoom(); g.ID != 0 {
			c.isFor(g)
		}
	}
	if a.class == nil {
		a.askToStart(g, show)
	} else {
		show(a.class)
	}
}

// isFor says so if the class is not that of a group.
func (c *class) isFor(g group.Group) bool {
	if c.state.Group != g.Name {
		c.Tell(c.T.T("tool.class"), c.T.T("class.other-group", text.String("name", g.Name)))
	}
	return c.state.Group == g.Name
}

// useVehicleOf makes a group's vehicle the one that tasks are offered for.
func (a *Area) useVehicleOf(g group.Group) {
	if p := a.Person; g.Variant != (lessons.Variant{}) && g.Variant != a.Variant() {
		p.Vehicle, p.Edition = g.Variant.Vehicle, g.Variant.Edition
		a.Become(p)
	}
}

// SetTask has all of a group drive a case without hints, each with a seed of their own. It starts a class if none
// is running, and asks only if that would end an unfinished one.
func (a *Area) SetTask(g group.Group, task group.Case) {
	assign := func(c *class) {
		if c.showRoom(); c.isFor(g) {
			c.useVehicleOf(g)
			c.assignCase(task)
		}
	}
	if a.class != nil {
		assign(a.class)
	} else if _, unfinished := host.Unfinished(a.Options.DataFolder); unfinished {
		a.askToStart(g, assign)
	} else {
		a.startClass(g, host.Config{Fresh: true}, assign)
	}
}

func (c *class) assignCase(task group.Case) {
	v, seed, lesson := c.Variant(), c.Seed(), task.Lesson()
	if lesson != nil {
		lesson = catalogue.InVariant(c.Shell, catalogue.Exercise{ID: lesson.ID, Scenario: lesson}).Scenario
	}
	c.Await(c.T.T("class.assign.sending"), func() func() {
		var err error
		if lesson == nil {
			lesson, err = checkride.Draw(v, seed)
		}
		if err == nil {
			item := host.Item{Files: lesson.Files(), Seed: seed, Mode: record.Exam}
			_, err = c.host.Assign(host.Assignment{Items: []host.Item{item}, OwnSeeds: !lesson.CheckRide, Held: true})
		}
		return c.order(func() error { return err })
	})
}

// ShowKeptClass opens the debrief of a class of the store.
func (a *Area) ShowKeptClass(kept group.Class, back func()) {
	a.Await(a.T.T("class.opening"), func() func() {
		state, err := host.Kept(a.DB, kept)
		return func() {
			if !a.Refused(err) {
				(&class{Area: a, state: state, afterwards: back}).showDebrief()
			}
		}
	})
}

func (a *Area) pickKeptClass() {
	classes, err := a.DB.Classes()
	if a.Refused(err) {
		return
	}
	if len(classes) == 0 {
		a.Tell(a.T.T("tool.kept-classes"), a.T.T("class.none-kept"))
		return
	}
	groups, _ := a.DB.Groups() // the classes can do without their names
	var entries []picker.Entry[*store.KeptClass]
	for _, g := range append(groups, group.Group{Name: a.T.T("class.no-group")}) {
		for _, c := range classes {
			if entry := parts.ClassEntry(a.T, &c); c.Group == g.ID {
				entry.Group = g.Name
				entries = append(entries, entry)
			}
		}
	}
	picker.One(a.Pane, a.T.T("tool.kept-classes"), entries, func(c *store.KeptClass) { a.ShowKeptClass(c.Class, a.ShowOverview) })
}
