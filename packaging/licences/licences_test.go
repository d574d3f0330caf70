package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/goregular"
)

// listLicences runs the program on a module whose package "gl" is linked, holds C code and embeds a font.
func listLicences(t *testing.T, without string, extras ...string) (string, error) {
	files := fstest.MapFS{
		"LICENSE":            {Data: []byte("terms of the module\r\n")},
		"NOTICE.txt":         {Data: []byte("terms of the module\n")},
		"gl/license.go":      {Data: []byte("package gl")},
		"gl/c/COPYING":       {Data: []byte("terms of the C code")},
		"gl/a/fonts/OFL.txt": {Data: []byte("terms of the font")},
		"gl/a/fonts/Go.ttf":  {Data: goregular.TTF},
		"unused/LICENSE":     {Data: []byte("terms of what is not linked")},
	}
	for name := range strings.FieldsSeq(without) {
		delete(files, name)
	}
	root := filepath.Join(t.TempDir(), "private-folder")
	if err := os.CopyFS(root, files); err != nil {
		t.Fatal(err)
	}
	var list, out bytes.Buffer
	for _, p := range []goPackage{
		{Dir: "standard-library"},
		{filepath.Join(root, "gl"), &goModule{Path: "example.org/m", Version: "v1.2.3", Dir: root}, []string{"gl.go"}, []string{"a/fonts/Go.ttf"}},
	} {
		if err := json.NewEncoder(&list).Encode(p); err != nil {
			t.Fatal(err)
		}
	}
	err := run(&list, extras, &out)
	return out.String(), err
}

func TestWhatIsLinkedIsListedOnce(t *testing.T) {
	page, err := listLicences(t, "", "Our own=../../LICENSE")
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]int{
		"example.org/m v1.2.3: LICENSE\nexample.org/m v1.2.3: NOTICE.txt\n": 1,
		"terms of the module": 1, "terms of the C code": 1, "terms of the font": 1,
		"Go.ttf Copyright (c) 2016 by Bigelow & Holmes": 1, "Our own": 1, "MIT License": 1,
		"not linked": 0, "package gl": 0, "private-folder": 0,
	} {
		if got := strings.Count(page, part); got != want {
			t.Errorf("%q comes %d times in:\n%s", part, got, page)
		}
	}
}

func TestAMissingLicenceFails(t *testing.T) {
	for _, c := range []struct{ without, extra, want string }{
		{"LICENSE NOTICE.txt", "Our own=../../LICENSE", "example.org/m has no licence"},
		{"gl/a/fonts/OFL.txt", "Our own=../../LICENSE", "beside Go.ttf"},
		{"", "Runtime=nowhere", "Runtime"},
	} {
		if page, err := listLicences(t, c.without, c.extra); err == nil || !strings.Contains(err.Error(), c.want) || page != "" {
			t.Errorf("%+v: %v", c, err)
		}
	}
}
