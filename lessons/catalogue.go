package lessons

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

// catalogueFiles holds catalogue/NUMBER-ID.yaml. The numbers give the order of the course.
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

// Catalogue loads the built-in lessons in the order of the course, each in its
// default variant. Use [Open] with a lesson's ID for another.
func Catalogue() ([]*Scenario, error) {
	var all []*Scenario
	for _, id := range lessonIDs() {
		s, err := Open(id, Variant{})
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

// Course loads the lessons that are offered in a variant, in their order.
func Course(v Variant) ([]*Scenario, error) {
	all, err := Catalogue()
	var course []*Scenario
	for _, s := range all {
		if !slices.Contains(s.Variants, v) {
			continue
		}
		if s, err = Open(s.ID, v); err != nil {
			return nil, err
		}
		course = append(course, s)
	}
	return course, err
}
