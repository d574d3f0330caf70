package lessons

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

// catalogueFiles holds catalogue/NUMBER-ID.yaml. The numbers give the order within a chapter.
//
//go:embed catalogue
var catalogueFiles embed.FS

var lessonFiles = sync.OnceValues(func() (ids []string, paths map[string]string) {
	paths = map[string]string{}
	for _, name := range builtInNames(catalogueFiles, "catalogue") {
		_, id, _ := strings.Cut(name, "-")
		ids, paths[id] = append(ids, id), "catalogue/"+name+".yaml"
	}
	return ids, paths
})

func lessonIDs() []string {
	ids, _ := lessonFiles()
	return ids
}

func lessonPath(id string) string {
	_, paths := lessonFiles()
	return paths[id]
}

// Catalogue gives the built-in lessons in the order of the course, each in its
// default variant. Use [Open] with a lesson's ID for another. The scenarios are
// shared, and must not be changed.
func Catalogue() ([]*Scenario, error) {
	all, err := catalogue()
	return slices.Clone(all), err
}

var catalogue = sync.OnceValues(func() ([]*Scenario, error) {
	var all []*Scenario
	for _, id := range lessonIDs() {
		s, err := Open(id, Variant{})
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	chapters := Chapters()
	slices.SortStableFunc(all, func(a, b *Scenario) int { return slices.Index(chapters, a.Chapter) - slices.Index(chapters, b.Chapter) })
	return all, nil
})

// Course lists the lessons that are offered in a variant, in their order. Each
// is loaded in its default variant.
func Course(v Variant) ([]*Scenario, error) {
	all, err := Catalogue()
	return slices.DeleteFunc(all, func(s *Scenario) bool { return !slices.Contains(s.Variants, v) }), err
}

// Source is the file of a built-in lesson, for an instructor to copy and change.
func Source(id string) (data []byte, found bool) {
	data, err := catalogueFiles.ReadFile(lessonPath(id))
	return data, err == nil
}
