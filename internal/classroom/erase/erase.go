// Package erase deletes from a data folder for good: from the database, and from the journals of classes and seats.
// Nothing is deleted while a class runs from that folder.
package erase

import (
	"slices"
	"time"

	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// Folder is a data folder with its open database.
type Folder struct {
	Path string
	DB   *store.DB
}

// Member is [store.DB.DeleteMember] for the whole folder.
func (f Folder) Member(g group.ID, m group.Member) error {
	return f.erase(func(name string, _ time.Time) bool { return m.IsCalled(name) }, func() error { return f.DB.DeleteMember(g, m) })
}

// Group is [store.DB.DeleteGroup] for the whole folder.
func (f Folder) Group(g group.ID) error {
	members, err := f.DB.Members(g)
	if err != nil {
		return err
	}
	return f.erase(func(name string, _ time.Time) bool {
		return slices.ContainsFunc(members, func(m group.Member) bool { return m.IsCalled(name) })
	}, func() error { return f.DB.DeleteGroup(g) })
}

// Older is [store.DB.DeleteOlder] for the whole folder.
func (f Folder) Older(before time.Time) error {
	return f.erase(func(_ string, at time.Time) bool { return at.Before(before) }, func() error { return f.DB.DeleteOlder(before) })
}

func (f Folder) erase(deletes func(name string, at time.Time) bool, change func() error) error {
	if err := host.WithoutJournal(f.Path, f.DB, deletes, change); err != nil {
		return err
	}
	return seat.Forget(f.Path, deletes)
}
