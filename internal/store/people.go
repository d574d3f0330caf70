package store

import (
	"database/sql"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
)

// LongestName is in letters.
const LongestName = 80

// Person is someone who trains at this computer. A zero choice means the default.
type Person struct {
	Name     string         `json:"name"`
	Vehicle  string         `json:"vehicle,omitempty"`
	Edition  engine.Edition `json:"edition,omitempty"`
	Language text.Language  `json:"language,omitempty"`
}

// CleanName makes one form of the ways in which a name can be typed, and reports whether it is a name at all.
func CleanName(typed string) (name string, valid bool) {
	name = norm.NFC.String(strings.Join(strings.Fields(typed), " "))
	return name, name != "" && utf8.ValidString(name) && utf8.RuneCountInString(name) <= LongestName && !strings.ContainsFunc(name, unicode.IsControl)
}

// People lists them by name.
func (db *DB) People() ([]Person, error) {
	people, err := collect(func(rows *sql.Rows, p *Person) error { return rows.Scan(&p.Name, &p.Vehicle, &p.Edition, &p.Language) })(
		db.sql.Query("SELECT name, vehicle, edition, language FROM people ORDER BY name COLLATE NOCASE"))
	return people, db.explain(err)
}

// SavePerson adds a person, or changes their choices.
func (db *DB) SavePerson(p Person) error {
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("INSERT OR REPLACE INTO people VALUES (?, ?, ?, ?)", p.Name, p.Vehicle, p.Edition, p.Language)
		return err
	})
}

// AddPerson adds a person, unless one of that name is there.
func (db *DB) AddPerson(p Person) error {
	return db.write(func(tx *sql.Tx) error { return addPerson(tx, p) })
}

func addPerson(tx *sql.Tx, p Person) error {
	_, err := tx.Exec("INSERT OR IGNORE INTO people VALUES (?, ?, ?, ?)", p.Name, p.Vehicle, p.Edition, p.Language)
	return err
}

// DeletePerson removes a person with all their data, for good.
func (db *DB) DeletePerson(name string) error {
	return db.write(func(tx *sql.Tx) (err error) {
		for _, rows := range []string{"people WHERE name", "runs WHERE trainee", "standings WHERE trainee", "answers WHERE trainee",
			"received_homework WHERE trainee", "homework_attempts WHERE trainee"} {
			_, failure := tx.Exec("DELETE FROM "+rows+" = ?", name)
			err = errors.Join(err, failure)
		}
		return err
	})
}
