// Package store keeps what the program remembers between starts.
package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
)

const settingsFormat = 1

// Settings is what was last chosen on the home screen. A zero field means the default.
type Settings struct {
	Format   int            `json:"format"`
	Language text.Language  `json:"language,omitempty"`
	Vehicle  string         `json:"vehicle,omitempty"`
	Edition  engine.Edition `json:"edition,omitempty"`
}

// SettingsPath is the file in a data folder, or in the user's own if that is empty.
func SettingsPath(folder string) string {
	if folder == "" {
		base, err := os.UserConfigDir()
		if err != nil {
			base = os.TempDir()
		}
		folder = filepath.Join(base, "bogenschnell")
	}
	return filepath.Join(folder, "settings.json")
}

// LoadSettings gives the defaults if there is no file, and with an error if it cannot be used.
func LoadSettings(folder string) (Settings, error) {
	data, err := os.ReadFile(SettingsPath(folder))
	if errors.Is(err, fs.ErrNotExist) {
		return Settings{}, nil
	}
	var s Settings
	if err == nil {
		err = json.Unmarshal(data, &s)
	}
	if err == nil && s.Format != settingsFormat {
		err = fmt.Errorf("format %d", s.Format)
	}
	if err != nil {
		return Settings{}, err
	}
	return s, nil
}

// SaveSettings replaces the file in one step. It leaves alone a file that it
// cannot read, which may come from a newer version.
func SaveSettings(folder string, s Settings) error {
	if _, err := LoadSettings(folder); err != nil {
		return err
	}
	s.Format = settingsFormat
	data, err := json.MarshalIndent(s, "", "  ")
	if err != nil {
		return err
	}
	path := SettingsPath(folder)
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), "settings-*.tmp")
	if err != nil {
		return err
	}
	_, err = draft.Write(append(data, '\n'))
	if err = errors.Join(err, draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name()) // the first error is the one to tell
	}
	return err
}
