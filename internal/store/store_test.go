package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

var br612 = lessons.Variant{Vehicle: "612", Edition: 2025}

var modelRun = sync.OnceValue(func() *record.Run {
	s, err := lessons.Open("tilt", br612)
	if err != nil {
		panic(err)
	}
	run := lessons.NewRun(s, 1)
	run.Finish(run.ModelDriver())
	return record.Of(run, "", record.Practice)
})

// runOf is passed on a day of 2026.
func runOf(name string, day int) *record.Run {
	r := *modelRun()
	r.ID, r.Trainee, r.Finished = strconv.Itoa(day)+name, name, time.Date(2026, 1, day, 12, 0, 0, 0, time.UTC)
	return &r
}

func must(tb testing.TB, errs ...error) {
	tb.Helper()
	if err := errors.Join(errs...); err != nil {
		tb.Fatal(err)
	}
}

func opened(tb testing.TB, folder string) *DB {
	db, err := Open(folder)
	must(tb, err)
	tb.Cleanup(func() { _ = db.Close() })
	return db
}

func content(t *testing.T, path string) []byte {
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func expectTrouble(t *testing.T, err error, want Trouble) {
	t.Helper()
	e, _ := errors.AsType[*Error](err)
	if e == nil || e.Trouble != want || !strings.Contains(e.Say(text.In(text.German)), e.Path) {
		t.Fatalf("got %v, want %s", err, want)
	}
}

func count(t *testing.T, db *DB, name string) int {
	runs, err := db.Runs(name)
	must(t, err)
	return len(runs)
}

func TestARunComesBackWholeAndIsStoredOnce(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Übung #1 ? 100% neu")
	db, want := opened(t, folder), runOf("Łukasz", 1)
	must(t, db.Save(want), db.Save(want), db.Close())
	db = opened(t, folder)
	got, err := db.Run(want.ID)
	must(t, err)
	if _, err := os.Stat(Path(folder)); err != nil || count(t, db, "") != 1 || !reflect.DeepEqual(got.Summary, want.Summary) ||
		!reflect.DeepEqual(got.Trace, want.Trace) || !reflect.DeepEqual(got.Merits, want.Merits) || !reflect.DeepEqual(got.Files, want.Files) {
		t.Errorf("%v, got %+v", err, got.Summary)
	}
}

func TestAPersonMovesToAnotherComputerAndIsDeletedForGood(t *testing.T) {
	folder := t.TempDir()
	home, school, file := opened(t, folder), opened(t, t.TempDir()), filepath.Join(t.TempDir(), "Ş"+ExportEnding)
	person, answer := Person{"Şahin", "611", 2014, text.English}, Answer{"612 tilt", 2, 5}
	must(t, home.SavePerson(person), home.SaveAnswer(person.Name, answer), home.Save(runOf("Şahin", 1)), home.Save(runOf("Şahin", 2)),
		home.Save(runOf("Anna", 1)), school.Save(runOf("Şahin", 6)))
	if n, err := home.Export(person, file); err != nil || n != 2 {
		t.Fatal(n, err)
	}
	for _, want := range []int{2, 0} {
		e, err := OpenExport(file)
		must(t, err)
		if added, err := school.Import(e); err != nil || added != want {
			t.Fatal(added, err)
		}
		e.Close()
	}
	people, _ := school.People()
	answers, _ := school.Answers("Şahin")
	standings, _ := school.Standings("Şahin", br612) // passed on the 1st, 2nd and 6th, although the last was there first
	if !reflect.DeepEqual(people, []Person{person}) || !reflect.DeepEqual(answers, []Answer{answer}) || standings["tilt"].Level() != study.Mastered {
		t.Errorf("got %v, %v, %v", people, answers, standings)
	}
	must(t, home.DeletePerson("Şahin"))
	var records int
	must(t, home.sql.QueryRow("SELECT count(*) FROM records").Scan(&records))
	if records != 1 || count(t, home, "Anna") != 1 || bytes.Contains(content(t, Path(folder)), []byte("Şahin")) {
		t.Error("something of Şahin is left, or Anna has lost her run")
	}
}

func TestADamagedExportChangesNothing(t *testing.T) {
	db, file := opened(t, t.TempDir()), filepath.Join(t.TempDir(), "x")
	must(t, db.Save(runOf("A", 1)), db.Save(runOf("A", 2)))
	_, err := db.Export(Person{Name: "A"}, file)
	data := content(t, file)
	data[len(data)*3/4] ^= 1 // in the second run
	must(t, err, os.WriteFile(file, data, 0o600))
	e, err := OpenExport(file)
	must(t, err)
	defer e.Close()
	other := opened(t, t.TempDir())
	_, err = other.Import(e)
	expectTrouble(t, err, NoExport)
	if people, _ := other.People(); len(people) > 0 || count(t, other, "") > 0 {
		t.Error("a part was taken in")
	}
	_, err = OpenExport(db.path)
	expectTrouble(t, err, NoExport)
}

func TestAFileThatCannotBeUsedIsLeftAsItIs(t *testing.T) {
	sql := func(statement string) func(*testing.T, *DB) {
		return func(t *testing.T, db *DB) {
			_, err := db.sql.Exec(statement)
			must(t, err)
		}
	}
	spoil := func(change func([]byte) []byte) func(*testing.T, *DB) {
		return func(t *testing.T, db *DB) { must(t, os.WriteFile(db.path, change(content(t, db.path)), 0o600)) }
	}
	for name, c := range map[string]struct {
		prepare func(*testing.T, *DB)
		want    Trouble
	}{
		"newer":             {sql("PRAGMA user_version = 99"), TooNew},
		"another program's": {sql("PRAGMA application_id = 7"), Damaged},
		"overwritten":       {spoil(func(b []byte) []byte { return bytes.Repeat([]byte("x"), len(b)) }), Damaged},
		"cut short":         {spoil(func(b []byte) []byte { return b[:len(b)/2] }), Damaged},
		"spoilt within":     {spoil(func(b []byte) []byte { return append(b[:4096], bytes.Repeat([]byte("x"), len(b)-4096)...) }), Damaged},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			db := opened(t, folder)
			must(t, db.Save(runOf("A", 1)))
			c.prepare(t, db)
			must(t, db.Close())
			before := content(t, Path(folder))
			db, err := Open(folder)
			if err == nil {
				err = errors.Join(db.Save(runOf("A", 2)), db.Close())
			}
			if expectTrouble(t, err, c.want); !bytes.Equal(before, content(t, Path(folder))) {
				t.Error("the file has changed")
			}
		})
	}
}

