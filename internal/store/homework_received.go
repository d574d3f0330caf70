package store

import (
	"database/sql"
	"encoding/json"
	"errors"

	"bogenschnell/internal/group"
)

// ReceivedHomework is a homework on a trainee's computer.
type ReceivedHomework struct {
	group.Homework
	Attempts []group.Attempt // in the order in which they began
	Runs     []group.Entry   // of those that ended, each with the index of its task
	Sent     int             // how many of the runs the last file for the instructor held
}

// ReceiveHomework gives a homework to a person. One that they have already keeps its runs, and takes the new date.
func (db *DB) ReceiveHomework(p Person, h group.Homework) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("INSERT INTO received_homework VALUES (?, ?, 0, ?) ON CONFLICT DO UPDATE SET about = excluded.about", p.Name, h.ID, asJSON(h))
		return errors.Join(err, addPerson(tx, p))
	})
}

// ReceivedHomework lists a person's, by the day on which they are due.
func (db *DB) ReceivedHomework(trainee string) ([]ReceivedHomework, error) {
	if db.predatesGroups() {
		return nil, nil
	}
	all, err := collect(func(rows *sql.Rows, h *ReceivedHomework) error {
		var about []byte
		if err := rows.Scan(&h.Sent, &about); err != nil {
			return err
		}
		return db.damagedIf(json.Unmarshal(about, &h.Homework))
	})(db.sql.Query("SELECT sent, about FROM received_homework WHERE trainee = ? ORDER BY about ->> 'due', rowid", trainee))
	for i := 0; err == nil && i < len(all); i++ {
		err = db.readAttempts(trainee, &all[i])
	}
	return all, db.explain(err)
}

func (db *DB) readAttempts(trainee string, h *ReceivedHomework) (err error) {
	h.Attempts, err = collect(func(rows *sql.Rows, a *group.Attempt) error {
		var summary []byte
		if err := rows.Scan(&a.Item, &a.Run, &summary); err != nil || summary == nil {
			a.Run = ""
			return err
		}
		e := group.Entry{HandIn: group.HandIn{Occasion: h.ID, Item: a.Item, Exam: h.Exam}}
		err := json.Unmarshal(summary, &e.Summary)
		h.Runs = append(h.Runs, e)
		return db.damagedIf(err)
	})(db.sql.Query(`SELECT item, run, summary FROM homework_attempts a LEFT JOIN runs ON runs.id = run
		WHERE a.trainee = ? AND homework = ? ORDER BY a.rowid`, trainee, h.ID))
	return err
}

// NoteAttempt keeps that a task was begun or, with a run, that its latest attempt has ended.
func (db *DB) NoteAttempt(trainee string, homework group.Occasion, a group.Attempt) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec(`DELETE FROM homework_attempts WHERE ?4 != '' AND run = '' AND
				rowid = (SELECT max(rowid) FROM homework_attempts WHERE trainee = ?1 AND homework = ?2 AND item = ?3);
			INSERT INTO homework_attempts VALUES (?1, ?2, ?3, ?4)`, trainee, homework, a.Item, a.Run)
		return err
	})
}

// NoteSent keeps how many runs went into the file for the instructor.
func (db *DB) NoteSent(trainee string, homework group.Occasion, runs int) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("UPDATE received_homework SET sent = ? WHERE trainee = ? AND id = ?", runs, trainee, homework)
		return err
	})
}

// PutHomeworkAway takes it off a person's list. Their attempts are kept, so opening its file again does not begin an exam anew.
func (db *DB) PutHomeworkAway(trainee string, homework group.Occasion) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("DELETE FROM received_homework WHERE trainee = ? AND id = ?", trainee, homework)
		return err
	})
}
