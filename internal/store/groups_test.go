package store

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"time"

	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

var in2026 = time.Date(2026, 6, 1, 0, 0, 0, 0, time.UTC)

// examOf is a small run of the lesson "tilt", passed without hints on a day of 2026.
func examOf(name string, day int, changes ...func(*record.Run)) *record.Run {
	r := runOf(name, day)
	r.Mode, r.Trace, r.Recording, r.Merits, r.Files = record.Exam, r.Trace[:1], lessons.Recording{}, nil, lessons.Files{ID: "tilt"}
	for _, change := range changes {
		change(r)
	}
	return r
}

func failed(r *record.Run) { r.Passed = false }

func newGroup(t *testing.T, db *DB, name string, runs ...*record.Run) group.Group {
	g := group.Group{Name: name, Variant: br612, Plan: []group.Case{"transmission", "tilt"}}
	must(t, db.SaveGroup(&g))
	class := group.Class{ID: group.Occasion(fmt.Sprint("class ", g.ID)), Group: g.ID, Started: runOf("", 1).Finished}
	for _, r := range runs {
		_, err := db.HandIn(g.ID, r, group.HandIn{Occasion: class.ID, Assignment: 1, Marks: []string{"differs"}})
		must(t, err)
		class.Trainees = append(class.Trainees, r.Trainee)
	}
	must(t, db.SaveClass(class))
	return g
}

