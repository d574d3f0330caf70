package library

import (
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
)

const courseFormat = 1

// Course is exercises in an order. Either it loads, or Err says why not.
type Course struct {
	Path  string // empty until it is saved
	Title string
	Items []string // the ids of lessons, and the names of files on the shelf of scenarios
	Err   error
}

// Courses reads them all, in the order of their file names.
func (l Library) Courses() (all []Course) {
	for _, path := range l.files(Courses) {
		all = append(all, ReadCourse(path))
	}
	return all
}

// ReadCourse reads a course file, on the shelf or elsewhere.
func ReadCourse(path string) Course {
	data, err := read(path)
	if err != nil {
		return Course{Path: path, Err: err}
	}
	var log yamlfile.Log
	m := yamlfile.Parse(path, data, &log).Map("format", "title", "lessons")
	if format := m.Need("format"); format.Int(1, 1<<20) > courseFormat {
		format.Complain("format-too-new")
	}
	c := Course{Path: path, Title: m.Need("title").Text()}
	for _, item := range m.Get("lessons").OneOrMore() {
		c.Items = append(c.Items, item.Text())
	}
	c.Err = log.Err()
	return c
}

// SaveCourse writes a course to its file, or to a new one.
func (l Library) SaveCourse(c *Course) (err error) {
	var items []yamlfile.Tree
	for _, id := range c.Items {
		items = append(items, yamlfile.Word(id))
	}
	data := yamlfile.Tree{}.With("format", yamlfile.Word("1")).With("title", yamlfile.Word(c.Title)).With("lessons", yamlfile.ListOf(items...)).YAML()
	if c.Path != "" {
		return store.Explain(c.Path, safefile.Write(c.Path, data))
	}
	path, err := l.Add(Courses, c.Title, data)
	if err == nil {
		c.Path = path
	}
	return err
}
