package parts

import (
	"slices"

	"bogenschnell/cab"
	"bogenschnell/lessons"
)

// AllActions lists the actions that any vehicle has.
func AllActions() (actions []cab.Action) {
	for _, class := range lessons.VehicleClasses() {
		for _, action := range cab.Actions(lessons.Vehicle(class)) {
			if !slices.Contains(actions, action) {
				actions = append(actions, action)
			}
		}
	}
	return actions
}
