package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"time"

	"bogenschnell/internal/group"
)

// KeptClass is a class with the number of its runs.
type KeptClass struct {
	group.Class
	Runs int
}

// Classes lists the kept classes of all groups and of none, the newest first.
func (db *DB) Classes() ([]KeptClass, error) {
	if db.predatesGroups() {
		return nil, nil
	}
	all, err := db.classes(db.sql)
	return all, db.explain(err)
}

func (db *DB) classes(q querier) ([]KeptClass, error) {
	return collect(func(rows *sql.Rows, c *KeptClass) error {
		var about []byte
		if err := rows.Scan(&c.Group, &about, &c.Runs); err != nil {
			return err
		}
		return db.damagedIf(json.Unmarshal(about, &c.Class))
	})(q.Query("SELECT coalesce(group_id, 0), about, (SELECT count(*) FROM hand_ins WHERE occasion = id) FROM classes ORDER BY started DESC"))
}

// RunHandIn is how the run of an id came.
type RunHandIn struct {
	Run string `json:"run"`
	group.HandIn
}

// SaveClass keeps a class as it stands, and notes how runs came that are stored already. Its group gets all of its runs,
// and its trainees as members. A class stays in the first group that it was given to.
func (db *DB) SaveClass(c group.Class, handIns ...RunHandIn) error {
	return db.write(func(tx *sql.Tx) error {
		for _, h := range handIns {
			if _, err := noteHandIn(tx, h.Run, h.HandIn); err != nil {
				return err
			}
		}
		return db.saveClass(tx, c)
	})
}

func (db *DB) saveClass(tx *sql.Tx, c group.Class) error {
	err := tx.QueryRow(`INSERT INTO classes VALUES (?, (SELECT id FROM groups WHERE id = ?), ?, ?)
		ON CONFLICT DO UPDATE SET group_id = coalesce(group_id, excluded.group_id), about = excluded.about RETURNING coalesce(group_id, 0)`,
		c.ID, c.Group, c.Started.UnixMilli(), asJSON(c)).Scan(&c.Group)
	if err != nil || c.Group == 0 {
		return err
	}
	for _, name := range c.Trainees {
		if _, _, err := addMember(tx, c.Group, group.Member{Name: name}); err != nil {
			return err
		}
	}
	_, err = db.giveRuns(tx, c.Group, "seq IN (SELECT seq FROM hand_ins WHERE occasion = ?2)", string(c.ID))
	return err
}

// outsideGroup holds for the runs that group ?1 does not have.
const outsideGroup = "NOT EXISTS (SELECT 1 FROM outcomes o CROSS JOIN members m ON m.id = member WHERE o.seq = runs.seq AND group_id = ?1)"

// giveRuns gives a group the runs that meet a condition, which has the argument as ?2.
func (db *DB) giveRuns(tx *sql.Tx, g group.ID, condition, argument string) (given int, err error) {
	runs, err := collect(func(rows *sql.Rows, r *[2]string) error { return rows.Scan(&r[0], &r[1]) })(
		tx.Query("SELECT trainee, id FROM runs WHERE "+condition+" AND "+outsideGroup+" ORDER BY seq", g, argument))
	for _, r := range runs {
		if err := db.giveRun(tx, g, r[0], r[1]); err != nil {
			return 0, err
		}
	}
	return len(runs), err
}

// Outsider is a name with stored runs that a group does not have.
type Outsider struct {
	Name        string
	Runs        int
	First, Last time.Time
}

// Outsiders lists them by name.
func (db *DB) Outsiders(g group.ID) ([]Outsider, error) {
	all, err := collect(func(rows *sql.Rows, o *Outsider) error {
		var first, last int64
		err := rows.Scan(&o.Name, &o.Runs, &first, &last)
		o.First, o.Last = time.UnixMilli(first), time.UnixMilli(last)
		return err
	})(db.sql.Query("SELECT trainee, count(*), min(finished), max(finished) FROM runs WHERE "+outsideGroup+" GROUP BY trainee ORDER BY trainee COLLATE NOCASE", g))
	return all, db.explain(err)
}

// Adopt gives a group all runs that are stored under some names, and tells how many. A name that no member has becomes one.
func (db *DB) Adopt(g group.ID, names []string) (given int, err error) {
	err = db.write(func(tx *sql.Tx) (err error) {
		for _, name := range names {
			more, failure := db.giveRuns(tx, g, "trainee = ?2", name)
			given, err = given+more, errors.Join(err, failure)
		}
		return err
	})
	return given, err
}
