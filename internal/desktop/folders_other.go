//go:build !windows

package desktop

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	userDirsEntry = regexp.MustCompile(`(?m)^[ \t]*XDG_([A-Z]+)_DIR[ \t]*=[ \t]*"((?:\$HOME|/)(?:[^"\\\n]|\\.)*)"`)
	shellEscape   = regexp.MustCompile(`\\(.)`)
)

// systemFolders reads user-dirs.dirs of the XDG user directories. What that does not name has its English name.
func systemFolders() Folders {
	home, err := os.UserHomeDir()
	if err != nil {
		return Folders{}
	}
	named := map[string]string{"DESKTOP": filepath.Join(home, "Desktop"), "DOCUMENTS": filepath.Join(home, "Documents"), "DOWNLOAD": filepath.Join(home, "Downloads")}
	config, _ := os.UserConfigDir()
	data, _ := os.ReadFile(filepath.Join(config, "user-dirs.dirs")) // not every system has one
	for _, entry := range userDirsEntry.FindAllStringSubmatch(string(data), -1) {
		path := shellEscape.ReplaceAllString(entry[2], "$1")
		if rest, inHome := strings.CutPrefix(path, "$HOME"); inHome {
			path = filepath.Join(home, rest)
		}
		if filepath.Clean(path) == filepath.Clean(home) { // which is how a folder is switched off
			path = ""
		}
		named[entry[1]] = path
	}
	return Folders{Home: home, Desktop: named["DESKTOP"], Documents: named["DOCUMENTS"], Downloads: named["DOWNLOAD"]}
}