func inMemory(t *testing.T) *DB {
	db, err := InMemory()
	must(t, err)
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func tableOf(t *testing.T, db *DB, g group.Group) *group.Table {
	table, err := db.Table(g, in2026)
	must(t, err)
	return table
}

func TestOnlyAPersonsPassWithoutHintsInThePeriodFulfilsAPlan(t *testing.T) {
	db := inMemory(t)
	hints := func(r *record.Run) { r.Mode = record.Practice }
	g := newGroup(t, db, "G",
		examOf("shown", 2), examOf("SHOWN", 3, failed),
		examOf("practised", 2, failed), examOf("practised", 3, hints),
		examOf("practised 2", 2, func(r *record.Run) { r.Rewound = true }),
		examOf("failed", 2, hints), examOf("failed", 3, failed), examOf("failed", 4, func(r *record.Run) { r.Driver = record.ByModel }),
		examOf("automatic", 2, func(r *record.Run) { r.Driver = record.ByModel }),
		examOf("automatic 2", 2, func(r *record.Run) { r.Driver = record.ByScript }),
		examOf("open", -1), examOf("open", 367), examOf("open", 2, func(r *record.Run) { r.Variant.Vehicle = "611" }))
	void := examOf("void", 2)
	_, err := db.HandIn(g.ID, void, group.HandIn{Occasion: "class", Void: true})
	_, errAgain := db.HandIn(g.ID, void, group.HandIn{Occasion: "from home"})
	must(t, err, errAgain)
	g.Plan = g.Plan[1:]
	table := tableOf(t, db, g)
	for _, r := range table.Rows {
		if got := r.Cells[0].Outcome().Name(); got != r.Member.Name && got+" 2" != r.Member.Name || table.Fulfils(r) != (got == "shown") {
			t.Errorf("%s is %s", r.Member.Name, got)
		}
	}
	g.Plan = []group.Case{"transmission", "tilt"}
	if weakest, _ := tableOf(t, db, g).Weakest(); len(table.Rows) != 8 || weakest.Case != "tilt" || len(weakest.Failing) != 1 || weakest.NotShown != 7 {
		t.Errorf("of %d members, the weakest is %+v", len(table.Rows), weakest)
	}
}

func TestAPeriodHoldsItsFirstAndLastDayWhole(t *testing.T) {
	db := inMemory(t)
	at := func(day, millisecond int) func(*record.Run) {
		return func(r *record.Run) {
			r.Finished = time.Date(2026, 3, day, 0, 0, 0, 0, time.Local).Add(time.Duration(millisecond) * time.Millisecond)
		}
	}
	g := newGroup(t, db, "G", examOf("A", 1, at(10, -1)), examOf("A", 2, at(10, 0)), examOf("A", 3, at(30, -1)), examOf("A", 4, at(30, 0)))
	g.Period.From, _ = group.ParseDay("10.3.26")
	g.Period.To, _ = group.ParseDay(" 2026-03-29")
	if got := tableOf(t, db, g).Rows[0].Cells[1][group.Shown].Runs; got != 2 {
		t.Errorf("%d runs count in %v", got, g.Period)
	}
}

func TestMergedSpellingsShareTheirRunsFromThenOn(t *testing.T) {
	db := inMemory(t)
	g := newGroup(t, db, "G", examOf("J. Müller", 2), examOf("Jan Müller", 3, failed), examOf("Zoe", 3))
	rows := tableOf(t, db, g).Rows
	if err := db.ChangeMember(g.ID, group.Member{ID: rows[2].Member.ID, Name: "jan  müller"}); !IsRefusal(err, NameTaken) {
		t.Errorf("renaming gave %v", err)
	}
	must(t, db.MergeMembers(rows[1].Member.ID, rows[0].Member.ID), db.Save(examOf("j. müller", 4)))
	given, err := db.Adopt(g.ID, []string{"j. müller", "Zoe"})
	must(t, err)
	rows = tableOf(t, db, g).Rows
	if m, cell := rows[0].Member, rows[0].Cells[1]; given != 1 || len(rows) != 2 || m.Name != "Jan Müller" ||
		!slices.Equal(m.Spellings, []string{"J. Müller"}) || cell[group.Shown].Runs != 2 || cell[group.Failed].Runs != 1 {
		t.Errorf("after adopting %d: %+v", given, rows)
	}
}

func TestAGroupMovesWholeAndOnlyOnce(t *testing.T) {
	from, to, path := inMemory(t), inMemory(t), filepath.Join(t.TempDir(), "G"+ExportEnding)
	g := newGroup(t, from, "G", examOf("=A", 2), examOf("Ł", 3, failed))
	newGroup(t, from, "Other", examOf("Stranger", 2))
	_, err := from.AddMembers(g.ID, []group.Member{{Name: "No run", Login: "007", Spellings: []string{"N. R."}}})
	must(t, err, from.ExportGroup(g, path))
	for range 2 {
		f, err := OpenGroupFile(path)
		must(t, err)
		_, err = to.ImportGroup(f)
		f.Close()
		must(t, err)
	}
	want, errWant := from.manifestOf(g)
	got, errGot := to.manifestOf(g)
	must(t, errWant, errGot)
	for i := range got.Members {
		got.Members[i].ID = want.Members[i].ID
	}
	if !reflect.DeepEqual(got, want) || len(got.HandIns) != 2 || count(t, to, "") != 2 || tableOf(t, to, g).Rows[0].Cells[1].Outcome() != group.Shown {
		t.Errorf("%+v\nbecame %+v", want, got)
	}
	whole := content(t, path)
	must(t, os.WriteFile(path, whole[:len(whole)/2], 0o600))
	for _, path := range []string{path, "testdata/1/export" + ExportEnding} {
		_, err = OpenGroupFile(path)
		expectTrouble(t, err, NoGroupFile)
	}
}

func TestWhatIsDeletedLeavesNoTraceInTheFile(t *testing.T) {
	folder := t.TempDir()
	db := opened(t, folder)
	g := newGroup(t, db, "Autumn", examOf("Xaver", 9), examOf("Quirin", 1), examOf("Quirin", 9), examOf("Twice", 9))
	other := newGroup(t, db, "Spring", examOf("Twice", 9))
	must(t, db.Save(examOf("XAVER", 8)), db.AddPerson(Person{Name: "Owner"}), db.Save(examOf("Owner", 1)))
	expect := func(gone, kept string) {
		t.Helper()
		entries, _ := os.ReadDir(folder)
		if file := bytes.ToLower(content(t, Path(folder))); bytes.Contains(file, []byte(gone)) || !bytes.Contains(file, []byte(kept)) || len(entries) != 1 {
			t.Errorf("%q is still there, or %q is not; the folder has %v", gone, kept, entries)
		}
	}
	must(t, db.DeleteMember(g.ID, tableOf(t, db, g).Rows[2].Member))
	expect("xaver", "1quirin")
	must(t, db.DeleteOlder(runOf("", 5).Finished))
	expect("1quirin", "9quirin")
	must(t, db.DeleteGroup(g.ID))
	expect("quirin", "1owner")
	expect("autumn", "spring")
	if tableOf(t, db, other).Rows[0].Cells[1].Outcome() != group.Shown {
		t.Error("the other group has lost its run")
	}
}
