// Package homework is the file that takes tasks to a trainee, the file that brings the runs back, and taking that in.
// docs/storage.md describes both.
package homework

import (
	"archive/zip"
	"crypto/rand"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
)

// The endings of the two files, and the entries by which they are known.
const (
	Ending       = ".bsaufgabe"
	HandInEnding = ".bsabgabe"
	Entry        = "homework.json"
	HandInEntry  = "handin.json"
)

const (
	format       = 1
	largestEntry = 64 << 20
)

// Error is a file that cannot be used. It has the wording of homework.error.CAUSE.
type Error struct {
	Path, Cause string
	Title       string // of the homework, if that is known
}

func (e *Error) Error() string { return e.Say(text.In(text.English)) }

// Say words the error.
func (e *Error) Say(t *text.Translator) string {
	return t.T("homework.error."+e.Cause, text.String("file", e.Path), text.String("title", e.Title))
}

// New is a homework without tasks.
func New(g group.Group, title string, due group.Day, now time.Time) group.Homework {
	return group.Homework{ID: group.Occasion(rand.Text()), Title: title, Group: g.Name, Instructor: g.Instructor, Set: now.Truncate(time.Millisecond).UTC(), Due: due}
}

type outgoing struct {
	Format   int            `json:"format"`
	Homework group.Homework `json:"homework"`
}

// Write saves the file for the trainees, with the names of the group's members.
func Write(path string, h group.Homework, members []group.Member) error {
	h.Names = nil
	for _, m := range members {
		h.Names = append(h.Names, m.Name)
	}
	return writeArchive(path, func(archive *zip.Writer) error { return addJSON(archive, Entry, outgoing{format, h}) })
}

// Read opens such a file, and makes sure that each of its tasks can be driven.
func Read(path string) (group.Homework, error) {
	var file outgoing
	archive, err := openArchive(path, Entry, &file)
	if err != nil {
		return group.Homework{}, err
	}
	defer func() { _ = archive.Close() }() // it was only read
	if _, titled := store.CleanName(file.Homework.Title); !titled || !file.Homework.Sound() {
		return group.Homework{}, &Error{Path: path, Cause: "damaged"}
	}
	for _, task := range file.Homework.Tasks {
		if _, err := task.Files.Open(); err != nil {
			return group.Homework{}, &Error{Path: path, Cause: "task"}
		}
	}
	return file.Homework, nil
}

func writeArchive(path string, fill func(*zip.Writer) error) error {
	return store.Explain(path, safefile.Stream(path, func(w io.Writer) error {
		archive := zip.NewWriter(w)
		return errors.Join(fill(archive), archive.Close())
	}))
}

func addJSON[T outgoing | handIn](archive *zip.Writer, name string, content T) error {
	w, err := archive.Create(name)
	if err != nil {
		return err
	}
	return json.NewEncoder(w).Encode(content)
}

// openArchive reads the entry that says what the file holds. The archive is open unless there is an error.
func openArchive[T outgoing | handIn](path, entry string, content *T) (*zip.ReadCloser, error) {
	archive, err := zip.OpenReader(path)
	if _, ofFile := errors.AsType[*fs.PathError](err); ofFile {
		return nil, store.Explain(path, err)
	} else if err != nil {
		return nil, &Error{Path: path, Cause: "damaged"}
	}
	var version struct{ Format int }
	data, err := readEntry(archive, entry)
	switch _, errOther := fs.Stat(archive, map[string]string{Entry: HandInEntry, HandInEntry: Entry}[entry]); {
	case err != nil && errOther == nil:
		err = &Error{Path: path, Cause: "not-" + strings.TrimSuffix(entry, ".json")}
	case err == nil && json.Unmarshal(data, &version) == nil && version.Format > format:
		err = &store.Error{Path: path, Trouble: store.TooNew}
	case err != nil || json.Unmarshal(data, content) != nil:
		err = &Error{Path: path, Cause: "damaged"}
	default:
		return archive, nil
	}
	_ = archive.Close() // it was only read
	return nil, err
}

func readEntry(archive fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(archive, name)
	if err != nil || info.Size() < 0 || info.Size() > largestEntry { // the reader holds an entry to its stated size
		return nil, errors.Join(err, fs.ErrInvalid)
	}
	return fs.ReadFile(archive, name)
}
