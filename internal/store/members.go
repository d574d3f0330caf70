package store

import (
	"database/sql"
	"encoding/json"
	"errors"

	"bogenschnell/internal/group"
)

// Members lists those of a group by name.
func (db *DB) Members(g group.ID) ([]group.Member, error) {
	members, err := membersOf(db.sql, g)
	return members, db.explain(err)
}

func membersOf(q querier, g group.ID) ([]group.Member, error) {
	members, err := collect(func(rows *sql.Rows, m *group.Member) error {
		var spellings []byte
		if err := rows.Scan(&m.ID, &m.Name, &m.Login, &spellings); err != nil || string(spellings) == "[]" {
			return err
		}
		return json.Unmarshal(spellings, &m.Spellings)
	})(q.Query(`SELECT id, name, login, (SELECT json_group_array(s.name ORDER BY s.name) FROM spellings s WHERE member = m.id AND s.name != m.name)
		FROM members m WHERE group_id = ?`, g))
	group.SortMembers(members)
	return members, err
}

// AddMembers adds all or none, and tells how many were new. One who is there already gets the login, if one is given.
func (db *DB) AddMembers(g group.ID, members []group.Member) (added int, err error) {
	err = db.write(func(tx *sql.Tx) error {
		for _, m := range members {
			_, fresh, err := addMember(tx, g, m)
			if err != nil {
				return err
			}
			if fresh {
				added++
			}
		}
		return nil
	})
	if err != nil {
		return 0, err
	}
	return added, nil
}

// memberCalled gives 0 if there is none.
func memberCalled(tx *sql.Tx, g group.ID, name string) (id group.MemberID, err error) {
	err = tx.QueryRow("SELECT member FROM spellings WHERE group_id = ? AND key = ?", g, group.NameKey(name)).Scan(&id)
	if errors.Is(err, sql.ErrNoRows) {
		return 0, nil
	}
	return id, err
}

func addMember(tx *sql.Tx, g group.ID, m group.Member) (id group.MemberID, fresh bool, err error) {
	if m.Name, err = cleanOrRefuse(m.Name); err != nil {
		return 0, false, err
	}
	if id, err = memberCalled(tx, g, m.Name); err != nil {
		return 0, false, err
	}
	if fresh = id == 0; fresh {
		err = tx.QueryRow("INSERT INTO members VALUES (NULL, ?, ?, ?) RETURNING id", g, m.Name, m.Login).Scan(&id)
	} else if m.Login != "" {
		_, err = tx.Exec("UPDATE members SET login = ? WHERE id = ?", m.Login, id)
	}
	for _, name := range append([]string{m.Name}, m.Spellings...) {
		if err == nil {
			_, err = tx.Exec("INSERT OR IGNORE INTO spellings VALUES (?, ?, ?, ?)", g, group.NameKey(name), name, id)
		}
	}
	return id, fresh, err
}

// ChangeMember sets a member's name and login. The name before stays as a spelling.
func (db *DB) ChangeMember(g group.ID, m group.Member) error {
	name, err := cleanOrRefuse(m.Name)
	if err != nil {
		return err
	}
	return db.write(func(tx *sql.Tx) error {
		switch other, err := memberCalled(tx, g, name); {
		case err != nil:
			return err
		case other != 0 && other != m.ID:
			return &Refusal{NameTaken, name}
		}
		_, err := tx.Exec(`INSERT OR REPLACE INTO spellings VALUES (?1, ?2, ?3, ?4);
			UPDATE members SET name = ?3, login = ?5 WHERE id = ?4`, g, group.NameKey(name), name, m.ID, m.Login)
		return err
	})
}

// MergeMembers makes one of two members of a group. The other's runs go to the one who stays, and its name becomes a spelling.
func (db *DB) MergeMembers(stays, other group.MemberID) error {
	if stays == other {
		return nil
	}
	return db.write(func(tx *sql.Tx) error {
		_, err := tx.Exec(`UPDATE spellings SET member = ?1 WHERE member = ?2;
			UPDATE OR IGNORE outcomes SET member = ?1 WHERE member = ?2;
			UPDATE members SET login = coalesce((SELECT login FROM members WHERE id = ?2), '') WHERE id = ?1 AND login = '';
			DELETE FROM members WHERE id = ?2`, stays, other)
		return err
	})
}
