package store

import (
	"database/sql"
	"encoding/json"

	"bogenschnell/internal/group"
)

// SaveHomework keeps what an instructor sets a group, or changes it.
func (db *DB) SaveHomework(g group.ID, h group.Homework) error {
	h.Names = nil
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("INSERT OR REPLACE"+intoHomework, h.ID, g, h.Set.UnixMilli(), asJSON(h))
		return err
	})
}

const intoHomework = " INTO homework VALUES (?, ?, ?, ?)"

// SetHomework is a homework with the group that it was set for.
type SetHomework struct {
	group.Homework
	For group.ID
}

func (db *DB) setHomework(g group.ID, id group.Occasion) ([]SetHomework, error) {
	if db.predatesGroups() {
		return nil, nil
	}
	all, err := collect(func(rows *sql.Rows, h *SetHomework) error {
		var about []byte
		if err := rows.Scan(&h.For, &about); err != nil {
			return err
		}
		return db.damagedIf(json.Unmarshal(about, &h.Homework))
	})(db.sql.Query("SELECT group_id, about FROM homework WHERE group_id = ? OR id = ? ORDER BY set_at DESC, rowid DESC", g, id))
	return all, db.explain(err)
}

// HomeworkOf lists what a group has been set, the latest first.
func (db *DB) HomeworkOf(g group.ID) ([]SetHomework, error) { return db.setHomework(g, "") }

// Homework finds one that was set on this computer. It is nil if there is none.
func (db *DB) Homework(id group.Occasion) (*SetHomework, error) {
	found, err := db.setHomework(0, id)
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], err
}

// forgetNames takes the members' names out of the copies that people of this computer have of some homework, whose ids follow.
const forgetNames = "UPDATE received_homework SET about = json_remove(about, '$.names') WHERE id IN "

// DeleteHomework forgets its tasks. The runs that were handed in stay with their members.
func (db *DB) DeleteHomework(id group.Occasion) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("DELETE FROM homework WHERE id = ?1;"+forgetNames+"(?1)", id)
		return err
	})
}

// HandedInByMember is [DB.HandedIn] for each member of a group, whatever they were called then.
func (db *DB) HandedInByMember(g group.ID, o group.Occasion) (map[group.MemberID][]group.Entry, error) {
	entries, err := db.HandedIn(o)
	if err != nil {
		return nil, err
	}
	owners := map[string]group.MemberID{}
	_, err = collect(func(rows *sql.Rows, run *string) error {
		var member group.MemberID
		err := rows.Scan(run, &member)
		owners[*run] = member
		return err
	})(db.sql.Query(`SELECT runs.id, member FROM hand_ins CROSS JOIN runs USING (seq) CROSS JOIN outcomes USING (seq)
		CROSS JOIN members m ON m.id = member WHERE occasion = ? AND group_id = ?`, o, g))
	byMember := map[group.MemberID][]group.Entry{}
	for _, e := range entries {
		if m := owners[e.ID]; m != 0 {
			byMember[m] = append(byMember[m], e)
		}
	}
	return byMember, db.explain(err)
}
