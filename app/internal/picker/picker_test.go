package picker_test

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/live"
	"bogenschnell/lessons"
)

var entries = []picker.Entry[string]{
	{Group: "Strecke", Name: "Weiche", About: "Keine Störung", Value: "points"},
	{Group: "Strecke", Name: "Straße", About: "Ein Übergang", Value: "road"},
	{Group: "Fahrzeug", Name: "Türstörung", About: "Bleibt offen", Value: "door"},
}

func TestTypingAndArrowsChooseAnEntry(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	for _, c := range []struct {
		typed string
		keys  []fyne.KeyName
		want  string
	}{
		{"", nil, "points"},
		{"", []fyne.KeyName{fyne.KeyUp, fyne.KeyDown}, "road"},
		{"", []fyne.KeyName{fyne.KeyPageDown, fyne.KeyDown}, "door"},
		{" STRASSE", nil, "road"},
		{"uebergang strecke", nil, "road"},
		{"storung", nil, "door"}, // a name goes before a description
		{"stoerung", []fyne.KeyName{fyne.KeyDown}, "points"},
		{"tür", []fyne.KeyName{fyne.KeyEscape}, "points"},
	} {
		got := ""
		picker.One(u.Pane, "Wahl", entries, func(value string) { got = value })
		u.Type(c.typed)
		if u.Press(append(c.keys, fyne.KeyReturn)...); got != c.want || u.Covered() {
			t.Errorf("%q and %v chose %q", c.typed, c.keys, got)
		}
	}
}

func TestASearchWithoutAMatchSaysSoAndPicksNothing(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	picker.One(u.Pane, "Wahl", entries, func(value string) { t.Error("picked", value) })
	u.Focus(u.Button("Abbrechen"))
	u.Type("xyz")
	u.Press(fyne.KeyDown, fyne.KeyReturn)
	u.Sees("Nichts passt zu „xyz“.")
	u.Tap("Suche leeren")
	u.Sees("Strecke Weiche Keine Störung", "Fahrzeug Türstörung")
	if u.Press(fyne.KeyEscape); u.Covered() || u.GuestRune != nil {
		t.Error("Escape left the picker open, or listening")
	}
}

func TestAHeldArrowRunsThroughTheList(t *testing.T) {
	u, got := uitest.NewUser(t, shell.Options{}), ""
	picker.One(u.Pane, "Wahl", entries, func(value string) { got = value })
	search, down := u.Window.Canvas().Focused().(*picker.Search), &fyne.KeyEvent{Name: fyne.KeyDown}
	search.KeyDown(down)
	search.TypedKey(down)
	search.TypedKey(down)
	search.KeyUp(down)
	if u.Press(fyne.KeyUp, fyne.KeyReturn); got != "road" {
		t.Errorf("chose %q", got)
	}
}

func TestSeveralAreTakenInTheOrderOfTheirTicks(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	var got []string
	picker.Several(u.Pane, "Wahl", "picker.add", entries, func(values []string) { got = values })
	if !u.Button("Hinzufügen (0)").Disabled() {
		t.Error("nothing can be added")
	}
	u.Tap("Straße")
	for _, query := range []string{"tuer", "weiche", "strasse"} {
		u.Type(query)
		u.Press(fyne.KeyReturn)
	}
	if u.Tap("Hinzufügen (2)"); !slices.Equal(got, []string{"door", "points"}) {
		t.Errorf("got %v", got)
	}
}

func TestEveryLessonAndFaultIsOfferedWithItsWholeDescription(t *testing.T) {
	for _, language := range text.Languages() {
		u := uitest.NewUser(t, shell.Options{Language: language})
		var all []engine.Injection
		for _, class := range lessons.VehicleClasses() {
			parts.ChooseVariant(u.Shell, shell.VariantOf(class, engine.Edition2014), func() {})
			for _, s := range catalogue.Course(u.Shell) {
				for _, in := range slices.Concat(parts.Faults(&s.Setup), live.Weathers(), live.Orders(&s.Setup), live.Aspects(s.Setup.Line, s.Setup.Start, s.Setup.End)) {
					if !slices.Contains(all, in) {
						all = append(all, in)
					}
				}
			}
			catalogue.Pick(u.Shell, "", catalogue.Everything(u.Shell), nil)
			u.Sees()
			u.Close()
		}
		for _, fault := range engine.Faults() {
			if !slices.ContainsFunc(all, func(in engine.Injection) bool { return in.Fault == fault }) {
				t.Errorf("%s is in no group", fault)
			}
		}
		picker.One(u.Pane, "", parts.InjectionEntries(u.T, all), nil)
		u.Sees()
	}
}
