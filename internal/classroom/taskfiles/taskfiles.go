// Package taskfiles keeps the scenarios of a class's tasks. Host and seat both know them by the digest of their files.
package taskfiles

import (
	"encoding/json"

	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/lessons"
)

// Entries is where a journal holds the files.
const Entries journal.Kind[json.RawMessage] = "files"

// Opened is a scenario with the JSON of its files.
type Opened struct {
	JSON     []byte
	Scenario *lessons.Scenario
}

// Open reads the JSON of a scenario's files.
func Open(data []byte) (digest string, s Opened, err error) {
	var files lessons.Files
	if err = json.Unmarshal(data, &files); err == nil {
		s.Scenario, err = files.Open()
	}
	s.JSON = data
	return trust.Digest(data), s, err
}

// Load adds the scenarios of a journal to a map. It leaves out what this version
// cannot open, so that the rest of the class goes on.
func Load(j *journal.Journal, byDigest map[string]Opened) error {
	all, err := Entries.All(j)
	for _, data := range all {
		if digest, s, err := Open(data); err == nil {
			byDigest[digest] = s
		}
	}
	return err
}
