package cab

import (
	"image/color"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
)

// family is what sets one kind of desk apart from the others.
type family struct {
	addInstruments func(*desk) // into [instrumentsBox]

	bezel           pen.Fill // around a screen
	corner          float32  // of a bezel
	glass, titleBar color.NRGBA
	buttonCorner    float32
	handle          hardware.Handle
}

func familyOf(v *engine.Vehicle) family {
	switch v.DeskFamily {
	case engine.ScreenDesk:
		return family{
			addInstruments: (*desk).addTwinScreens,
			bezel:          pen.Shaded(0xc4cad2, 0x939ba6), corner: 12, glass: paint.RGB(0x05070b), titleBar: paint.RGB(0x141a26),
			buttonCorner: 10, handle: hardware.Ball,
		}
	case engine.MultiSystemDesk:
		return family{
			addInstruments: (*desk).addDriverDisplay,
			bezel:          pen.Shaded(0x26282b, 0x151618), corner: 3, glass: paint.RGB(0x031122), titleBar: paint.RGB(0x12304f),
			buttonCorner: hardware.ButtonRadius, handle: hardware.Block,
		}
	default:
		return family{
			addInstruments: (*desk).addDialsAndLampBlock,
			bezel:          pen.Shaded(0x1c2027, 0x101318), corner: 8, glass: paint.RGB(0x080b10), titleBar: paint.RGB(0x172745),
			buttonCorner: hardware.ButtonRadius, handle: hardware.Bar,
		}
	}
}

// engraving is the lettering on a desk of some colour: the usual one, that which stands back, and that of a warning.
func engraving(ground color.NRGBA) (usual, muted, warning color.NRGBA) {
	if ink := hardware.InkOn(ground); ink != look.White {
		return ink, paint.Mix(ground, ink, 0.66), paint.RGB(0x9c1208)
	}
	return look.White, paint.Mix(ground, look.White, 0.66), look.Yellow
}
