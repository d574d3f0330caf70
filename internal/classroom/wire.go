package classroom

import (
	"encoding/json"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

const (
	beatInterval   = time.Second
	statusInterval = 250 * time.Millisecond
	viewInterval   = 50 * time.Millisecond
	// silence is how long a seat may say nothing before it counts as disconnected.
	silence     = 4 * time.Second
	chunkSize   = 64 << 10
	mostPacked  = 4 << 20
	mostCommand = 200 // for one run
)

// knock is a seat's request at the door: first without a secret, for the card,
// then to join, and from then on each second. Its first fields and those of
// the answer must stay, so that all versions can tell each other apart.
type knock struct {
	Secret   string `json:"secret,omitempty"`
	Version  string `json:"version,omitempty"`
	Name     string `json:"name,omitempty"`
	Revision uint64 `json:"revision,omitempty"` // of the orders that it has
	Leave    bool   `json:"leave,omitempty"`
}

type doorAnswer struct {
	Card     *trust.Card   `json:"card,omitempty"`
	Refusal  Trouble       `json:"refusal,omitempty"`
	Version  string        `json:"version"`
	Wait     time.Duration `json:"wait,omitempty"`     // when throttled
	Enrolled bool          `json:"enrolled,omitempty"` // just now, so the connection has yet to gain a seat's rights
	Orders   *orders       `json:"orders,omitempty"`   // unless it has them
}

// orders is all that the host wants of one seat.
type orders struct {
	Revision uint64    `json:"revision"` // it only grows, across restarts too
	Work     work      `json:"work"`
	Dealing  bool      `json:"dealing,omitempty"` // new work is being drawn
	Paused   bool      `json:"paused,omitempty"`
	Watched  bool      `json:"watched,omitempty"`
	Commands []command `json:"commands,omitempty"` // those without an answer
	Over     Trouble   `json:"over,omitempty"`
}

// work is an assignment as it was dealt to one seat.
type work struct {
	Assignment int        `json:"assignment"` // 0 for none
	Title      text.Local `json:"title"`
	Held       bool       `json:"held,omitempty"`
	Tasks      []task     `json:"tasks"`
}

type task struct {
	Files  string      `json:"files"` // their digest
	Seed   uint64      `json:"seed,string"`
	Mode   record.Mode `json:"mode"`
	Lesson string      `json:"lesson,omitempty"`
}

// attempt is one run at one task.
type attempt struct {
	ID         string `json:"id"` // empty for none
	Assignment int    `json:"assignment"`
	Item       int    `json:"item"`
}

type command struct {
	ID      int          `json:"id"`
	Attempt string       `json:"attempt"`
	Command live.Command `json:"command"`
}

type outcome struct {
	ID      int           `json:"id"`
	Time    time.Duration `json:"time"` // of the run
	Refusal text.Local    `json:"refusal,omitempty"`
}

// report is what a seat sends a few times a second.
type report struct {
	Attempt  attempt   `json:"attempt"`
	Status   Status    `json:"status"`
	Outcomes []outcome `json:"outcomes,omitempty"`
}

// filesRequest is answered with the next chunk of their JSON. A short one is the last.
type filesRequest struct {
	Assignment int `json:"assignment"`
	Item       int `json:"item"`
	Offset     int `json:"offset"`
}

// parcel is a chunk of a packed run.
type parcel struct {
	Run      string    `json:"run"`
	Attempt  attempt   `json:"attempt"`
	Outcomes []outcome `json:"outcomes,omitempty"`
	Size     int       `json:"size"`
	Offset   int       `json:"offset"`
	Data     []byte    `json:"data"`
}

type parcelAnswer struct {
	Have    int      `json:"have"`
	Receipt *Receipt `json:"receipt,omitempty"`
}

// Receipt is the host's word that a run is on its disk.
type Receipt struct {
	Score    int         `json:"score"`
	Passed   bool        `json:"passed"`
	Marks    grade.Marks `json:"marks,omitempty"`
	Rejected bool        `json:"rejected,omitempty"` // it is too large or unreadable instead
}

// encode gives nil for a number that is not finite, which the other side drops as unreadable.
func encode[T knock | doorAnswer | orders | report | frame | filesRequest | parcel | parcelAnswer | lessons.Files](message T) []byte {
	data, _ := json.Marshal(message)
	return data
}

// clipped keeps only the known languages, and of each so many letters.
func clipped(words text.Local) text.Local {
	const longest = 300
	short := text.Local{}
	for _, language := range text.Languages() {
		if letters := []rune(words[language]); len(letters) > 0 {
			short[language] = string(letters[:min(len(letters), longest)])
		}
	}
	return short
}
