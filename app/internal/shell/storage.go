package shell

import (
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/internal/study"
)

// OpenStore falls back on the memory, so that the app drives whatever is wrong with the disk.
func (sh *Shell) OpenStore() {
	var err error
	if sh.DB, err = store.Open(sh.Options.DataFolder); !sh.Failed(err) {
		return
	}
	sh.Notice(sh.T.T("app.in-memory"))
	if sh.DB, err = store.InMemory(); err != nil {
		panic(err) // it needs nothing but memory
	}
}

// Keep stores a run. One that is refused is tried again with the next, and at the end.
func (sh *Shell) Keep(r *record.Run) {
	sh.unsaved = append(sh.unsaved, r)
	sh.SaveRuns()
}

// SaveRuns stores the runs that wait for it.
func (sh *Shell) SaveRuns() {
	if len(sh.unsaved) == 0 {
		return
	}
	sh.Person.Name = sh.Trainee()
	err := sh.DB.AddPerson(sh.Person)
	for err == nil && len(sh.unsaved) > 0 {
		if err = sh.DB.Save(sh.unsaved[0]); err == nil {
			sh.unsaved = sh.unsaved[1:]
		}
	}
	if sh.Failed(err) {
		sh.Notice(sh.T.T("app.run-unsaved"))
	}
}

// Standings is how the person stands in each lesson.
func (sh *Shell) Standings() study.Standings {
	standings, err := sh.DB.Standings(sh.Trainee(), sh.Variant())
	sh.Failed(err)
	return standings
}

// CloseStore comes last, after the window has closed.
func (sh *Shell) CloseStore() {
	_ = sh.DB.Close() // all is on the disk already
}

// Interrupted is where the person's unfinished check rides are kept.
func (sh *Shell) Interrupted() store.Interrupted {
	return store.InterruptedOf(sh.Options.DataFolder, sh.Trainee())
}
