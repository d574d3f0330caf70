package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons"
)

const (
	// examName stands for a drawn exam, in place of a lesson or a file.
	examName = "exam"
	// examVehicle is the class of an exam unless another is asked for.
	examVehicle = "612"
)

// examVariant fills in what was left out: the 612, and the newest edition that the vehicle has.
func (p *program) examVariant(asked lessons.Variant) (lessons.Variant, error) {
	class := cmp.Or(asked.Vehicle, examVehicle)
	if !slices.Contains(lessons.VehicleClasses(), class) {
		return asked, p.badValue("vehicle", class, strings.Join(lessons.VehicleClasses(), ", "))
	}
	editions := lessons.EditionsFor(class)
	v := lessons.Variant{Vehicle: class, Edition: cmp.Or(asked.Edition, editions[0])}
	if !slices.Contains(editions, v.Edition) {
		return v, p.errorf("cli.no-exam", text.String("class", class), text.String("edition", fmt.Sprint(v.Edition)), text.String("choices", listOf(editions)))
	}
	return v, nil
}

func listOf(editions []engine.Edition) string {
	var names []string
	for _, e := range editions {
		names = append(names, fmt.Sprint(e))
	}
	return strings.Join(names, ", ")
}
