package lessons

import "bogenschnell/internal/yamlfile"

// Files is all that a scenario was read from. It can be stored or sent as JSON,
// and gives the same scenario after its lesson, line or file has changed.
type Files struct {
	Name        string  `json:"name"`         // of the scenario file, without its folder
	ID          string  `json:"id,omitempty"` // of a built-in lesson
	Variant     Variant `json:"variant"`
	Scenario    []byte  `json:"scenario"`
	Line        []byte  `json:"line,omitempty"` // nil if the scenario file holds it
	LineBuiltIn bool    `json:"line_built_in,omitempty"`
}

// Files gives what the scenario was read from.
func (s *Scenario) Files() Files { return s.files }

// Open loads the scenario again. It never reads from the disk, so it is safe for what another computer sent.
func (f Files) Open() (*Scenario, error) {
	r := scenarioReader{log: &yamlfile.Log{}, variant: f.Variant, file: f.Name, files: f, offline: true}
	return r.load(f.Scenario)
}
