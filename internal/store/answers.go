package store

import "database/sql"

// Answer is how a person has lately done on one question of the drills.
type Answer struct {
	Question string `json:"question"`
	Streak   int    `json:"streak"` // right answers in a row
	At       int64  `json:"at"`     // of the latest, in Unix milliseconds
}

// Answers lists those of a person.
func (db *DB) Answers(trainee string) ([]Answer, error) {
	answers, err := collect(func(rows *sql.Rows, a *Answer) error { return rows.Scan(&a.Question, &a.Streak, &a.At) })(
		db.sql.Query("SELECT question, streak, at FROM answers WHERE trainee = ? ORDER BY question", trainee))
	return answers, db.explain(err)
}

// SaveAnswer keeps an answer, unless there is a later one to its question.
func (db *DB) SaveAnswer(trainee string, a Answer) error {
	return db.write(func(tx *sql.Tx) error { return saveAnswer(tx, trainee, a) })
}

func saveAnswer(tx *sql.Tx, trainee string, a Answer) error {
	_, err := tx.Exec(`INSERT INTO answers VALUES (?, ?, ?, ?)
		ON CONFLICT DO UPDATE SET streak = excluded.streak, at = excluded.at WHERE excluded.at >= at`, trainee, a.Question, a.Streak, a.At)
	return err
}
