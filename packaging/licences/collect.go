package main

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/image/font/sfnt"
)

// goPackage is the part of go list's answer that is needed.
type goPackage struct {
	Dir        string
	Module     *goModule // nil in the standard library
	CgoFiles   []string
	EmbedFiles []string
}

type goModule struct {
	Path, Version, Dir string
	Main               bool
	Replace            *goModule // without a version, it is a folder of the program itself
}

// licence is a file, and a heading that says what it covers.
type licence struct{ name, path string }

var (
	licenceFile = regexp.MustCompile(`(?i)^((un)?licen[cs]e|copying|notice|patents|ofl)\b|^LICENSE_`)
	fontFile    = regexp.MustCompile(`(?i)\.[ot]tf$`)
)

// collect finds the licences of the packages, in the order of their headings.
func collect(packages []goPackage) ([]licence, error) {
	headings := map[string]string{} // by path
	fonts := map[string][]string{}  // by folder
	for _, p := range packages {
		if p.Module == nil || p.Module.Replace != nil && p.Module.Replace.Version == "" {
			continue
		}
		if len(licencesIn(p.Module.Dir)) == 0 {
			return nil, fmt.Errorf("the module %s has no licence file", p.Module.Path)
		}
		for _, folder := range p.folders() {
			for _, path := range licencesIn(folder) {
				headings[path] = p.Module.describe(path)
			}
		}
		for _, name := range p.EmbedFiles {
			if !fontFile.MatchString(name) {
				continue
			}
			path := filepath.Join(p.Dir, name)
			credit, err := creditFont(path)
			if err != nil {
				return nil, fmt.Errorf("the font %s: %w", p.Module.describe(path), err)
			}
			fonts[filepath.Dir(path)] = append(fonts[filepath.Dir(path)], credit)
		}
	}
	var found []licence
	for _, path := range slices.SortedFunc(maps.Keys(headings), func(a, b string) int { return cmp.Compare(headings[a], headings[b]) }) {
		credits := fonts[filepath.Dir(path)]
		delete(fonts, filepath.Dir(path)) // under the folder's first licence is enough
		found = append(found, licence{strings.Join(append([]string{headings[path]}, credits...), "\n"), path})
	}
	return found, nil
}

// folders lists where a licence for a package can lie: in its own folder and those
// above it, beside the files that it embeds, and with the C code below it.
func (p goPackage) folders() []string {
	starts := []string{p.Dir}
	for _, name := range p.EmbedFiles {
		starts = append(starts, filepath.Dir(filepath.Join(p.Dir, name)))
	}
	if len(p.CgoFiles) > 0 {
		entries, _ := os.ReadDir(p.Dir) // go list has just read it
		for _, entry := range entries {
			if entry.IsDir() {
				starts = append(starts, filepath.Join(p.Dir, entry.Name()))
			}
		}
	}
	var folders []string
	if !p.Module.Main { // the program's own licence is a file by itself
		folders = append(folders, p.Module.Dir)
	}
	for _, folder := range starts {
		for ; len(folder) > len(p.Module.Dir); folder = filepath.Dir(folder) {
			folders = append(folders, folder)
		}
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// describe names a file of the module without the folders of this machine.
func (m goModule) describe(path string) string {
	inside := filepath.ToSlash(strings.TrimPrefix(path, m.Dir+string(filepath.Separator)))
	return strings.TrimSpace(m.Path+" "+m.Version) + ": " + inside
}

func licencesIn(folder string) []string {
	entries, _ := os.ReadDir(folder) // the caller complains if there is no licence
	var paths []string
	for _, entry := range entries {
		if !entry.IsDir() && licenceFile.MatchString(entry.Name()) && filepath.Ext(entry.Name()) != ".go" {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

// creditFont gives the copyright line from inside a font, which the text of its licence may lack.
func creditFont(path string) (string, error) {
	if len(licencesIn(filepath.Dir(path))) == 0 {
		return "", fmt.Errorf("no licence file lies beside %s", filepath.Base(path))
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	font, err := sfnt.Parse(data)
	if err != nil {
		return "", err
	}
	copyright, _ := font.Name(nil, sfnt.NameIDCopyright) // then the licence file has it
	return "  " + strings.Join(strings.Fields(filepath.Base(path)+" "+copyright), " "), nil
}
