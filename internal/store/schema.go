package store

import (
	"database/sql"
	"errors"
	"fmt"
)

// applicationID, "Bogn", tells this program's database from any other.
const applicationID = 0x426f676e

// migration is the statements that lead to a version of the schema, and what fills the new tables from the old.
type migration struct {
	statements string
	fill       func(*sql.Tx) error // may be nil
}

// migrations lead from each version of the schema to the next; the first starts
// from nothing. A released one is never changed: add another.
var migrations = []migration{
	{statements: runsSchema},
	{statements: groupsSchema + papersSchema, fill: noteCasesOfOldRuns},
}

const runsSchema = `
CREATE TABLE people (
	name TEXT PRIMARY KEY, vehicle TEXT NOT NULL, edition INTEGER NOT NULL, language TEXT NOT NULL
) STRICT;

-- finished is in Unix milliseconds, and summary is a record.Summary as JSON.
CREATE TABLE runs (
	seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, trainee TEXT NOT NULL, finished INTEGER NOT NULL,
	vehicle TEXT NOT NULL, edition INTEGER NOT NULL, lesson TEXT NOT NULL,
	mode TEXT NOT NULL, score INTEGER NOT NULL, passed INTEGER NOT NULL, summary TEXT NOT NULL
) STRICT;
CREATE INDEX runs_by_time ON runs (trainee, finished);
CREATE INDEX runs_by_lesson ON runs (trainee, vehicle, edition, lesson, finished);
CREATE INDEX runs_by_mode ON runs (trainee, vehicle, edition, mode, finished);

-- The whole of each run stands apart, so that lists stay quick.
CREATE TABLE records (seq INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE, packed BLOB NOT NULL) STRICT;

-- A study.Standing as JSON, worked out from the runs whenever one is added.
CREATE TABLE standings (
	trainee TEXT NOT NULL, vehicle TEXT NOT NULL, edition INTEGER NOT NULL, lesson TEXT NOT NULL, standing TEXT NOT NULL,
	PRIMARY KEY (trainee, vehicle, edition, lesson)
) STRICT;

CREATE TABLE answers (
	trainee TEXT NOT NULL, question TEXT NOT NULL, streak INTEGER NOT NULL, at INTEGER NOT NULL, PRIMARY KEY (trainee, question)
) STRICT;`

// migrateIfWritable leaves an older database that cannot be written as it is. Its runs can still be read.
func (db *DB) migrateIfWritable() error {
	err := db.migrate(migrations)
	if e, explained := errors.AsType[*Error](err); explained && (e.Trouble == ReadOnly || e.Trouble == DiskFull) {
		if version, _ := db.version(db.sql.QueryRow(versionQuery), len(migrations)); version > 0 {
			db.outdated = e
			return nil
		}
	}
	return err
}

// predatesGroups tells whether the database had to stay at its first version, and so has no groups, classes or homework.
func (db *DB) predatesGroups() bool { return db.outdated != nil }

// migrate brings the schema up to date in one transaction. It writes nothing if
// that is so already, so a read-only database can still be read.
func (db *DB) migrate(steps []migration) error {
	if version, err := db.version(db.sql.QueryRow(versionQuery), len(steps)); err != nil || version == len(steps) {
		return err
	}
	return db.transact(func(tx *sql.Tx) error {
		version, err := db.version(tx.QueryRow(versionQuery), len(steps)) // another copy may have been quicker
		if err != nil {
			return err
		}
		for _, step := range steps[version:] {
			if _, err = tx.Exec(step.statements); err == nil && step.fill != nil {
				err = step.fill(tx)
			}
			if err != nil {
				return err
			}
		}
		_, err = tx.Exec(fmt.Sprintf("PRAGMA user_version = %d; PRAGMA application_id = %d", len(steps), applicationID))
		return err
	})
}

const versionQuery = "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version, pragma_application_id"

func (db *DB) version(row *sql.Row, newest int) (version int, err error) {
	var owner, objects int
	switch err := row.Scan(&version, &owner, &objects); {
	case err != nil:
		return 0, db.explain(err)
	case version > newest && (owner == applicationID || owner == 0):
		return 0, &Error{Path: db.path, Trouble: TooNew}
	case version < 0 || (objects > 0 || version > 0) && owner != applicationID:
		return 0, &Error{Path: db.path, Trouble: Damaged}
	}
	return version, nil
}
