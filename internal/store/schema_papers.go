package store

// papersSchema has the tables of homework. The instructor's holds no member's name or id, so merging and deleting
// members need not know it. What is handed in goes to hand_ins.
const papersSchema = `
-- What an instructor has set. about is a group.Homework as JSON, and set_at is in Unix milliseconds.
CREATE TABLE homework (
	id TEXT PRIMARY KEY, group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE, set_at INTEGER NOT NULL, about TEXT NOT NULL
) STRICT;

-- What a trainee has been given. sent is how many runs the last file for the instructor held.
CREATE TABLE received_homework (
	trainee TEXT NOT NULL, id TEXT NOT NULL, sent INTEGER NOT NULL, about TEXT NOT NULL, PRIMARY KEY (trainee, id)
) STRICT;

-- Each run that a trainee began for a task. run is its id, and empty until it has ended.
CREATE TABLE homework_attempts (trainee TEXT NOT NULL, homework TEXT NOT NULL, item INTEGER NOT NULL, run TEXT NOT NULL) STRICT;
`
