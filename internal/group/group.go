// Package group answers an instructor's question: has each of my drivers shown each case in this period?
// It holds the model and its rules. Package store keeps it, and builds a [Table] from what it has kept.
package group

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"bogenschnell/lessons"
)

// ID names a group within one database.
type ID int64

// Group is the drivers that an instructor trains together. No two groups have names with the same [NameKey].
type Group struct {
	ID         ID              `json:"-"`
	Name       string          `json:"name"`
	Instructor string          `json:"instructor,omitempty"`
	Variant    lessons.Variant `json:"variant"`         // only runs in it count; if it is zero, all do
	Period     Period          `json:"period,omitzero"` // zero for the current year; see [Group.PeriodAt]
	Plan       []Case          `json:"plan"`            // the cases that each member must show, in the order of the table
}

// New is a group with the usual plan of its variant. Made in a year's last two months, its period takes in the next year too.
func New(name string, v lessons.Variant, now time.Time) Group {
	g := Group{Name: name, Variant: v, Plan: UsualPlan(v)}
	if now.Month() >= time.November {
		g.Period = Period{Year(now.Year()).From, Year(now.Year() + 1).To}
	}
	return g
}

// PeriodAt is the group's own period, or else the year of that moment.
func (g *Group) PeriodAt(now time.Time) Period {
	if g.Period == (Period{}) {
		return Year(now.Year())
	}
	return g.Period
}

// Accepts tells whether runs in a variant count for the group.
func (g *Group) Accepts(v lessons.Variant) bool {
	return g.Variant == lessons.Variant{} || g.Variant == v
}

// Require adds a case to the plan, at its place in the course, or takes it out.
func (g *Group) Require(c Case, required bool) {
	g.Plan = slices.DeleteFunc(slices.Clone(g.Plan), func(other Case) bool { return other == c })
	if required {
		g.Plan = append(g.Plan, c)
		sortCases(g.Plan)
	}
}

// MemberID names a member within one database. A person who is in two groups is two members.
type MemberID int64

// Member is one driver in one group. A run finds its member by the [NameKey] of the name or of a spelling.
type Member struct {
	ID        MemberID `json:"-"`
	Name      string   `json:"name"`
	Login     string   `json:"login,omitempty"`     // the user name on a learning platform, or a staff number
	Spellings []string `json:"spellings,omitempty"` // other names that were merged into this one
}

// IsCalled tells whether a name is this member's, in any of its spellings.
func (m *Member) IsCalled(name string) bool {
	key := NameKey(name)
	return NameKey(m.Name) == key || slices.ContainsFunc(m.Spellings, func(s string) bool { return NameKey(s) == key })
}

// SortMembers puts them in the order of a German list of names, with numbers by their value.
func SortMembers(members []Member) {
	order := collate.New(language.German, collate.Numeric)
	slices.SortStableFunc(members, func(a, b Member) int { return order.CompareString(a.Name, b.Name) })
}

// NameKey is the same for names that a reader cannot tell apart by more than their case.
func NameKey(name string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, name)
	return strings.Join(strings.Fields(cases.Fold().String(norm.NFKC.String(visible))), " ")
}
