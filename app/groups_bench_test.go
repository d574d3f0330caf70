package app_test

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"testing"
	"time"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// fillGroup writes the rows itself, since driving and packing so many runs would take an hour. The runs fall at random
// on all cases of the vehicle and on every outcome, which gives the table the most to sum up.
func fillGroup(b *testing.B, u uitest.User, members, runs int) {
	g, names := group.New("Large", u.Variant(), time.Now()), make([]group.Member, members)
	for i := range names {
		names[i].Name = fmt.Sprint("Teilnehmer ", i+1)
	}
	errGroup := u.DB.SaveGroup(&g)
	_, errMembers := u.DB.AddMembers(g.ID, names)
	cases, errCases := json.Marshal(group.Cases(g.Variant))
	file, err := sql.Open("sqlite", store.Address(store.Path(u.Options.DataFolder), ""))
	if err == nil {
		_, err = file.Exec(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?1)
			INSERT INTO runs SELECT i, i, '', ?2, '612', 2025, '', 'exam', 100, 1, '{}', '[]' FROM n;
			INSERT INTO outcomes SELECT 1 + seq % ?3, ?4 ->> (abs(random()) % json_array_length(?4)), 1 + abs(random()) % 5, seq, finished, vehicle, edition FROM runs`,
			runs, time.Now().UnixMilli(), members, string(cases))
		err = errors.Join(err, file.Close())
	}
	if err := errors.Join(err, errGroup, errMembers, errCases); err != nil {
		b.Fatal(err)
	}
}

// BenchmarkGroupTable goes from the click in the side bar to the table as it is laid out, with the database on the disk.
func BenchmarkGroupTable(b *testing.B) {
	for _, runs := range []int{5_000, 50_000, 500_000} {
		b.Run(fmt.Sprint(runs, "runs"), func(b *testing.B) {
			u := uitest.NewUser(b, shell.Options{})
			fillGroup(b, u, 200, runs)
			for b.Loop() {
				u.Groups.ShowGroups()
			}
			u.Sees("Teilnehmer: 200", "Teilnehmer 12")
		})
	}
}
