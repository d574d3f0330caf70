package yamlfile_test

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"bogenschnell/internal/yamlfile"
)

// A copy of a built-in file, such as the one in a stored run, goes through the other parser.
func TestBothParsersReadTheBuiltInFilesAlike(t *testing.T) {
	for _, folder := range []string{"lessons/catalogue", "assets/lines", "assets/vehicles"} {
		names, _ := filepath.Glob("../../" + folder + "/*.yaml")
		if len(names) == 0 {
			t.Fatalf("%s has no files", folder)
		}
		for _, name := range names {
			data, err := os.ReadFile(name)
			var log yamlfile.Log
			fast, careful := yamlfile.ParseBuiltIn(name, data, &log), yamlfile.Parse(name, data, &log)
			if err != nil || log.Err() != nil || !reflect.DeepEqual(fast, careful) {
				t.Errorf("%s is read differently: %v, %v", name, err, log.Err())
			}
		}
	}
}
