package store

import (
	"archive/zip"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"slices"
	"strings"

	"bogenschnell/internal/record"
	"bogenschnell/internal/safefile"
)

// ExportEnding ends the name of an export. It is a zip file with person.json, and a packed run in runs/ for each.
const ExportEnding = ".bogenschnell"

const (
	// exportFormat 2 is laid out as 1 is. Its number keeps version 1.0.0 from grading runs whose rules it does not know.
	exportFormat = 2
	largestEntry = 32 << 20
	personEntry  = "person.json"
	runsEntry    = "runs/"
)

type manifest struct {
	Format  int      `json:"format"`
	Person  Person   `json:"person"`
	Answers []Answer `json:"answers"`
}

// Export writes all data of a person to one file, and tells how many runs it holds.
func (db *DB) Export(p Person, path string) (count int, err error) {
	runs, err := db.Runs(p.Name)
	if err != nil {
		return 0, err
	}
	answers, err := db.Answers(p.Name)
	if err != nil {
		return 0, err
	}
	return len(runs), writeExport(path, manifest{formatFor(runs), p, answers}, len(runs), func(i int) ([]byte, error) { return db.packed(runs[i].ID) })
}

func writeExport(path string, m manifest, runCount int, packedRun func(i int) ([]byte, error)) error {
	about, err := json.MarshalIndent(m, "", "  ")
	if err != nil {
		return err
	}
	return writeArchive(path, personEntry, about, runCount, packedRun)
}

func writeArchive(path, aboutEntry string, about []byte, runCount int, packedRun func(i int) ([]byte, error)) error {
	return Explain(path, safefile.Stream(path, func(w io.Writer) error {
		archive := zip.NewWriter(w)
		err := addEntry(archive, aboutEntry, about)
		for i := 0; err == nil && i < runCount; i++ {
			var packed []byte
			if packed, err = packedRun(i); err == nil {
				err = addEntry(archive, fmt.Sprintf("%s%06d.json.gz", runsEntry, i+1), packed)
			}
		}
		return errors.Join(err, archive.Close())
	}))
}

// formatFor is the lowest format that holds these runs.
func formatFor(runs []record.Summary) int {
	if slices.ContainsFunc(runs, func(r record.Summary) bool { return !r.UnderEarlierRules() }) {
		return exportFormat
	}
	return 1
}

func addEntry(archive *zip.Writer, name string, data []byte) error {
	w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}

// Exported is an open export.
type Exported struct {
	Person  Person
	answers []Answer
	path    string
	archive *zip.ReadCloser
	runs    []*zip.File
}

// OpenExport reads whose data a file holds. Close it afterwards.
func OpenExport(path string) (*Exported, error) {
	var m manifest
	e, err := openArchive(path, personEntry, NoExport, func(about []byte) error { return json.Unmarshal(about, &m) })
	if e == nil {
		return nil, err
	}
	name, named := CleanName(m.Person.Name)
	switch {
	case m.Format > exportFormat:
		err = &Error{Path: path, Trouble: TooNew}
	case err != nil || !named:
		err = &Error{path, NoExport, err}
	default:
		e.Person, e.Person.Name, e.answers = m.Person, name, m.Answers
		return e, nil
	}
	e.Close()
	return nil, err
}

// openArchive gives nil if the file cannot be opened, and else the error of decoding what it says about itself.
func openArchive(path, aboutEntry string, ifNone Trouble, decode func([]byte) error) (*Exported, error) {
	archive, err := zip.OpenReader(path)
	if _, ofFile := errors.AsType[*fs.PathError](err); ofFile {
		return nil, Explain(path, err)
	} else if err != nil {
		return nil, &Error{path, ifNone, err}
	}
	e := &Exported{path: path, archive: archive}
	for _, f := range archive.File {
		if f.Name == aboutEntry {
			var data []byte
			if data, err = readEntry(f); err == nil {
				err = decode(data)
			}
		} else if strings.HasPrefix(f.Name, runsEntry) && f.Name != runsEntry {
			e.runs = append(e.runs, f)
		}
	}
	return e, err
}

func readEntry(f *zip.File) ([]byte, error) {
	if f.UncompressedSize64 > largestEntry { // the reader holds an entry to its stated size
		return nil, fmt.Errorf("%s is too large", f.Name)
	}
	r, err := f.Open()
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(r)
	return data, errors.Join(err, r.Close())
}

func unpackEntry(f *zip.File) (*record.Run, error) {
	data, err := readEntry(f)
	if err != nil {
		return nil, err
	}
	return record.Unpack(data)
}

// Close lets go of the file.
func (e *Exported) Close() { _ = e.archive.Close() } // it was only read

// Count is the number of runs.
func (e *Exported) Count() int { return len(e.runs) }

// Runs reads the runs one by one, the oldest first.
func (e *Exported) Runs() iter.Seq2[*record.Run, error] {
	return func(yield func(*record.Run, error) bool) {
		for _, f := range e.runs {
			r, err := unpackEntry(f)
			if err == nil {
				r.Trainee = e.Person.Name
			} else if !errors.Is(err, record.ErrTooNew) {
				err = &Error{e.path, NoExport, err}
			}
			if !yield(r, Explain(e.path, err)) {
				return
			}
		}
	}
}

// Import takes in all of an export or nothing, and tells how many of its runs were new.
func (db *DB) Import(e *Exported) (added int, err error) {
	err = db.write(func(tx *sql.Tx) error {
		err := addPerson(tx, e.Person)
		for _, a := range e.answers {
			err = errors.Join(err, saveAnswer(tx, e.Person.Name, a))
		}
		if err == nil {
			added, err = saveAll(tx, e.Runs())
		}
		return err
	})
	return added, err
}
