// Package packaging holds the scripts and files that make the packages. docs/install.md describes them.
package packaging

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"bogenschnell/internal/version"
)

func TestFyneAppTomlHasTheProgramsVersion(t *testing.T) {
	data, err := os.ReadFile("../FyneApp.toml")
	if want := "\nVersion = \"" + version.Number + "\"\n"; err != nil || !strings.Contains(string(data), want) {
		t.Errorf("FyneApp.toml lacks %q: %v", want, err)
	}
}

func TestTheScriptsReadTheProgramsVersion(t *testing.T) {
	got, err := exec.Command("bash", "-c", `source ./common.sh && echo -n "$version"`).CombinedOutput()
	if err != nil || string(got) != version.Number {
		t.Errorf("got %q, %v", got, err)
	}
}
