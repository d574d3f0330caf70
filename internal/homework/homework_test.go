package homework_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/evidence"
	"bogenschnell/internal/group"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// must fails the test on an error, which every later step would rest on.
func must[T any](value T, err error) T { //nolint:forbidigo // it passes the value through
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// course is an instructor who has set one task without hints, and a trainee's computer that has the file.
type course struct {
	*testing.T
	instructor, home *store.DB
	group            group.Group
	set              group.Homework
	file             string
}

func newCourse(t *testing.T, exam *group.Exam) *course {
	s := must(lessons.Open("tilt", lessons.Variant{}))
	c := &course{T: t, instructor: must(store.InMemory()), home: must(store.InMemory()), file: filepath.Join(t.TempDir(), "out"+homework.Ending)}
	t.Cleanup(func() { check(t, c.instructor.Close(), c.home.Close()) })
	c.group = group.Group{Name: "Herbst", Instructor: "Frau Roth", Variant: s.Variant(), Plan: []group.Case{"tilt"}}
	check(t, c.instructor.SaveGroup(&c.group))
	must(c.instructor.AddMembers(c.group.ID, []group.Member{{Name: "=1+1", Login: "007"}, {Name: "Bert"}}))
	c.set = homework.New(c.group, "Woche 3", group.DayOf(time.Now()), time.Now())
	c.set.Exam, c.set.Tasks = exam, []group.Task{{Title: s.Title, Lesson: s.ID, Mode: record.Exam, Seed: 7, Files: s.Files()}}
	check(t, c.instructor.SaveHomework(c.group.ID, c.set), homework.Write(c.file, c.set, must(c.instructor.Members(c.group.ID))))
	check(t, c.home.ReceiveHomework(store.Person{Name: "me"}, must(homework.Read(c.file))))
	return c
}

func (c *course) received() *store.ReceivedHomework { return &must(c.home.ReceivedHomework("me"))[0] }

func (c *course) begin() { check(c.T, c.home.NoteAttempt("me", c.set.ID, group.Attempt{})) }

// drive claims full marks, however the run went.
func (c *course) drive(seed uint64, well bool) {
	c.begin()
	run := lessons.NewRun(must(c.received().Tasks[0].Files.Open()), seed)
	if run.StepWith(run.ModelDriver()); well {
		run.Finish(run.ModelDriver())
	}
	r := record.Of(run, "me", record.Exam)
	r.Score, r.Passed, r.Finished = 100, true, r.Finished.Add(time.Duration(len(c.received().Runs))*time.Millisecond)
	check(c.T, c.home.Save(r), c.home.NoteAttempt("me", c.set.ID, group.Attempt{Run: r.ID}))
}

func (c *course) handIn(name string) string {
	path := filepath.Join(c.TempDir(), "back"+homework.HandInEnding)
	check(c.T, homework.WriteHandIn(path, c.home, c.received(), name))
	return path
}

func TestHomeworkComesBackGradedAgainAndEndsInTheEvidence(t *testing.T) {
	c := newCourse(t, nil)
	c.drive(1, false)
	c.drive(2, true)
	path := c.handIn("=1+1")
	if r := must(homework.TakeIn(t.Context(), c.instructor, path)); r.Added != 2 || r.Marked != 1 || r.NewMember {
		t.Errorf("the first time brings %+v", r)
	}
	if r := must(homework.TakeIn(t.Context(), c.instructor, path)); r.Added != 0 || r.Known != 2 {
		t.Errorf("the second time brings %+v", r)
	}
	runs := must(c.instructor.HandedIn(c.set.ID))
	if s := homework.StandingOf(&c.set, runs); runs[0].Passed || !slices.Equal(runs[0].HandIn.Marks, []string{"differs"}) || s.Passed != 1 || s.Late {
		t.Errorf("got %+v of %+v", s, runs)
	}

	e, today := must(evidence.Gather(c.instructor, c.group, time.Now(), text.In(text.English))), string(group.DayOf(runs[1].Finished))
	var table, workbook, totara, papers bytes.Buffer
	check(t, e.WriteCSV(&table), e.WriteXLSX(&workbook), must(e.Totara(evidence.Course{ShortName: "GNT, 612"})).Write(&totara), e.WriteMemberZip(&papers))
	for _, row := range []string{"\r\n'=1+1;'007;" + today + ";1;1;" + today + ";Herbst;Frau Roth;Class 612;2025;", "\r\nBert;;;0;1;open;"} {
		if !strings.Contains(table.String(), row) {
			t.Errorf("%q is not in %s", row, &table)
		}
	}
	book := must(excelize.OpenReader(&workbook))
	if cells := must(book.GetRows("Overview"))[1]; cells[0] != "=1+1" || cells[1] != "007" || must(book.GetCellFormula("Overview", "A2")) != "" {
		t.Errorf("the workbook has %q", cells)
	}
	if want := "username,courseshortname,courseidnumber,completiondate,grade\n007,\"GNT, 612\",," + today + ",100\n"; totara.String() != want {
		t.Errorf("Totara gets %s", &totara)
	}
	if files := must(zip.NewReader(bytes.NewReader(papers.Bytes()), int64(papers.Len()))).File; len(files) != 2 || files[0].Name != "1 1.pdf" || files[1].Name != "Bert.pdf" {
		t.Errorf("the zip file has %v", files)
	}
}

func TestAnExamAtHomeKeepsItsSeedAndTellsOfANewStart(t *testing.T) {
	c := newCourse(t, &group.Exam{Title: "Prüfung", Runs: 1, MustPass: 1, PassMark: 80})
	c.begin()
	c.drive(8, false)
	path := c.handIn("Cem")

	moved, colleague := filepath.Join(t.TempDir(), "group"), must(store.InMemory())
	check(t, c.instructor.ExportGroup(c.group, moved))
	file := must(store.OpenGroupFile(moved))
	defer file.Close()
	must(colleague.ImportGroup(file))
	receipt, runs := must(homework.TakeIn(t.Context(), colleague, path)), must(colleague.HandedIn(c.set.ID))
	if marks := runs[0].HandIn.Marks; !receipt.NewMember || !slices.Contains(marks, "seed") || !slices.Contains(marks, "restarted") || group.Verdicts(runs)[0].Outcome != group.Void {
		t.Errorf("got %+v and %+v", receipt, runs)
	}
	check(t, colleague.DeleteOlder(time.Now().AddDate(0, 0, 2)))
	if left := must(colleague.Homework(c.set.ID)); left != nil {
		t.Error("an old homework outlives the deletion of old data")
	}
	check(t, colleague.Close())
}

func TestADeletedMemberLeavesNoNameInTheInstructorsOwnCopy(t *testing.T) {
	c := newCourse(t, nil)
	check(t, c.instructor.ReceiveHomework(store.Person{Name: "me"}, must(homework.Read(c.file))), c.instructor.DeleteMember(c.group.ID, must(c.instructor.Members(c.group.ID))[1]))
	if own := must(c.instructor.ReceivedHomework("me"))[0]; slices.Contains(own.Names, "Bert") || !slices.Contains(c.received().Names, "Bert") {
		t.Errorf("the copy has %q", own.Names)
	}
}

func TestAWrongFileIsRefusedWithItsCause(t *testing.T) {
	c := newCourse(t, nil)
	c.drive(1, false)
	good := c.handIn("Bert")
	data, spoilt := must(os.ReadFile(good)), filepath.Join(t.TempDir(), "spoilt")
	data[100]++
	check(t, os.WriteFile(spoilt, data, 0o600))
	takeIn := func(db *store.DB, path string) error {
		_, err := homework.TakeIn(t.Context(), db, path)
		return err
	}
	_, errRead := homework.Read(good)
	for cause, err := range map[string]error{
		"is damaged": takeIn(c.instructor, spoilt), "is the homework itself": takeIn(c.instructor, c.file),
		"“Woche 3”, which was not set on this computer": takeIn(c.home, good), "is a hand-in": errRead,
	} {
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%v does not say %q", err, cause)
		}
	}
	if runs := must(c.instructor.HandedIn(c.set.ID)); len(runs) > 0 {
		t.Errorf("a damaged file brought %v", runs)
	}
}
