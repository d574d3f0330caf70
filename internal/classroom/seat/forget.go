package seat

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"bogenschnell/internal/classroom/journal"
)

// Forget deletes the journals of the seats that were taken from a data folder under some names or at some times. One that is in use stays.
func Forget(folder string, concerns func(name string, joined time.Time) bool) (err error) {
	entries, _ := os.ReadDir(seatsFolder(folder)) // it need not exist
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".db" {
			continue
		}
		j, unusable := journal.Open(filepath.Join(seatsFolder(folder), entry.Name()))
		if unusable != nil {
			continue
		}
		held, _ := ticketEntries.All(j)
		if slices.ContainsFunc(held, func(t membership) bool { return concerns(t.Name, t.Joined) }) {
			err = errors.Join(err, j.Discard())
		} else {
			err = errors.Join(err, j.Close())
		}
	}
	return err
}
