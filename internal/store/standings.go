package store

import (
	"database/sql"
	"encoding/json"
	"time"

	"bogenschnell/internal/record"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// subject is what a standing is kept for.
type subject struct {
	trainee string
	variant lessons.Variant
	lesson  string
}

func subjectOf(r *record.Run) subject { return subject{r.Trainee, r.Variant, r.Lesson} }

// updateStanding goes through all runs, since an import may bring older ones.
func (s subject) updateStanding(tx *sql.Tx) error {
	if s.lesson == "" {
		return nil
	}
	attempts, err := collect(func(rows *sql.Rows, a *study.Attempt) error {
		var finished int64
		err := rows.Scan(&finished, &a.Exam, &a.Score, &a.Passed, &a.Revision)
		a.At = time.UnixMilli(finished).UTC()
		return err
	})(tx.Query(`SELECT finished, mode = ?, score, passed, coalesce(summary ->> 'revision', 0)
		FROM runs WHERE trainee = ? AND vehicle = ? AND edition = ? AND lesson = ? ORDER BY finished, seq`, record.Exam, s.trainee, s.variant.Vehicle, s.variant.Edition, s.lesson))
	if err != nil {
		return err
	}
	if len(attempts) == 0 {
		_, err = tx.Exec("DELETE FROM standings WHERE trainee = ? AND vehicle = ? AND edition = ? AND lesson = ?", s.trainee, s.variant.Vehicle, s.variant.Edition, s.lesson)
		return err
	}
	standing, err := json.Marshal(study.StandingAfter(s.lesson, attempts))
	if err == nil {
		_, err = tx.Exec("INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?, ?)", s.trainee, s.variant.Vehicle, s.variant.Edition, s.lesson, string(standing))
	}
	return err
}

// Standings gives how a person stands in each lesson that they have driven in a variant.
func (db *DB) Standings(trainee string, v lessons.Variant) (study.Standings, error) {
	rows, err := collect(func(rows *sql.Rows, s *study.Standing) error {
		return db.scanJSON(rows, func(data []byte) error { return json.Unmarshal(data, s) })
	})(db.sql.Query("SELECT standing FROM standings WHERE trainee = ? AND vehicle = ? AND edition = ?", trainee, v.Vehicle, v.Edition))
	standings := study.Standings{}
	for _, s := range rows {
		standings[s.Lesson] = s
	}
	return standings, db.explain(err)
}
