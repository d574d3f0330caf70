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
	"bogenschnell/internal/desk/controller"
	"bogenschnell/internal/desk/zusi"
	"bogenschnell/internal/safefile"
)

const settingsFormat = 1

// Settings is what was last chosen at this computer. A zero field means the default.
type Settings struct {
	Format   int            `json:"format"`
	Language text.Language  `json:"language,omitempty"`
	Vehicle  string         `json:"vehicle,omitempty"`
	Edition  engine.Edition `json:"edition,omitempty"`
	Trainee  string         `json:"trainee,omitempty"`

	Volume       *int                `json:"volume,omitempty"`        // in percent
	RunningNoise *int                `json:"running_noise,omitempty"` // in percent, of all sound that is no warning
	Scale        int                 `json:"scale,omitempty"`         // of the window, in percent of its usual size
	FullScreen   bool                `json:"full_screen,omitempty"`
	Maximised    bool                `json:"maximised,omitempty"`
	Keys         map[string][]string `json:"keys,omitempty"` // by action, where they are not the usual ones
	Appearance   Appearance          `json:"appearance,omitempty"`

	Controllers controller.Profiles `json:"controllers,omitempty"`
	Zusi        zusi.Settings       `json:"zusi,omitzero"`
}

// Appearance is whether the screens are light or dark.
type Appearance string

// The appearances. Any other counts as the system's.
const (
	AsSystem Appearance = ""
	Light    Appearance = "light"
	Dark     Appearance = "dark"
)

// SettingsPath is the file in a data folder, or in the user's own if that is empty.
func SettingsPath(folder string) string { return filepath.Join(Folder(folder), "settings.json") }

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
	return safefile.Write(path, append(data, '\n'))
}
