package wire

import (
	"errors"

	"bogenschnell/assets/text"
	"bogenschnell/internal/version"
)

// Trouble is why something could not be done.
type Trouble string

// What a seat can meet.
const (
	BadAddress   Trouble = "bad-address"
	BadName      Trouble = "bad-name"
	Unreachable  Trouble = "unreachable"
	WrongCode    Trouble = "wrong-code"
	Throttled    Trouble = "throttled"
	Locked       Trouble = "locked"
	Full         Trouble = "full"
	Removed      Trouble = "removed"
	NameTaken    Trouble = "name-taken"
	NotListed    Trouble = "not-listed" // the class has a group, which lacks the name
	OtherVersion Trouble = "other-version"
	Impostor     Trouble = "impostor"
	Ended        Trouble = "ended"
	NotTaken     Trouble = "not-taken" // the host can never take this run
	NoSuchTask   Trouble = "no-such-task"
)

// What a host can meet.
const (
	AlreadyHosting Trouble = "already-hosting"
	StillHosting   Trouble = "still-hosting" // so nothing can be deleted
	CannotListen   Trouble = "cannot-listen"
	CannotAttach   Trouble = "cannot-attach"
	BadCredentials Trouble = "bad-credentials"
	BadRoots       Trouble = "bad-roots"
	BadAssignment  Trouble = "bad-assignment"
	NoSuchSeat     Trouble = "no-such-seat"
)

// Error is a trouble that can be put into the user's words.
type Error struct {
	Trouble Trouble
	About   string   // the address, name, file or version that it concerns
	Cause   error    // may be nil
	Names   []string // to pick from, for NotListed
}

func (e *Error) Error() string { return e.Say(text.In(text.English)) }

func (e *Error) Unwrap() error { return e.Cause }

// Say words the trouble and its remedy.
func (e *Error) Say(t *text.Translator) string {
	detail := ""
	if e.Cause != nil {
		detail = e.Cause.Error()
	}
	return t.T("class.error."+string(e.Trouble), text.String("about", e.About), text.String("detail", detail), text.String("version", version.Number))
}

// TroubleOf gives the trouble of an [Error], and "" for any other error.
func TroubleOf(err error) Trouble {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Trouble
	}
	return ""
}
