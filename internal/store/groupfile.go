package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"slices"

	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

// GroupEntry tells a group's file from a person's export. Both have [ExportEnding], and their packed runs in runs/.
const GroupEntry = "group.json"

const groupFormat = 1

type groupManifest struct {
	Format   int              `json:"format"`
	Group    group.Group      `json:"group"`
	Members  []movedMember    `json:"members"`
	Classes  []group.Class    `json:"classes"`
	HandIns  []RunHandIn      `json:"hand_ins"`
	Homework []group.Homework `json:"homework,omitempty"`
}

type movedMember struct {
	group.Member
	Runs []string `json:"runs"` // their ids
}

// ExportGroup writes a group with its members, classes and runs to one file.
func (db *DB) ExportGroup(g group.Group, path string) error {
	m, err := db.manifestOf(g)
	if err != nil {
		return db.explain(err)
	}
	about, err := json.Marshal(m)
	if err != nil {
		return err
	}
	var runs []string
	for _, member := range m.Members {
		runs = append(runs, member.Runs...)
	}
	return writeArchive(path, GroupEntry, about, len(runs), func(i int) ([]byte, error) { return db.packed(runs[i]) })
}

func (db *DB) manifestOf(g group.Group) (m groupManifest, err error) {
	m = groupManifest{Format: groupFormat, Group: g}
	members, errMembers := membersOf(db.sql, g.ID)
	classes, errClasses := db.classes(db.sql)
	homework, errHomework := db.HomeworkOf(g.ID)
	err = errors.Join(errMembers, errClasses, errHomework)
	for _, h := range homework {
		m.Homework = append(m.Homework, h.Homework)
	}
	for _, member := range members {
		runs, failure := collect(func(rows *sql.Rows, id *string) error { return rows.Scan(id) })(
			db.sql.Query("SELECT id FROM runs WHERE seq IN (SELECT seq FROM outcomes WHERE member = ?) ORDER BY seq", member.ID))
		m.Members, err = append(m.Members, movedMember{member, runs}), errors.Join(err, failure)
	}
	for _, c := range classes {
		if c.Group == g.ID {
			m.Classes = append(m.Classes, c.Class)
		}
	}
	if err != nil {
		return m, err
	}
	m.HandIns, err = collect(func(rows *sql.Rows, h *RunHandIn) error {
		var about []byte
		if err := rows.Scan(&h.Run, &about); err != nil {
			return err
		}
		return db.damagedIf(json.Unmarshal(about, &h.HandIn))
	})(db.sql.Query("SELECT id, about FROM hand_ins h JOIN runs USING (seq) WHERE NOT "+outsideGroup+" ORDER BY h.rowid", g.ID))
	return m, err
}

// GroupFile is an open file of a group.
type GroupFile struct {
	manifest groupManifest
	packed   *Exported
}

// OpenGroupFile reads which group a file holds. Close it afterwards.
func OpenGroupFile(path string) (f *GroupFile, err error) {
	f = &GroupFile{}
	if f.packed, err = openArchive(path, GroupEntry, NoGroupFile, func(about []byte) error { return json.Unmarshal(about, &f.manifest) }); f.packed == nil {
		return nil, err
	}
	switch {
	case f.manifest.Format > groupFormat:
		err = &Error{Path: path, Trouble: TooNew}
	case err != nil || !f.manifest.sound():
		err = &Error{path, NoGroupFile, err}
	default:
		return f, nil
	}
	f.Close()
	return nil, err
}

func (m *groupManifest) sound() bool {
	_, err := cleanOrRefuse(m.Group.Name)
	p, plan := m.Group.Period, slices.Compact(slices.Sorted(slices.Values(m.Group.Plan)))
	unsound := func(h group.Homework) bool { return !h.Sound() }
	return err == nil && !slices.ContainsFunc(m.Homework, unsound) && m.Format > 0 && len(plan) == len(m.Group.Plan) && (p == group.Period{} || !p.From.Start().IsZero() && !p.To.Start().IsZero())
}

// Close lets go of the file.
func (f *GroupFile) Close() { f.packed.Close() }

// Contents gives the group's name, and how many members and runs it has.
func (f *GroupFile) Contents() (name string, members, runs int) {
	return f.manifest.Group.Name, len(f.manifest.Members), f.packed.Count()
}

// ImportGroup takes in all of a file or nothing. A group of the same name keeps its plan and settings, and gets what it lacks.
func (db *DB) ImportGroup(f *GroupFile) (group.Group, error) {
	m := &f.manifest
	g, err := db.GroupNamed(m.Group.Name)
	if IsRefusal(err, NoGroup) {
		g = m.Group
	} else if err != nil {
		return g, err
	}
	err = db.write(func(tx *sql.Tx) error {
		if err := saveGroup(tx, &g); err != nil {
			return err
		}
		if _, err := saveAll(tx, f.runs); err != nil {
			return err
		}
		return db.takeInManifest(tx, g.ID, m)
	})
	return g, err
}

func (f *GroupFile) runs(yield func(*record.Run, error) bool) {
	for _, entry := range f.packed.runs {
		r, err := unpackEntry(entry)
		if err == nil {
			r.Trainee, err = cleanOrRefuse(r.Trainee)
		}
		if err != nil && !errors.Is(err, record.ErrTooNew) {
			err = &Error{f.packed.path, NoGroupFile, err}
		}
		if !yield(r, Explain(f.packed.path, err)) {
			return
		}
	}
}

func (db *DB) takeInManifest(tx *sql.Tx, g group.ID, m *groupManifest) error {
	for _, h := range m.HandIns {
		if _, err := noteHandIn(tx, h.Run, h.HandIn); err != nil {
			return err
		}
	}
	for _, member := range m.Members {
		_, _, err := addMember(tx, g, member.Member)
		for _, run := range member.Runs {
			if err == nil {
				err = db.giveRun(tx, g, member.Name, run)
			}
		}
		if err != nil {
			return err
		}
	}
	for _, h := range m.Homework {
		if _, err := tx.Exec("INSERT OR IGNORE"+intoHomework, h.ID, g, h.Set.UnixMilli(), asJSON(h)); err != nil {
			return err
		}
	}
	for _, c := range m.Classes {
		c.Group = g
		if err := db.saveClass(tx, c); err != nil {
			return err
		}
	}
	return nil
}
