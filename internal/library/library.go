// Package library is the user's own scenarios, lines and courses: readable files in the data folder.
package library

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"bogenschnell/engine/line"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Shelf is a folder within the data folder.
type Shelf string

// The shelves.
const (
	Scenarios Shelf = "scenarios"
	Lines     Shelf = "lines"
	Courses   Shelf = "courses"
)

// Library is that of one data folder. The empty one is the user's own.
type Library string

// Folder is the path of a shelf, which need not exist yet.
func (l Library) Folder(s Shelf) string { return filepath.Join(store.Folder(string(l)), string(s)) }

func (l Library) files(s Shelf) (paths []string) {
	entries, _ := os.ReadDir(l.Folder(s)) // a shelf that cannot be read is empty
	for _, e := range entries {
		if ending := strings.ToLower(filepath.Ext(e.Name())); !e.IsDir() && (ending == ".yaml" || ending == ".yml") && !strings.HasPrefix(e.Name(), ".") {
			paths = append(paths, filepath.Join(l.Folder(s), e.Name()))
		}
	}
	return paths
}

// Holds tells whether a file is one of those on a shelf, however its path is spelt.
func (l Library) Holds(s Shelf, path string) bool {
	file, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(l.files(s), func(own string) bool {
		info, err := os.Stat(own)
		return err == nil && os.SameFile(file, info)
	})
}

// Scenario is a file on the shelf. Either it loads, or Err says why not.
type Scenario struct {
	Path string
	*lessons.Scenario
	Err error
}

// ID stands for the file where a lesson has its id, as in a course or a stored run.
func (s Scenario) ID() string { return filepath.Base(s.Path) }

// Scenarios reads them all, in the order of their file names.
func (l Library) Scenarios() (all []Scenario) {
	for _, path := range l.files(Scenarios) {
		s, err := lessons.Open(path, lessons.Variant{})
		all = append(all, Scenario{path, s, err})
	}
	return all
}

// Line is a file on the shelf. Either it loads, or Err says why not.
type Line struct {
	Path string
	Data []byte
	*line.Line
	Err error
}

// Lines reads them all, in the order of their file names.
func (l Library) Lines() (all []Line) {
	for _, path := range l.files(Lines) {
		all = append(all, ReadLine(path))
	}
	return all
}

// ReadLine reads a line file, on the shelf or elsewhere.
func ReadLine(path string) Line {
	l := Line{Path: path}
	if l.Data, l.Err = read(path); l.Err == nil {
		l.Line, l.Err = lessons.ParseLine(path, l.Data)
	}
	return l
}

func read(path string) ([]byte, error) {
	data, cause := yamlfile.ReadFile(path)
	if cause != nil {
		return nil, lessons.Problems{{File: path, Cause: *cause}}
	}
	return data, nil
}

// FreePath names a new file after a title, and makes the shelf if it is missing.
func (l Library) FreePath(s Shelf, title string) (string, error) {
	if err := os.MkdirAll(l.Folder(s), 0o750); err != nil {
		return "", store.Explain(l.Folder(s), err)
	}
	name := FileName(title)
	for n := 2; ; n++ {
		path := filepath.Join(l.Folder(s), name+".yaml")
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
			return path, nil
		} else if err != nil {
			return "", store.Explain(path, err)
		}
		name = FileName(title) + " " + strconv.Itoa(n)
	}
}

// Add puts a new file on a shelf, and gives its path.
func (l Library) Add(s Shelf, title string, data []byte) (string, error) {
	path, err := l.FreePath(s, title)
	if err == nil {
		err = store.Explain(path, safefile.Write(path, data))
	}
	return path, err
}

var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d|)$`)

// FileName makes of any words a name that every system allows, without an ending.
func FileName(words string) string {
	const longest = 60
	parts := strings.FieldsFunc(words, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' })
	letters := []rune(strings.Join(slices.DeleteFunc(parts, func(p string) bool { return strings.Trim(p, "-") == "" }), " "))
	name := strings.Trim(string(letters[:min(len(letters), longest)]), " -")
	if deviceName.MatchString(name) {
		name += "_"
	}
	return name
}
