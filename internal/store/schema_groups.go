package store

import (
	"database/sql"
	"encoding/json"

	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

const groupsSchema = `
-- What the run tested: a list of group.Tested as JSON.
ALTER TABLE runs ADD COLUMN cases TEXT NOT NULL DEFAULT '[{"case":"other"}]';

-- Each key is a group.NameKey, and about is a group.Group as JSON. No id is used twice, since a class's journal holds one.
CREATE TABLE groups (id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT NOT NULL UNIQUE, about TEXT NOT NULL) STRICT;

CREATE TABLE members (
	id INTEGER PRIMARY KEY, group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE, name TEXT NOT NULL, login TEXT NOT NULL
) STRICT;
CREATE INDEX members_by_group ON members (group_id);

-- Every name that leads to a member, their own included.
CREATE TABLE spellings (
	group_id INTEGER NOT NULL, key TEXT NOT NULL, name TEXT NOT NULL, member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
	PRIMARY KEY (group_id, key)
) STRICT;
CREATE INDEX spellings_by_member ON spellings (member);

-- about is a group.Class as JSON.
CREATE TABLE classes (
	id TEXT PRIMARY KEY, group_id INTEGER REFERENCES groups ON DELETE CASCADE, started INTEGER NOT NULL, about TEXT NOT NULL
) STRICT;

-- about is a group.HandIn as JSON.
CREATE TABLE hand_ins (
	occasion TEXT NOT NULL, seq INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE, about TEXT NOT NULL, PRIMARY KEY (occasion, seq)
) STRICT;
CREATE INDEX hand_ins_by_run ON hand_ins (seq);

-- A member's runs, once for each case that they tested. It repeats what the group's table needs, in the order in which that sums it up.
CREATE TABLE outcomes (
	member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE, case_id TEXT NOT NULL, outcome INTEGER NOT NULL,
	seq INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE, finished INTEGER NOT NULL, vehicle TEXT NOT NULL, edition INTEGER NOT NULL,
	PRIMARY KEY (member, case_id, outcome, seq)
) STRICT, WITHOUT ROWID;
CREATE INDEX outcomes_by_run ON outcomes (seq);
`

// noteCasesOfOldRuns works out what the runs of schema 1 tested. It reads the whole of a run only where that
// can change what a plan counts, which a lesson with hints cannot. A run that cannot be read keeps its lesson.
func noteCasesOfOldRuns(tx *sql.Tx) error {
	if _, err := tx.Exec("UPDATE runs SET cases = json_array(json_object('case', lesson)) WHERE lesson != '' AND lesson NOT LIKE '%.%'"); err != nil {
		return err
	}
	unclear, err := collect(func(rows *sql.Rows, seq *int64) error { return rows.Scan(seq) })(
		tx.Query("SELECT seq FROM runs JOIN records USING (seq) WHERE lesson = '' OR lesson LIKE '%.%' OR mode = ?", record.Exam))
	for _, seq := range unclear {
		var packed []byte
		if err := tx.QueryRow("SELECT packed FROM records WHERE seq = ?", seq).Scan(&packed); err != nil {
			return err
		}
		if r, unreadable := record.Unpack(packed); unreadable == nil {
			if _, err := tx.Exec("UPDATE runs SET cases = ? WHERE seq = ?", asJSON(group.CasesOf(r)), seq); err != nil {
				return err
			}
		}
	}
	return err
}

// asJSON takes only types that always have a JSON form.
func asJSON[T []group.Tested | group.Group | group.Class | group.HandIn | group.Homework](value T) string {
	data, _ := json.Marshal(value)
	return string(data)
}
