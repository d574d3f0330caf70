package classroom

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/store"
)

const mostSeats = 500

// likeness is the same for names that a reader cannot tell apart by more than their case.
func likeness(name string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, name)
	return strings.Join(strings.Fields(cases.Fold().String(norm.NFKC.String(visible))), " ")
}

// cleanName also refuses the characters that turn the text around them.
func cleanName(typed string) (string, bool) {
	name, valid := store.CleanName(typed)
	return name, valid && likeness(name) != "" && !strings.ContainsFunc(name, func(r rune) bool { return unicode.Is(unicode.Bidi_Control, r) })
}

func (h *Host) nameTaken(name string) bool {
	like := likeness(name)
	return slices.ContainsFunc(h.members, func(m *member) bool { return !m.Removed && m.likeness == like })
}

func (h *Host) enrol(c broker.Caller, typed string) (*member, Trouble) {
	name, valid := cleanName(typed)
	switch {
	case h.class.Locked:
		return nil, Locked
	case !valid:
		return nil, BadName
	case h.nameTaken(name):
		return nil, NameTaken
	case len(h.members) >= mostSeats:
		return nil, Full
	}
	m := &member{ID: c.Seat, Name: name, Assignment: h.class.ForAll, Connection: c}
	h.add(m)
	h.touch(m)
	h.toDeal.raise()
	_ = h.note(members.Put(m.ID, m))
	return m, ""
}

// leave frees the name of a seat that has begun nothing.
func (h *Host) leave(m *member) {
	if m == nil {
		return
	}
	m.online, m.attempt, m.status = false, attempt{}, Status{}
	h.changed.raise()
	for _, d := range m.deals {
		if slices.Max(d.Begun) != "" {
			return
		}
	}
	if m.results == 0 && m.upload == nil {
		h.members = slices.DeleteFunc(h.members, func(other *member) bool { return other == m })
		delete(h.byID, m.ID)
		_ = h.note(members.Drop(m.ID))
	}
}

func (h *Host) see(m *member, now time.Time) {
	h.news = h.news || !m.online
	m.heard, m.online = now, true
}
