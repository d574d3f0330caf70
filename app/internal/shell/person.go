package shell

import (
	"cmp"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// People lists who has trained on this computer.
func (sh *Shell) People() []store.Person {
	people, err := sh.DB.People()
	sh.Failed(err)
	return people
}

// FindPerson settles on who was asked for, or trained last, and tells how many people there are.
func (sh *Shell) FindPerson() int {
	people := sh.People()
	sh.Person = store.Person{Name: sh.Options.Trainee, Vehicle: sh.Settings.Vehicle, Edition: sh.Settings.Edition}
	wanted := cmp.Or(sh.Options.Trainee, sh.Settings.Trainee)
	if i := slices.IndexFunc(people, func(p store.Person) bool { return p.Name == wanted }); i >= 0 {
		sh.Person = people[i]
	} else if sh.Options.Trainee == "" && len(people) > 0 {
		sh.Person = people[0]
	}
	return len(people)
}

// Become makes a person the one who trains, and keeps their choices.
func (sh *Shell) Become(p store.Person) {
	sh.Person = p
	sh.T = text.In(cmp.Or(p.Language, sh.T.Language()))
	if p.Name != "" {
		sh.Failed(sh.DB.SavePerson(p))
	}
	sh.Settings.Trainee, sh.Settings.Vehicle, sh.Settings.Edition, sh.Settings.Language = p.Name, p.Vehicle, p.Edition, sh.T.Language()
	sh.SaveSettings()
}

// Trainee is the name that a run is stored under. Whoever drives without having given one is a guest.
func (sh *Shell) Trainee() string { return cmp.Or(sh.Person.Name, sh.T.T("person.guest")) }

// Variant is the vehicle and edition that were chosen, or else the defaults.
func (sh *Shell) Variant() lessons.Variant { return VariantOf(sh.Person.Vehicle, sh.Person.Edition) }

// DefaultVehicle is the class for whoever has chosen none.
const DefaultVehicle = "612"

// VariantOf replaces a class or an edition that is not on offer.
func VariantOf(class string, edition engine.Edition) lessons.Variant {
	if lessons.Vehicle(class) == nil {
		class = DefaultVehicle
	}
	if editions := lessons.EditionsFor(class); !slices.Contains(editions, edition) {
		edition = editions[0]
	}
	return lessons.Variant{Vehicle: class, Edition: edition}
}

// DeletePerson removes a person with all their runs, even those that wait to be stored.
func (sh *Shell) DeletePerson(name string) error {
	err := sh.DB.DeletePerson(name)
	if err == nil {
		sh.unsaved = slices.DeleteFunc(sh.unsaved, func(r *record.Run) bool { return r.Trainee == name })
		err = store.InterruptedOf(sh.Options.DataFolder, name).DropAll()
	}
	return err
}
