package homework

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"slices"

	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
)

// mostAttempts bounds the work that one file can cause.
const mostAttempts = 2000

type handIn struct {
	Format   int             `json:"format"`
	Homework group.Occasion  `json:"homework"`
	Title    string          `json:"title"`
	Trainee  string          `json:"trainee"`
	Attempts []group.Attempt `json:"attempts"`
}

func runEntry(attempt int) string { return fmt.Sprintf("runs/%06d.json.gz", attempt+1) }

// WriteHandIn saves the file for the instructor, under the name that the trainee has in the group.
// It holds every run for this homework, and nothing else of the person.
func WriteHandIn(path string, db *store.DB, h *store.ReceivedHomework, name string) error {
	return writeArchive(path, func(archive *zip.Writer) error {
		for i, a := range h.Attempts {
			if a.Run == "" {
				continue
			}
			if err := addRun(archive, runEntry(i), db, a.Run, name); err != nil {
				return err
			}
		}
		return addJSON(archive, HandInEntry, handIn{format, h.ID, h.Title, name, h.Attempts})
	})
}

func addRun(archive *zip.Writer, entry string, db *store.DB, id, trainee string) error {
	r, err := db.Run(id)
	if err != nil {
		return err
	}
	r.Trainee = trainee
	packed, err := r.Pack()
	if err != nil {
		return err
	}
	w, err := archive.CreateHeader(&zip.FileHeader{Name: entry, Method: zip.Store})
	if err == nil {
		_, err = w.Write(packed)
	}
	return err
}

// Receipt is what a file has brought.
type Receipt struct {
	Homework  store.SetHomework
	Trainee   string
	NewMember bool
	Added     int // runs
	Marked    int // of those, for the instructor to look at
	Known     int // runs that had been taken in before
}

// TakeIn grades the runs of a file again, and gives them to their member. A damaged file brings nothing, and one
// that is taken in twice adds nothing. It takes a while, so a screen calls it from a goroutine.
func TakeIn(ctx context.Context, db *store.DB, path string) (Receipt, error) {
	var file handIn
	archive, err := openArchive(path, HandInEntry, &file)
	if err != nil {
		return Receipt{}, err
	}
	defer func() { _ = archive.Close() }() // it was only read
	h, err := db.Homework(file.Homework)
	if err != nil {
		return Receipt{}, err
	}
	if h == nil {
		return Receipt{}, &Error{path, "unknown", file.Title}
	}
	if err := file.check(archive, h); errors.Is(err, record.ErrTooNew) {
		return Receipt{}, store.Explain(path, err)
	} else if err != nil {
		return Receipt{}, &Error{Path: path, Cause: "damaged"}
	}
	return file.takeIn(ctx, db, archive, h)
}

// check tidies the name and reads all runs, holding one at a time.
func (f *handIn) check(archive *zip.ReadCloser, h *store.SetHomework) error {
	var named bool
	if f.Trainee, named = wire.CleanName(f.Trainee); !named || len(f.Attempts) > mostAttempts {
		return errors.New("no name, or too many runs")
	}
	for i, a := range f.Attempts {
		if a.Item < 0 || a.Item >= len(h.Tasks) {
			return errors.New("no such task")
		}
		if _, err := f.run(archive, i); err != nil {
			return err
		}
	}
	return nil
}

// run is nil for an attempt that never ended.
func (f *handIn) run(archive *zip.ReadCloser, attempt int) (*record.Run, error) {
	if f.Attempts[attempt].Run == "" {
		return nil, nil
	}
	packed, err := readEntry(archive, runEntry(attempt))
	if err != nil {
		return nil, err
	}
	r, err := grade.Unpack(packed)
	if err == nil {
		r.Trainee, r.Title = f.Trainee, wire.Clip(r.Title)
	}
	return r, err
}

func (f *handIn) takeIn(ctx context.Context, db *store.DB, archive *zip.ReadCloser, h *store.SetHomework) (Receipt, error) {
	members, errMembers := db.Members(h.For)
	earlier, errEarlier := db.HandedIn(h.ID)
	if err := errors.Join(errMembers, errEarlier); err != nil {
		return Receipt{}, err
	}
	receipt := Receipt{Homework: *h, Trainee: f.Trainee}
	for i, a := range f.Attempts {
		claimed, err := f.run(archive, i)
		switch {
		case err != nil:
			return receipt, err
		case claimed == nil:
			continue
		case slices.ContainsFunc(earlier, func(e group.Entry) bool { return e.ID == claimed.ID }):
			receipt.Known++
			continue
		}
		again := slices.ContainsFunc(f.Attempts[:i], func(o group.Attempt) bool { return o.Item == a.Item })
		run, how, err := gradeAgain(ctx, &h.Homework, claimed, a.Item, again)
		if err == nil {
			_, err = db.HandIn(h.For, run, how)
		}
		if err != nil {
			return receipt, err
		}
		if receipt.Added++; len(how.Marks) > 0 || run.Driver != record.ByPerson {
			receipt.Marked++
		}
		receipt.NewMember = !slices.ContainsFunc(members, func(m group.Member) bool { return m.IsCalled(f.Trainee) })
	}
	return receipt, nil
}

func gradeAgain(ctx context.Context, h *group.Homework, claimed *record.Run, item int, begunBefore bool) (*record.Run, group.HandIn, error) {
	task := &h.Tasks[item]
	terms := &grade.Terms{Files: &task.Files, Seed: claimed.Recording.Seed(), Mode: task.Mode, Lesson: task.Lesson}
	if h.Exam != nil {
		terms.Seed, terms.Restarted = task.Seed, begunBefore
	}
	if claimed.Mode == record.Practice { // it had hints, whatever was asked for
		terms.Mode = record.Practice
	}
	run, result, err := grade.Again(ctx, claimed, terms)
	result.Item, result.Task, result.Exam = item, task.Title, h.Exam
	return run, result.HandIn(h.ID), err
}
