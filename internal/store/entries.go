package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"time"

	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

// HandIn stores a graded run with how it came, and gives it to the group's member of its trainee's name, who is added
// if need be. The group may be 0. It reports false if the occasion has the run already. All is on the disk when it returns.
func (db *DB) HandIn(g group.ID, r *record.Run, how group.HandIn) (fresh bool, err error) {
	packed, err := r.Pack()
	if err != nil {
		return false, err
	}
	err = db.write(func(tx *sql.Tx) error {
		if err := save(tx, r, packed); err != nil {
			return err
		}
		if fresh, err = noteHandIn(tx, r.ID, how); err != nil || g == 0 {
			return err
		}
		return db.giveRun(tx, g, r.Trainee, r.ID)
	})
	return fresh && err == nil, err
}

func noteHandIn(tx *sql.Tx, run string, how group.HandIn) (fresh bool, err error) {
	result, err := tx.Exec("INSERT OR IGNORE INTO hand_ins SELECT ?, seq, ? FROM runs WHERE id = ?", how.Occasion, asJSON(how), run)
	if err != nil {
		return false, err
	}
	added, err := result.RowsAffected()
	return added > 0, err
}

// giveRun gives a stored run to a member, unless the group has it already or has been deleted.
func (db *DB) giveRun(tx *sql.Tx, g group.ID, name, run string) error {
	var wanted bool
	err := tx.QueryRow(`SELECT EXISTS (SELECT 1 FROM groups WHERE id = ?1) AND NOT EXISTS (SELECT 1 FROM runs
		CROSS JOIN outcomes USING (seq) CROSS JOIN members m ON m.id = member WHERE runs.id = ?2 AND group_id = ?1)`, g, run).Scan(&wanted)
	if err != nil || !wanted {
		return err
	}
	member, _, errMember := addMember(tx, g, group.Member{Name: name})
	entries, errEntries := db.entries(tx.Query(entryQuery+" WHERE id = ?", run))
	if err := errors.Join(errMember, errEntries); err != nil {
		return err
	}
	for _, e := range entries {
		for _, t := range e.Cases {
			if _, err := tx.Exec("INSERT OR IGNORE INTO outcomes SELECT ?, ?, ?, seq, finished, vehicle, edition FROM runs WHERE id = ?",
				member, t.Case, e.Outcome(t), run); err != nil {
				return err
			}
		}
	}
	return nil
}

// entryQuery takes a run's first hand-in, so that handing it in again cannot wash off its marks.
const entryQuery = `SELECT summary, cases, coalesce((SELECT about FROM hand_ins h WHERE h.seq = runs.seq ORDER BY h.rowid LIMIT 1), '{}') FROM runs`

func (db *DB) entries(rows *sql.Rows, err error) ([]group.Entry, error) {
	all, err := collect(func(rows *sql.Rows, e *group.Entry) error {
		var summary, cases, handIn []byte
		if err := rows.Scan(&summary, &cases, &handIn); err != nil {
			return err
		}
		return db.damagedIf(errors.Join(json.Unmarshal(summary, &e.Summary), json.Unmarshal(cases, &e.Cases), json.Unmarshal(handIn, &e.HandIn)))
	})(rows, err)
	return all, db.explain(err)
}

// Entries lists all runs of a member, of any time and variant, the oldest first. Their Trainee is the name as it was typed then.
func (db *DB) Entries(m group.MemberID) ([]group.Entry, error) {
	return db.entries(db.sql.Query(entryQuery+" WHERE seq IN (SELECT seq FROM outcomes WHERE member = ?) ORDER BY finished, seq", m))
}

// EntriesAt is [DB.Entries] for one case.
func (db *DB) EntriesAt(m group.MemberID, c group.Case) ([]group.Entry, error) {
	return db.entries(db.sql.Query(entryQuery+" WHERE seq IN (SELECT seq FROM outcomes WHERE member = ? AND case_id = ?) ORDER BY finished, seq", m, c))
}

// HandedIn lists the runs of a class or another occasion, in the order of their arrival.
func (db *DB) HandedIn(o group.Occasion) ([]group.Entry, error) {
	return db.entries(db.sql.Query("SELECT summary, cases, about FROM hand_ins h JOIN runs USING (seq) WHERE occasion = ? ORDER BY h.rowid", o))
}

// Table sums up a group's runs for the period that it has at a moment.
func (db *DB) Table(g group.Group, now time.Time) (*group.Table, error) {
	members, err := db.Members(g.ID)
	if err != nil {
		return nil, err
	}
	period := g.PeriodAt(now)
	first, after := period.Bounds()
	const usualCounts = 200 // of one member; growing the list would take a quarter of the time
	counts := make([]group.Count, 0, usualCounts*len(members))
	var n group.Count
	var latest int64
	_, err = collect(func(rows *sql.Rows, _ *struct{}) error {
		err := rows.Scan(&n.Member, &n.Case, &n.Outcome, &n.Runs, &latest)
		n.Latest = time.UnixMilli(latest)
		counts = append(counts, n)
		return err
	})(db.sql.Query(`SELECT member, case_id, outcome, count(*), max(finished) FROM outcomes
		WHERE member IN (SELECT id FROM members WHERE group_id = ?1) AND finished >= ?2 AND finished < ?3 AND (?4 = '' OR vehicle = ?4 AND edition = ?5)
		GROUP BY member, case_id, outcome`, g.ID, first.UnixMilli(), after.UnixMilli(), g.Variant.Vehicle, g.Variant.Edition))
	if err != nil {
		return nil, db.explain(err)
	}
	return group.NewTable(g, period, members, counts), nil
}
