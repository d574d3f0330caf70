package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"iter"

	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// ErrNoRun is the error for an id that no stored run has.
var ErrNoRun = errors.New("no such run")

// Save stores a run, unless one with its id is there. When it returns, the run is on the disk.
func (db *DB) Save(r *record.Run) error {
	packed, err := r.Pack() // before the file is locked, since it takes longer than the writing
	if err != nil {
		return err
	}
	return db.write(func(tx *sql.Tx) error { return save(tx, r, packed) })
}

func save(tx *sql.Tx, r *record.Run, packed []byte) error {
	if fresh, err := insert(tx, r, packed); err != nil || !fresh {
		return err
	}
	return subjectOf(r).updateStanding(tx)
}

func saveAll(tx *sql.Tx, runs iter.Seq2[*record.Run, error]) (added int, err error) {
	touched := map[subject]bool{}
	for r, err := range runs {
		var packed []byte
		var fresh bool
		if err == nil {
			packed, err = r.Pack()
		}
		if err == nil {
			fresh, err = insert(tx, r, packed)
		}
		if err != nil {
			return 0, err
		}
		if fresh {
			added++
			touched[subjectOf(r)] = true
		}
	}
	for s := range touched {
		if err := s.updateStanding(tx); err != nil {
			return 0, err
		}
	}
	return added, nil
}

func insert(tx *sql.Tx, r *record.Run, packed []byte) (fresh bool, err error) {
	summary, err := json.Marshal(r.Summary)
	if err != nil {
		return false, err
	}
	var seq int64
	err = tx.QueryRow("INSERT INTO runs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING RETURNING seq",
		r.ID, r.Trainee, r.Finished.UnixMilli(), r.Variant.Vehicle, r.Variant.Edition, r.Lesson, r.Mode, r.Score, r.Passed, string(summary),
		asJSON(group.CasesOf(r))).Scan(&seq)
	if errors.Is(err, sql.ErrNoRows) {
		return false, nil
	}
	if err == nil {
		_, err = tx.Exec("INSERT INTO records VALUES (?, ?)", seq, packed)
	}
	return true, err
}

// Run reads the whole of a run.
func (db *DB) Run(id string) (*record.Run, error) {
	packed, err := db.packed(id)
	if err != nil {
		return nil, err
	}
	r, err := record.Unpack(packed)
	if err != nil && !errors.Is(err, record.ErrTooNew) {
		err = &Error{db.path, Damaged, err}
	}
	return r, db.explain(err)
}

func (db *DB) packed(id string) (packed []byte, err error) {
	err = db.sql.QueryRow("SELECT packed FROM records JOIN runs USING (seq) WHERE id = ?", id).Scan(&packed)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, ErrNoRun
	}
	return packed, db.explain(err)
}

func (db *DB) summaries(rows *sql.Rows, err error) ([]record.Summary, error) {
	all, err := collect(func(rows *sql.Rows, s *record.Summary) error {
		return db.scanJSON(rows, func(data []byte) error { return json.Unmarshal(data, s) })
	})(rows, err)
	return all, db.explain(err)
}

func (db *DB) scanJSON(rows *sql.Rows, decode func([]byte) error) error {
	var data []byte
	if err := rows.Scan(&data); err != nil {
		return err
	}
	return db.damagedIf(decode(data))
}

// damagedIf takes the error of decoding what was stored.
func (db *DB) damagedIf(err error) error {
	if err != nil {
		return &Error{db.path, Damaged, err}
	}
	return nil
}

// Runs lists the runs of a person, or of all if the name is empty, the oldest first.
func (db *DB) Runs(trainee string) ([]record.Summary, error) {
	return db.summaries(db.sql.Query("SELECT summary FROM runs WHERE ?1 IN ('', trainee) ORDER BY finished, seq", trainee))
}

// History lists some runs of a person, the newest first.
func (db *DB) History(trainee string, skip, most int) ([]record.Summary, error) {
	return db.summaries(db.sql.Query("SELECT summary FROM runs WHERE trainee = ? ORDER BY finished DESC, seq DESC LIMIT ? OFFSET ?", trainee, most, skip))
}

// Exams lists the latest exams of a person in a variant, the newest first.
func (db *DB) Exams(trainee string, v lessons.Variant, most int) ([]record.Summary, error) {
	return db.summaries(db.sql.Query(`SELECT summary FROM runs WHERE trainee = ? AND vehicle = ? AND edition = ? AND mode = ?
		ORDER BY finished DESC, seq DESC LIMIT ?`, trainee, v.Vehicle, v.Edition, record.Exam, most))
}

// LastCheckRide reads the latest of a person in a variant, or gives nil.
func (db *DB) LastCheckRide(trainee string, v lessons.Variant) (*record.Run, error) {
	found, err := db.summaries(db.sql.Query(`SELECT summary FROM runs WHERE trainee = ? AND vehicle = ? AND edition = ? AND lesson = ''
		AND summary ->> 'check_ride' ORDER BY finished DESC, seq DESC LIMIT 1`, trainee, v.Vehicle, v.Edition))
	if len(found) == 0 {
		return nil, err
	}
	return db.Run(found[0].ID)
}
