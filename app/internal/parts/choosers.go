package parts

import (
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// PutEither offers no and yes, in the wordings of option.NAME.
func PutEither(sh *shell.Shell, b *look.Board, box look.Box, name string, value *bool, show func()) {
	choice := func(key string, yes bool) kit.Choice {
		return kit.Choice{Label: sh.T.T("option." + name + key), Chosen: *value == yes, Do: func() {
			*value = yes
			sh.Redraw(show)
		}}
	}
	kit.Caption(b, box, sh.T.T("option."+name))
	sh.Row(b, box, choice(".no", false), choice(".yes", true))
}

// ChooseVariant makes a variant the person's own, and shows the screen anew.
func ChooseVariant(sh *shell.Shell, v lessons.Variant, show func()) {
	p := sh.Person
	p.Vehicle, p.Edition = v.Vehicle, v.Edition
	sh.Become(p)
	sh.Redraw(show)
}

// PutVariant takes 412 by 138 units, and a caption above them.
func PutVariant(sh *shell.Shell, b *look.Board, x, y float32, v lessons.Variant, choose func(lessons.Variant)) {
	var vehicles, editions []kit.Choice
	for _, class := range lessons.VehicleClasses() {
		vehicles = append(vehicles, kit.Choice{Label: strings.ToUpper(class), Chosen: class == v.Vehicle, Do: func() {
			edition := v.Edition
			if len(lessons.EditionsFor(v.Vehicle)) == 1 { // nobody chose it
				edition = 0
			}
			choose(shell.VariantOf(class, edition))
		}})
	}
	for _, e := range lessons.EditionsFor(v.Vehicle) {
		editions = append(editions, kit.Choice{
			Label: sh.T.T("edition." + strconv.Itoa(int(e))), Chosen: e == v.Edition, Do: func() { choose(shell.VariantOf(v.Vehicle, e)) },
		})
	}
	kit.Caption(b, look.At(x, y, 412, 40), sh.T.T("vehicle."+v.Vehicle))
	sh.Row(b, look.At(x, y, 412, 40), vehicles...)
	if lessons.Vehicle(v.Vehicle).HasGNT() {
		kit.Caption(b, look.At(x, y+78, 412, 40), sh.T.T(map[bool]string{false: "home.edition", true: "home.edition.only"}[len(editions) == 1]))
		sh.Row(b, look.At(x, y+78, 412, 40), editions...)
	}
	if report.OutOfService(v) {
		b.Label(look.At(x+1, y+120, 412, 18), sh.T.T("note.out-of-service.short"), look.Style{Size: 12, Ink: kit.Colours.Warning})
	}
}
