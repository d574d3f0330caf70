package store

import (
	"database/sql"
	"errors"
	"slices"
	"time"

	"bogenschnell/internal/group"
)

// erase is write for what must be gone for good. SQLite overwrites what it deletes, but a page
// may hold stale copies of rows that once moved away from it, so the file is then built anew.
func (db *DB) erase(change func(*sql.Tx) error) error {
	if err := db.write(change); err != nil {
		return err
	}
	_, err := db.sql.Exec("VACUUM")
	return db.explain(err)
}

// deleteRuns deletes those that meet a condition, and works out anew the standings that rested on them.
func deleteRuns(tx *sql.Tx, condition string, arguments ...value) error {
	subjects, err := collect(func(rows *sql.Rows, s *subject) error {
		return rows.Scan(&s.trainee, &s.variant.Vehicle, &s.variant.Edition, &s.lesson)
	})(tx.Query("DELETE FROM runs WHERE "+condition+" RETURNING trainee, vehicle, edition, lesson", arguments...))
	done := map[subject]bool{}
	for _, s := range subjects {
		if err == nil && !done[s] {
			done[s], err = true, s.updateStanding(tx)
		}
	}
	return err
}

// ownRun holds for what a person of this computer has driven for themselves, and has not handed in.
const ownRun = "(trainee IN (SELECT name FROM people) AND NOT EXISTS (SELECT 1 FROM hand_ins h WHERE h.seq = runs.seq))"

// DeleteMember removes a member for good, with their runs and their name in the group's classes. If no other
// group has a member of that name, so go the runs and classes that belong to no group. What another group
// has too stays, as do the own runs of a person of this computer.
func (db *DB) DeleteMember(g group.ID, m group.Member) error {
	return db.erase(func(tx *sql.Tx) error { return db.deleteMember(tx, g, m) })
}

func (db *DB) deleteMember(tx *sql.Tx, g group.ID, m group.Member) error {
	err := deleteRuns(tx, `seq IN (SELECT seq FROM outcomes WHERE member = ?1) AND NOT `+ownRun+`
		AND NOT EXISTS (SELECT 1 FROM outcomes o WHERE o.seq = runs.seq AND member != ?1)`, m.ID)
	if err != nil {
		return err
	}
	var elsewhere bool
	err = tx.QueryRow("SELECT count(*) > 0 FROM spellings WHERE member != ?1 AND key IN (SELECT key FROM spellings WHERE member = ?1)", m.ID).Scan(&elsewhere)
	if err == nil {
		_, err = tx.Exec("DELETE FROM members WHERE id = ?2;"+forgetNames+"(SELECT id FROM homework WHERE group_id = ?1)", g, m.ID)
	}
	if err == nil && !elsewhere {
		err = deleteLooseRuns(tx, m)
	}
	if err != nil {
		return err
	}
	classes, err := db.classes(tx)
	for _, c := range classes {
		if (c.Group == g || c.Group == 0 && !elsewhere) && slices.ContainsFunc(c.Trainees, m.IsCalled) {
			c.Trainees = slices.DeleteFunc(c.Trainees, m.IsCalled)
			_, failure := tx.Exec("UPDATE classes SET about = ? WHERE id = ?", asJSON(c.Class), c.ID)
			err = errors.Join(err, failure)
		}
	}
	return err
}

// deleteLooseRuns takes those under a member's names that are in no group.
func deleteLooseRuns(tx *sql.Tx, m group.Member) error {
	names, err := collect(func(rows *sql.Rows, name *string) error { return rows.Scan(name) })(tx.Query("SELECT DISTINCT trainee FROM runs"))
	for _, name := range names {
		if err == nil && m.IsCalled(name) {
			err = deleteRuns(tx, "trainee = ? AND NOT "+ownRun+" AND NOT EXISTS (SELECT 1 FROM outcomes o WHERE o.seq = runs.seq)", name)
		}
	}
	return err
}

// DeleteGroup removes a group for good, with its classes, and each member as [DB.DeleteMember] does.
func (db *DB) DeleteGroup(g group.ID) error {
	return db.erase(func(tx *sql.Tx) error {
		members, err := membersOf(tx, g)
		for _, m := range members {
			if err == nil {
				err = db.deleteMember(tx, g, m)
			}
		}
		if err == nil {
			_, err = tx.Exec("DELETE FROM groups WHERE id = ?", g)
		}
		return err
	})
}

const olderRun = "finished < ?1 AND NOT " + ownRun

// CountOlder tells how many runs [DB.DeleteOlder] would delete.
func (db *DB) CountOlder(before time.Time) (runs int, err error) {
	err = db.sql.QueryRow("SELECT count(*) FROM runs WHERE "+olderRun, before.UnixMilli()).Scan(&runs)
	return runs, db.explain(err)
}

// DeleteOlder removes for good the runs, classes and homework from before a moment, of all groups and of none. The members stay.
// So do the own runs of the people of this computer, but no group has them any longer.
func (db *DB) DeleteOlder(before time.Time) error {
	return db.erase(func(tx *sql.Tx) error {
		err := deleteRuns(tx, olderRun, before.UnixMilli())
		if err == nil {
			_, err = tx.Exec(`DELETE FROM outcomes WHERE finished < ?1;
				DELETE FROM classes WHERE started < ?1 AND id NOT IN (SELECT occasion FROM hand_ins);
				DELETE FROM homework WHERE about ->> 'due' < ?2 AND id NOT IN (SELECT occasion FROM hand_ins)`, before.UnixMilli(), group.DayOf(before))
		}
		return err
	})
}
