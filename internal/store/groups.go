package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/lessons"
)

// Refusal is why a change to a group cannot be made.
type Refusal struct {
	Reason Reason
	Name   string
}

// Reason is the cause of a [Refusal]. Each has a wording.
type Reason string

// The reasons.
const (
	NoGroup     Reason = "no-group"
	GroupExists Reason = "group-exists"
	NameTaken   Reason = "name-taken" // by another member
	BadName     Reason = "bad-name"
)

func (r *Refusal) Error() string { return r.Say(text.In(text.English)) }

// Say words the refusal.
func (r *Refusal) Say(t *text.Translator) string {
	return t.T("group.refusal."+string(r.Reason), text.String("name", r.Name), text.Count("longest", LongestName))
}

// IsRefusal tells whether an error is a [Refusal] for this reason.
func IsRefusal(err error, reason Reason) bool {
	r, refused := errors.AsType[*Refusal](err)
	return refused && r.Reason == reason
}

func cleanOrRefuse(typed string) (string, error) {
	name, valid := CleanName(typed)
	if !valid || group.NameKey(name) == "" {
		return "", &Refusal{BadName, name}
	}
	return name, nil
}

// value is what a column can hold, and what a row is read into.
type value = interface{}

// querier is the database or a transaction.
type querier interface {
	Query(query string, args ...value) (*sql.Rows, error)
}

func (db *DB) groups(rows *sql.Rows, err error) ([]group.Group, error) {
	all, err := collect(func(rows *sql.Rows, g *group.Group) error {
		var about []byte
		if err := rows.Scan(&g.ID, &about); err != nil {
			return err
		}
		return db.damagedIf(json.Unmarshal(about, g))
	})(rows, err)
	return all, db.explain(err)
}

// Groups lists them by name.
func (db *DB) Groups() ([]group.Group, error) {
	if db.predatesGroups() {
		return nil, nil
	}
	return db.groups(db.sql.Query("SELECT id, about FROM groups ORDER BY key"))
}

// Group reads one. The error is a [Refusal] if it is gone.
func (db *DB) Group(id group.ID) (group.Group, error) {
	return db.firstGroup(func(g group.Group) bool { return g.ID == id }, "")
}

// GroupNamed finds one by its name, in any case. The error is a [Refusal] if there is none.
func (db *DB) GroupNamed(name string) (group.Group, error) {
	return db.firstGroup(func(g group.Group) bool { return group.NameKey(g.Name) == group.NameKey(name) }, name)
}

func (db *DB) firstGroup(fits func(group.Group) bool, name string) (group.Group, error) {
	all, err := db.Groups()
	if err != nil {
		return group.Group{}, err
	}
	for _, g := range all {
		if fits(g) {
			return g, nil
		}
	}
	return group.Group{}, &Refusal{NoGroup, name}
}

// GroupOrNew finds a group by its name, or makes one that accepts runs in any variant.
func (db *DB) GroupOrNew(name string) (group.Group, error) {
	g, err := db.GroupNamed(name)
	if IsRefusal(err, NoGroup) {
		g = group.New(name, lessons.Variant{}, time.Now())
		err = db.SaveGroup(&g)
	}
	return g, err
}

// SaveGroup changes a group, or adds it and sets its ID if that is 0.
func (db *DB) SaveGroup(g *group.Group) error {
	saved := *g
	err := db.write(func(tx *sql.Tx) error { return saveGroup(tx, &saved) })
	if err == nil {
		*g = saved
	}
	return err
}

func saveGroup(tx *sql.Tx, g *group.Group) (err error) {
	if g.Name, err = cleanOrRefuse(g.Name); err != nil {
		return err
	}
	key, taken := group.NameKey(g.Name), false
	switch err := tx.QueryRow("SELECT count(*) FROM groups WHERE key = ? AND id != ?", key, g.ID).Scan(&taken); {
	case err != nil:
		return err
	case taken:
		return &Refusal{GroupExists, g.Name}
	case g.ID == 0:
		return tx.QueryRow("INSERT INTO groups VALUES (NULL, ?, ?) RETURNING id", key, asJSON(*g)).Scan(&g.ID)
	}
	_, err = tx.Exec("UPDATE groups SET key = ?, about = ? WHERE id = ?", key, asJSON(*g), g.ID)
	return err
}
