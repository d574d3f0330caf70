package classroom_test

import (
	"os"
	"slices"
	"testing"

	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
)

// earlierFolder is a copy of a data folder that version 1.0.0 wrote. It has an unfinished class in which
// Anna got 100 and Ben 50 in the lesson "tilt", and Olga's two runs of "pzb-recover" outside the class.
func earlierFolder(t *testing.T) string {
	folder := t.TempDir()
	check(t, os.CopyFS(folder, os.DirFS("testdata/1.0.0")))
	return folder
}

func earlierRuns(t *testing.T, trainee string) (runs []*record.Run) {
	db := must(store.Open(earlierFolder(t)))(t)
	defer func() { check(t, db.Close()) }()
	for _, s := range must(db.Runs(trainee))(t) {
		runs = append(runs, must(db.Run(s.ID))(t))
	}
	return runs
}

func TestAClassOfTheEarlierRulesIsResumedWithItsGrades(t *testing.T) {
	t.Parallel()
	r := openRoom(t, host.Config{Folder: earlierFolder(t), Listen: "127.0.0.1:0"})
	got := r.State().Results
	if len(got) != 2 || got[0].Score != 100 || !got[0].Passed || got[1].Score != 50 {
		t.Fatalf("got %+v", got)
	}
	for _, result := range got {
		if !slices.Equal(result.Marks, grade.Marks{grade.EarlierRules}) || result.Marks.Left() {
			t.Errorf("%s has the marks %v", result.Trainee, result.Marks)
		}
	}
}

func TestRunsFromHomeUnderTheEarlierRulesKeepTheirGrades(t *testing.T) {
	t.Parallel()
	r, runs := newRoom(t), earlierRuns(t, "")
	if added := must(r.TakeIn(runs))(t); added != 4 {
		t.Fatalf("took %d", added)
	}
	for i, got := range r.State().Results {
		want, kept := runs[i], must(r.Run(got.ID))(t)
		if got.Score != want.Score || got.Passed != want.Passed || kept.Score != want.Score || len(kept.Findings) != len(want.Findings) || !kept.UnderEarlierRules() {
			t.Errorf("%+v became %+v", want.Summary, kept.Summary)
		}
		if !slices.Equal(got.Marks, grade.Marks{grade.EarlierRules, grade.Unchecked}) || got.Marks.Left() {
			t.Errorf("run %d has the marks %v", i, got.Marks)
		}
	}
}

func TestASeatCannotEscapeGradingByNamingTheEarlierVersion(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	anna := r.join("Anna")
	r.assign(shortAssignment(t))
	forged := record.Of(r.begin(anna), "Anna", record.Practice)
	forged.Version, forged.Score, forged.Passed = version.EarlierRules, 100, true
	if got := deliver(t, anna, forged); got.Passed || !slices.Equal(got.Marks, grade.Marks{grade.Differs, grade.OtherVersion}) {
		t.Errorf("got %+v", got)
	}
}
