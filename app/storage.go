package app

import (
	"cmp"
	"io"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/record"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// openStore falls back on the memory, so that the app drives whatever is wrong with the disk.
func (u *ui) openStore() {
	var err error
	if u.db, err = store.Open(u.options.DataFolder); !u.failed(err) {
		return
	}
	u.notice(u.T.T("app.in-memory"))
	if u.db, err = store.InMemory(); err != nil {
		panic(err) // it needs nothing but memory
	}
}

func (u *ui) people() []store.Person {
	people, err := u.db.People()
	u.failed(err)
	return people
}

// findPerson settles on who was asked for, or trained last, and tells how many people there are.
func (u *ui) findPerson() int {
	people := u.people()
	u.person = store.Person{Name: u.options.Trainee, Vehicle: u.settings.Vehicle, Edition: u.settings.Edition}
	wanted := cmp.Or(u.options.Trainee, u.settings.Trainee)
	if i := slices.IndexFunc(people, func(p store.Person) bool { return p.Name == wanted }); i >= 0 {
		u.person = people[i]
	} else if u.options.Trainee == "" && len(people) > 0 {
		u.person = people[0]
	}
	return len(people)
}

// become makes a person the one who trains, and keeps their choices.
func (u *ui) become(p store.Person) {
	before := u.variant()
	if u.person = p; u.variant() != before {
		u.deck = nil
	}
	u.T = text.In(cmp.Or(p.Language, u.T.Language()))
	if p.Name != "" {
		u.failed(u.db.SavePerson(p))
	}
	u.settings.Trainee, u.settings.Vehicle, u.settings.Edition, u.settings.Language = p.Name, p.Vehicle, p.Edition, u.T.Language()
	u.saveSettings()
}

// trainee is the name that a run is stored under. Whoever drives without having given one is a guest.
func (u *ui) trainee() string { return cmp.Or(u.person.Name, u.T.T("person.guest")) }

// variant is the vehicle and edition that were chosen, or else the defaults.
func (u *ui) variant() lessons.Variant { return variantOf(u.person.Vehicle, u.person.Edition) }

func variantOf(class string, edition engine.Edition) lessons.Variant {
	if lessons.Vehicle(class) == nil {
		class = "612"
	}
	if editions := lessons.EditionsFor(class); !slices.Contains(editions, edition) {
		edition = editions[0]
	}
	return lessons.Variant{Vehicle: class, Edition: edition}
}

func (u *ui) saveSettings() {
	if err := store.SaveSettings(u.options.DataFolder, u.settings); err != nil {
		u.noticeSettings("app.settings-unsaved", err)
	}
}

func (u *ui) noticeSettings(key string, err error) {
	u.notice(u.T.T(key, text.String("file", store.SettingsPath(u.options.DataFolder)), text.String("detail", err.Error())))
}

// keep stores a run. One that is refused is tried again with the next, and at the end.
func (u *ui) keep(r *record.Run) {
	u.unsaved = append(u.unsaved, r)
	u.saveRuns()
}

func (u *ui) saveRuns() {
	if len(u.unsaved) == 0 {
		return
	}
	u.person.Name = u.trainee()
	err := u.db.AddPerson(u.person)
	for err == nil && len(u.unsaved) > 0 {
		if err = u.db.Save(u.unsaved[0]); err == nil {
			u.unsaved = u.unsaved[1:]
		}
	}
	if u.failed(err) {
		u.notice(u.T.T("app.run-unsaved"))
	}
}

func (u *ui) standings() study.Standings {
	standings, err := u.db.Standings(u.trainee(), u.variant())
	u.failed(err)
	return standings
}

// saveAs asks for a file, writes it in one step, and says how that went.
func (u *ui) saveAs(title, name string, write func(path string, w io.Writer) error) {
	u.AskSave(title, name, func(path string) {
		u.tellSaved(path, store.Explain(path, safefile.Stream(path, func(w io.Writer) error { return write(path, w) })))
	})
}

func (u *ui) tellSaved(path string, err error) {
	if !u.refused(err) {
		u.Tell(u.T.T("app.saved"), path)
	}
}
