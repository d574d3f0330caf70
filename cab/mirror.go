package cab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/cab/look"
	"bogenschnell/engine"
)

// Mirror is a cab to look at. It takes neither keys nor clicks.
type Mirror struct {
	// Object is what to put on a screen.
	Object fyne.CanvasObject
	cab    *Cab
}

// NewMirror builds the desk of a vehicle. It has no use for the callbacks of the configuration.
func NewMirror(config Config) *Mirror {
	config.OnAction = nil
	c := New(config)
	c.captions.sound.align = fyne.TextAlignCenter // so that it stays in view where only the instruments are shown
	ground := look.NewBoard(look.DesignWidth, look.DesignHeight)
	ground.Rect(look.At(0, 0, look.DesignWidth, windscreenBox.Y+1), c.Ground(), 0)
	c.Board.Put(look.NewVeil(), look.At(0, 0, look.DesignWidth, look.DesignHeight))
	return &Mirror{container.NewStack(ground.Object, c.Board.Object), c}
}

// Draw shows a view.
func (m *Mirror) Draw(v *engine.View) { m.cab.Draw(v, 0) }

// InstrumentsBox is the part of a cab, at its design size, that holds the speedometer, the lamps and the diagnosis display.
func InstrumentsBox() look.Box { return instrumentsBox }
