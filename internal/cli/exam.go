package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/checkride"
	"bogenschnell/lessons"
)

const (
	// examName stands for a drawn exam, in place of a lesson or a file.
	examName = "exam"
	// examVehicle is the class of an exam unless another is asked for.
	examVehicle = "612"
)

// settleVariant completes the variant of a run that is drawn. A lesson or a file has its own defaults.
func (p *program) settleVariant(t task) (lessons.Variant, error) {
	if t.name != examName && t.name != checkride.Name {
		return t.variant, nil
	}
	v, err := p.examVariant(t.variant)
	if err == nil && t.name == checkride.Name && !checkride.OfferedOn(v.Vehicle) {
		tilting := slices.DeleteFunc(slices.Clone(lessons.VehicleClasses()), func(class string) bool { return !checkride.OfferedOn(class) })
		err = p.errorf("cli.no-check-ride", text.String("class", v.Vehicle), text.String("choices", strings.Join(tilting, ", ")))
	}
	return v, err
}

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
