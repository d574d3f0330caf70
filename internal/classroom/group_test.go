package classroom_test

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"slices"
	"testing"

	"bogenschnell/internal/classroom/erase"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

func storeOf(t *testing.T, folder string) *store.DB {
	db := must(store.Open(folder))(t)
	t.Cleanup(func() { check(t, db.Close()) })
	return db
}

func TestAGroupsClassOffersItsNamesAndADeletedMemberLeavesNoFile(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	db := storeOf(t, folder)
	g := must(db.GroupOrNew("Autumn"))(t)
	must(db.AddMembers(g.ID, []group.Member{{Name: "Anna"}, {Name: "Xaver"}}))(t)
	r := openRoom(t, host.Config{Folder: folder, Listen: "127.0.0.1:0", Group: "AUTUMN"})
	entry := r.entry("xaver")
	entry.MayPick, entry.Folder = true, folder
	xaver := join(t, entry)
	entry = r.entry("Guest")
	entry.MayPick = true
	_, err := seat.Join(t.Context(), entry)
	if refusal, _ := errors.AsType[*wire.Error](err); refusal == nil || !slices.Equal(refusal.Names, []string{"Anna"}) {
		t.Fatalf("a stranger got %v", err)
	}
	entry.MayPick = false
	join(t, entry)
	r.assign(shortAssignment(t))
	deliver(t, xaver, finished(r.begin(xaver)))
	eventually(t, "the stranger as a member", func() bool { return len(must(db.Members(g.ID))(t)) == 3 })

	member, data := must(db.Members(g.ID))(t)[2], erase.Folder{Path: folder, DB: db}
	if err := data.Member(g.ID, member); wire.TroubleOf(err) != wire.StillHosting || len(must(db.Entries(member.ID))(t)) != 1 {
		t.Fatalf("deleting during the class gave %v", err)
	}
	check(t, errors.Join(xaver.Close(), r.Close(), data.Member(g.ID, member)))
	check(t, fs.WalkDir(os.DirFS(folder), ".", func(path string, _ fs.DirEntry, err error) error {
		if content, _ := fs.ReadFile(os.DirFS(folder), path); bytes.Contains(bytes.ToLower(content), []byte("xaver")) {
			t.Errorf("%s still has the name", path)
		}
		return err
	}))
	if classes := must(db.Classes())(t); len(classes) != 1 || !slices.Equal(classes[0].Trainees, []string{"Guest"}) || len(classes[0].Assignments) != 1 {
		t.Errorf("the classes are %+v", classes)
	}
}

func TestAnUnfinishedClassOfTheFirstReleaseIsKeptWhenANewOneBegins(t *testing.T) {
	t.Parallel()
	folder := earlierFolder(t)
	openRoom(t, host.Config{Folder: folder, Listen: "127.0.0.1:0", Fresh: true})
	db := storeOf(t, folder)
	classes := must(db.Classes())(t)
	if len(classes) != 1 {
		t.Fatalf("the classes are %+v", classes)
	}
	got := must(host.Kept(db, classes[0].Class))(t).Results
	if len(got) != 2 || got[1].Score != 50 || len(got[1].Findings) == 0 || got[1].Assignment != 1 || !slices.Equal(got[1].Marks, grade.Marks{grade.EarlierRules}) {
		t.Errorf("got %+v", got)
	}
}

func TestAClassIsResumedOnlyForItsOwnGroup(t *testing.T) {
	t.Parallel()
	folder := earlierFolder(t)
	for _, c := range []struct {
		given, want string
		results     int
	}{{"A", "A", 2}, {"", "A", 2}, {"B", "B", 0}} {
		r := openRoom(t, host.Config{Folder: folder, Listen: "127.0.0.1:0", Group: c.given})
		if s := r.State(); s.Group != c.want || len(s.Results) != c.results {
			t.Errorf("for %q, the class is of %q and has %d results", c.given, s.Group, len(s.Results))
		}
		check(t, r.Close())
	}
	db := storeOf(t, folder)
	if members := must(db.Members(must(db.GroupNamed("A"))(t).ID))(t); len(members) != 2 || len(must(db.Entries(members[0].ID))(t)) != 1 {
		t.Errorf("the first group has %v", members)
	}
}
