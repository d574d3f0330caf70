package authoring

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
)

// courseEditor puts lessons and the user's own scenarios in an order.
type courseEditor struct {
	*Area
	library.Course
	changed bool
}

func (a *Area) editCourse(c library.Course) {
	c.Items = slices.Clone(c.Items)
	(&courseEditor{Area: a, Course: c}).show()
}

func (c *courseEditor) change(items []string) {
	c.Items, c.changed = items, true
	c.Redraw(c.show)
}

func (c *courseEditor) show() {
	b := kit.NewBoard()
	b.Header(c.T.T("course.title"), c.T.T("tool.course.about"))
	b.Panel(look.At(283, 56, 800, 632))
	field := c.Captioned(b, look.At(303, 92, 760, 40), c.T.T("editor.name"), c.Title, func(typed string) { c.Title, c.changed = typed, true })
	own := catalogue.OwnExercises(c.Library.Scenarios())
	kit.List(b, look.At(303, 148, 774, 468), func(b *look.Board) (y float32) {
		for i, id := range c.Items {
			title := c.T.T("course.missing", text.String("name", id))
			if found := catalogue.Resolve(library.Course{Items: []string{id}}, own); found != nil {
				title = found[0].Title.In(c.T.Language())
			}
			swap := func(j int) func() {
				return kit.If(j >= 0 && j < len(c.Items), func() {
					c.Items[i], c.Items[j] = c.Items[j], c.Items[i]
					c.change(c.Items)
				})
			}
			b.Rect(look.At(0, y, 760, 44), kit.Colours.Page, 7)
			b.Label(look.At(12, y, 500, 44), strconv.Itoa(i+1)+".  "+title, kit.Bold)
			for j, arrow := range c.Row(b, look.At(528, y+6, 96, 32), kit.Choice{Label: "↑", Do: swap(i - 1)}, kit.Choice{Label: "↓", Do: swap(i + 1)}) {
				if arrow.Disabled() {
					arrow.GreyedBecause(c.T.T([]string{"why.first", "why.last"}[j]))
				}
			}
			c.Row(b, look.At(632, y+6, 120, 32), c.Choice("button.remove", func() { c.change(slices.Delete(c.Items, i, i+1)) }))
			y += 50
		}
		return y
	})
	c.Row(b, look.At(303, 630, 300, 42), c.Choice("course.add", c.pickExercises))
	c.Row(b, look.At(683, 704, 400, 48), c.Choice("button.close", c.close), c.MainChoice("button.save", c.save))
	c.Show(kit.Screen{Content: b.Object, Focus: field, Keys: kit.Keys{fyne.KeyEscape: c.close, kit.KeySave: c.save}, OnLeave: func() { c.course = nil }})
	c.course = c
}

func (c *courseEditor) pickExercises() {
	entries := catalogue.Entries(c.Shell, catalogue.Everything(c.Shell))
	picker.Several(c.Pane, c.T.T("picker.title.course"), "picker.add", entries, func(picked []catalogue.Exercise) {
		for _, e := range picked {
			c.Items = append(c.Items, e.ID)
		}
		c.change(c.Items)
	})
}

func (c *courseEditor) save() {
	if c.Title = strings.TrimSpace(c.Title); c.Title == "" || len(c.Items) == 0 {
		c.Tell(c.T.T("course.title"), c.T.T("course.incomplete"))
	} else if !c.Refused(c.Library.SaveCourse(&c.Course)) {
		c.ShowScenarios()
	}
}

func (c *courseEditor) close() {
	if c.changed {
		c.askToSave(c.save, c.ShowScenarios)
	} else {
		c.ShowScenarios()
	}
}
