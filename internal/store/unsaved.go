package store

import (
	"slices"

	"bogenschnell/internal/record"
)

// Unsaved is what one person would lose if the program ended now.
type Unsaved struct {
	Person Person
	Runs   []*record.Run
	db     *DB
}

// Unsaved sorts by person the runs that are on no disk: those that the database has
// refused, and all of its own if it is [InMemory].
func (db *DB) Unsaved(refused []*record.Run) (all []Unsaved) {
	people, _ := db.People() // without the disk, the name has to do
	for _, r := range slices.Concat(db.runsInMemory(), refused) {
		i := slices.IndexFunc(all, func(u Unsaved) bool { return u.Person.Name == r.Trainee })
		if i < 0 {
			i, all = len(all), append(all, Unsaved{Person: personNamed(r.Trainee, people), db: db})
		}
		all[i].Runs = append(all[i].Runs, r)
	}
	return all
}

func personNamed(name string, people []Person) Person {
	if i := slices.IndexFunc(people, func(p Person) bool { return p.Name == name }); i >= 0 {
		return people[i]
	}
	return Person{Name: name}
}

func (db *DB) runsInMemory() (runs []*record.Run) {
	if db.path != memoryPath {
		return nil
	}
	summaries, _ := db.Runs("") // the memory does not fail
	for _, s := range summaries {
		if r, err := db.Run(s.ID); err == nil {
			runs = append(runs, r)
		}
	}
	return runs
}

// Export writes the runs to a file that [OpenExport] reads. It works while the data folder is away.
func (u Unsaved) Export(path string) error {
	summaries := make([]record.Summary, len(u.Runs))
	for i, r := range u.Runs {
		summaries[i] = r.Summary
	}
	answers, _ := u.db.Answers(u.Person.Name) // if they cannot be read, they are on the disk
	return writeExport(path, manifest{formatFor(summaries), u.Person, answers}, len(u.Runs), func(i int) ([]byte, error) { return u.Runs[i].Pack() })
}