func TestAFullDiskLosesNothingThatWasStored(t *testing.T) {
	db := opened(t, t.TempDir())
	must(t, db.Save(runOf("A", 1)))
	db.sql.SetMaxIdleConns(1)                          // the limit lasts as long as the connection
	_, err := db.sql.Exec("PRAGMA max_page_count = 1") // which leaves it at its present size
	must(t, err)
	expectTrouble(t, db.Save(runOf("A", 2)), DiskFull)
	_, err = db.sql.Exec("PRAGMA max_page_count = 100000")
	if must(t, err, db.Save(runOf("A", 3))); count(t, db, "A") != 2 {
		t.Error("want the first and the third")
	}
}

func TestAMigrationIsMadeWholeOrNotAtAll(t *testing.T) {
	folder := t.TempDir()
	db := opened(t, folder)
	must(t, db.Save(runOf("A", 1)))
	next := slices.Concat(migrations, []migration{{statements: "ALTER TABLE people ADD COLUMN depot TEXT"}})
	if db.migrate(append(next[:len(next):len(next)], migration{statements: "nonsense"})) == nil || count(t, opened(t, folder), "A") != 1 {
		t.Fatal("a failed migration has left its mark")
	}
	must(t, db.migrate(next), db.migrate(next))
	_, err := Open(folder)
	if expectTrouble(t, err, TooNew); count(t, db, "A") != 1 {
		t.Error("the run is gone")
	}
}

// testdata/1 is what version 1.0.0 stored. It is never changed, and each later version must open it.
func TestTheDataOfTheFirstReleaseOpenWhole(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("testdata/1")))
	settings, err := LoadSettings(folder)
	e, exportErr := OpenExport(filepath.Join(folder, "export"+ExportEnding))
	must(t, err, exportErr)
	defer e.Close()
	imported := opened(t, t.TempDir())
	_, err = imported.Import(e)
	must(t, err)
	for _, db := range []*DB{opened(t, folder), imported} {
		runs, err := db.Runs("Łukasz")
		must(t, err)
		r, err := db.Run(runs[0].ID)
		must(t, err)
		replay, err := r.Replay()
		must(t, err)
		// It was broken off after 100 s, with a brake fault injected on the way.
		if again := replay.Seek(r.Duration); settings.Trainee != "Łukasz" || r.Passed || r.Duration != 100*time.Second ||
			r.Findings[len(r.Findings)-1].Kind != "end-not-reached" || len(r.Interventions) != 1 || !again.Snapshot().HasHad("mg-brake") {
			t.Errorf("got %+v", r.Summary)
		}
	}
}

func TestQuestionsAndTheRevisionOfAPassAreStored(t *testing.T) {
	db, first, second := opened(t, t.TempDir()), runOf("A", 1), runOf("A", 2)
	first.Passed, first.Revision, second.Passed, second.Revision = true, 0, true, 2
	second.Findings = []record.Finding{{Kind: "speeding", Severity: assess.Minor, Question: assess.Safe, OfSkill: true}}
	for _, r := range []*record.Run{first, second} {
		must(t, db.Save(r))
		standings, err := db.Standings("A", br612)
		if must(t, err); standings["tilt"].Revision != r.Revision {
			t.Errorf("after revision %d: %+v", r.Revision, standings)
		}
	}
	r, err := db.Run(second.ID)
	must(t, err)
	if f := r.Result().Findings[0]; f.Question != assess.Safe || !f.OfSkill || r.Skill != assess.FaultDrill {
		t.Errorf("got %+v of the skill %q", f, r.Skill)
	}
}

func TestOnlyAnExportOfEarlierRunsIsForTheFirstRelease(t *testing.T) {
	earlier, today := record.Summary{Version: "1.0.0"}, modelRun().Summary
	if old, mixed := formatFor([]record.Summary{earlier}), formatFor([]record.Summary{earlier, today}); old != 1 || mixed != 2 {
		t.Errorf("the formats are %d and %d", old, mixed)
	}
}
