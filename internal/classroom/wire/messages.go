// Package wire is what a host and a seat send each other, and the limits and refusals that both know.
// The JSON is a protocol, and both sides also keep some of it in their journals.
package wire

import (
	"encoding/json"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/group"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// Knock is a seat's request at the door: first without a secret, for the card,
// then to join, and from then on each second. Its first fields and those of
// the answer must stay, so that all versions can tell each other apart.
type Knock struct {
	Secret   string `json:"secret,omitempty"`
	Version  string `json:"version,omitempty"`
	Name     string `json:"name,omitempty"`
	Revision uint64 `json:"revision,omitempty"` // of the orders that it has
	Leave    bool   `json:"leave,omitempty"`
	MayPick  bool   `json:"may_pick,omitempty"` // it would rather be offered the group's names than join under another
}

// DoorAnswer is the host's answer to a [Knock].
type DoorAnswer struct {
	Card     *trust.Card   `json:"card,omitempty"`
	Refusal  Trouble       `json:"refusal,omitempty"`
	Version  string        `json:"version"`
	Wait     time.Duration `json:"wait,omitempty"`     // when throttled
	Enrolled bool          `json:"enrolled,omitempty"` // just now, so the connection has yet to gain a seat's rights
	Orders   *Orders       `json:"orders,omitempty"`   // unless it has them
	Names    []string      `json:"names,omitempty"`    // to pick from, with the refusal NotListed
}

// Orders is all that the host wants of one seat.
type Orders struct {
	Revision uint64    `json:"revision"` // it only grows, across restarts too
	Work     Work      `json:"work"`
	Dealing  bool      `json:"dealing,omitempty"` // new work is being drawn
	Paused   bool      `json:"paused,omitempty"`
	Watched  bool      `json:"watched,omitempty"`
	Commands []Command `json:"commands,omitempty"` // those without an answer
	Over     Trouble   `json:"over,omitempty"`
}

// Work is an assignment as it was dealt to one seat.
type Work struct {
	Assignment int        `json:"assignment"` // 0 for none
	Title      text.Local `json:"title"`
	Held       bool       `json:"held,omitempty"`
	Tasks      []Task     `json:"tasks"`
}

// Task is one run that a seat is to drive.
type Task struct {
	Files  string      `json:"files"` // their digest
	Seed   uint64      `json:"seed,string"`
	Mode   record.Mode `json:"mode"`
	Lesson string      `json:"lesson,omitempty"`
}

// Attempt is one run at one task.
type Attempt struct {
	ID         string `json:"id"` // empty for none
	Assignment int    `json:"assignment"`
	Item       int    `json:"item"`
}

// Command is something that the instructor does to one attempt.
type Command struct {
	ID      int          `json:"id"`
	Attempt string       `json:"attempt"`
	Command live.Command `json:"command"`
}

// Outcome is a seat's answer to a [Command].
type Outcome struct {
	ID      int           `json:"id"`
	Time    time.Duration `json:"time"` // of the run
	Refusal text.Local    `json:"refusal,omitempty"`
}

// Report is what a seat sends a few times a second.
type Report struct {
	Attempt  Attempt   `json:"attempt"`
	Status   Status    `json:"status"`
	Outcomes []Outcome `json:"outcomes,omitempty"`
}

// FilesRequest is answered with the next chunk of their JSON. A short one is the last.
type FilesRequest struct {
	Assignment int `json:"assignment"`
	Item       int `json:"item"`
	Offset     int `json:"offset"`
}

// RunChunk is a chunk of a packed run.
type RunChunk struct {
	Run      string    `json:"run"`
	Attempt  Attempt   `json:"attempt"`
	Outcomes []Outcome `json:"outcomes,omitempty"`
	Size     int       `json:"size"`
	Offset   int       `json:"offset"`
	Data     []byte    `json:"data"`
}

// ChunkAnswer says how many bytes of a run the host has, and in the end gives the receipt.
type ChunkAnswer struct {
	Have    int      `json:"have"`
	Receipt *Receipt `json:"receipt,omitempty"`
}

// Receipt is the host's word that a run is on its disk.
type Receipt struct {
	Score    int         `json:"score"`
	Passed   bool        `json:"passed"`
	Marks    grade.Marks `json:"marks,omitempty"`
	Rejected bool        `json:"rejected,omitempty"` // it is too large or unreadable instead

	Verdict *group.Verdict `json:"verdict,omitempty"` // of the exam that it completes
}

// Encode gives nil for a number that is not finite, which the other side drops as unreadable.
func Encode[T Knock | DoorAnswer | Orders | Report | Frame | FilesRequest | RunChunk | ChunkAnswer | lessons.Files](message T) []byte {
	data, _ := json.Marshal(message)
	return data
}

// Clip keeps only the known languages, and of each so many letters.
func Clip(words text.Local) text.Local {
	const longest = 300
	short := text.Local{}
	for _, language := range text.Languages() {
		if letters := []rune(words[language]); len(letters) > 0 {
			short[language] = string(letters[:min(len(letters), longest)])
		}
	}
	return short
}
