package cli

import (
	"os"
	"path/filepath"

	"bogenschnell/internal/filekind"
)

// namesAFile tells a file, even a missing one, from a mistyped command: that is a bare word which no file is called.
func namesAFile(argument string) bool {
	if info, err := os.Stat(argument); err == nil && !info.IsDir() {
		return true
	}
	return len(filepath.Ext(argument)) > 1 || argument != "" && filepath.Base(argument) != argument
}

// openFile opens no window for a file that the window would only refuse.
func (p *program) openFile(path string) error {
	_, err := filekind.Of(path)
	if err != nil {
		return err
	}
	launch := p.launch()
	if launch.File, err = filepath.Abs(path); err != nil {
		return err
	}
	return p.OpenWindow(launch)
}
