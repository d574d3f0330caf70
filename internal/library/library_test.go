package library_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bogenschnell/internal/library"
)

func TestAnyTitleMakesAFileOfItsOwnOnTheShelf(t *testing.T) {
	l := library.Library(t.TempDir())
	var names []string
	for _, title := range []string{"Übung: Łukasz?", "Übung / Łukasz", "../../etc", "CON", "", "-x"} {
		path, err := l.Add(library.Scenarios, title, []byte("format: 1\nvehicle: 612\nline: heide\n"))
		if err != nil || filepath.Dir(path) != l.Folder(library.Scenarios) {
			t.Fatal(path, err)
		}
		names = append(names, filepath.Base(path))
	}
	if want := []string{"Übung Łukasz.yaml", "Übung Łukasz 2.yaml", "etc.yaml", "CON_.yaml", "_.yaml", "x.yaml"}; !slices.Equal(names, want) || len(l.Scenarios()) != len(want) {
		t.Errorf("got %q", names)
	}
}

func TestACourseIsKeptAndABrokenFileIsListedWithItsProblem(t *testing.T) {
	l := library.Library(t.TempDir())
	course := library.Course{Title: "Tag 1: [früh]", Items: []string{"tilt", "Übung, nass.yaml"}}
	_, err := l.Add(library.Courses, "zwei", []byte("format: 1\ntitle: x\nlesons: [tilt]\n"))
	if err != nil || l.SaveCourse(&course) != nil {
		t.Fatal(err)
	}
	all := l.Courses()
	if len(all) != 2 || all[0].Title != course.Title || !slices.Equal(all[0].Items, course.Items) || all[0].Err != nil ||
		all[1].Err == nil || !strings.Contains(all[1].Err.Error(), "zwei.yaml:3:") {
		t.Errorf("got %+v", all)
	}
}

// FuzzCourse asks that any file gives a problem, or a course that is the same after it has been saved.
func FuzzCourse(f *testing.F) {
	f.Add("format: 1\ntitle: \"Tag 1: [früh]\"\nlessons: [tilt, 'a, b.yaml']\n")
	f.Add("\ufeffFormat: 1\r\nTitle: 12\r\nlessons: tilt\r\n")
	f.Add("format: 2\ntitle: &a [*a]\n")
	f.Fuzz(func(t *testing.T, content string) {
		l := library.Library(t.TempDir())
		if _, err := l.Add(library.Courses, "fuzz", []byte(content)); err != nil {
			t.Fatal(err)
		}
		read := l.Courses()[0]
		if read.Err != nil {
			return
		}
		err := l.SaveCourse(&read)
		if again := l.Courses()[0]; err != nil || again.Err != nil || again.Title != read.Title || !slices.Equal(again.Items, read.Items) {
			t.Errorf("%+v came back as %+v (%v)", read, again, err)
		}
	})
}
