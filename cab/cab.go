// Package cab is the driver's desk as a Fyne widget. It draws what a driver
// sees and emits the position of the controls. It holds no rule.
package cab

import (
	"fmt"
	"image/color"
	"strings"
	"time"
	"unicode"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Config is what a cab is built for.
type Config struct {
	Setup           *engine.Setup
	Translator      *text.Translator
	Title, Subtitle string
	Train           string // its name in the timetable and on the radio
	TimeLapse       bool   // is on offer
	Bench           bool   // a slider sets the speed, in place of the levers

	// OnAction is called for the actions that are not the desk's, such as the pause.
	OnAction func(Action)
	// OnFocusLost is called when the keyboard goes elsewhere.
	OnFocusLost func()
}

// Dialog is something over the track view that shares the keyboard with the cab.
type Dialog interface {
	// KeyDown reports whether the dialog has taken the key.
	KeyDown(fyne.KeyName) bool
	TypedRune(rune)
}

// Cab is the whole desk. It keeps the keyboard focus while the train is driven,
// since Fyne tells only the focused widget when a key comes up.
type Cab struct {
	look.Part
	config  Config
	hands   *hands
	dialog  Dialog
	lastKey fyne.KeyName // that went down

	windscreen  *windscreen
	captions    *captions
	instruments *instruments
	timeLapse   *look.Chip // may be nil
	spotlight   *spotlight
	clock       *look.Label
	caption     *look.Label // of a sound, while a dialog covers its usual place
	parts       []interface{ show(*engine.View) }
}

// New builds the desk of a vehicle.
func New(config Config) *Cab {
	setup, t := config.Setup, config.Translator
	c := &Cab{config: config, hands: newHands(setup.Controls())}
	b := look.NewBoard(look.DesignWidth, look.DesignHeight)
	c.Board = b

	b.Header(config.Title, config.Subtitle).FillColor = look.Backdrop
	c.caption = b.Label(look.At(760, 0, 290, 44), "", look.Style{Size: 14, Bold: true, Colour: look.Amber}.Right())
	c.clock = b.Label(look.At(1050, 0, 70, 44), "", look.Style{Size: 15, Colour: look.Muted}.Right())
	if config.OnAction != nil {
		c.addChip(look.At(1136, 8, 112, 28), TogglePause)
		c.addChip(look.At(1256, 8, 98, 28), OpenHelp)
	}

	b.Rect(look.At(12, 627, 1342, 1.5), look.Edge, 0)
	if config.Bench {
		c.hands.bench = newBench(setup)
	}
	c.instruments = newInstruments(b, setup, t)
	c.parts = append(c.parts,
		c.instruments,
		newLampBlock(b, setup.Vehicle, c.hands, t),
		newDisplay(b, setup.Vehicle, c.hands, t),
		newTimetable(b, setup, config.Train, c.hands, t),
		newDesk(b, setup.Vehicle, c.hands, t),
		newRadioPanel(b, setup, config.Train, t),
	)
	if setup.Vehicle.Border.Fitted {
		c.parts = append(c.parts, newTransitionPanel(b, setup.Vehicle, c.hands, t))
	}
	c.addChip(look.At(1226, 546, 120, 31), OpenRadio)
	c.addChip(look.At(1226, 581, 120, 31), OpenReport)
	c.addChip(look.At(974, 495, 150, 34), OpenTrainData)
	changeCab := ActionOf(panel.KeyChangeCab)
	b.Chip(look.At(1132, 495, 222, 34), t.T("control."+string(changeCab)), changeCab.keyName(t), func() { c.hands.tap(changeCab) })
	c.windscreen = newWindscreen(b, setup, t) // late, so that its picture has time to be painted
	c.captions = newCaptions(b, t)
	if config.TimeLapse {
		c.timeLapse = c.addChip(look.At(822, 310, 132, 28), TimeLapse)
	}
	c.spotlight = newSpotlight(b)

	c.ExtendBaseWidget(c)
	return c
}

func (c *Cab) addChip(box look.Box, a Action) *look.Chip {
	t := c.config.Translator
	return c.Board.Chip(box, t.T("control."+string(a)), a.keyName(t), func() { c.config.OnAction(a) })
}

// Ground is the colour of the desk. The cab does not paint it: see [look.SetGround].
func (c *Cab) Ground() color.NRGBA { return paint.RGB(c.config.Setup.Vehicle.DeskColour) }

// Controls gives the position of the controls. Call it once for each step of the engine.
func (c *Cab) Controls() panel.Controls { return c.hands.tick() }

// Touched tells whether something has been pressed since the last call of [Cab.Controls].
func (c *Cab) Touched() bool { return c.hands.touched }

// Draw shows a view, which was taken the time sinceStep ago. It redraws only what has changed.
func (c *Cab) Draw(v *engine.View, sinceStep time.Duration) {
	c.clock.Set(fmt.Sprintf("%02d:%02d", int(v.Time.Minutes()), int(v.Time.Seconds())%60))
	c.windscreen.show(v, sinceStep)
	c.captions.show(v)
	if c.dialog != nil {
		c.caption.Set(c.captions.sound.lines[0])
	} else {
		c.caption.Set("")
	}
	for _, part := range c.parts {
		part.show(v)
	}
}

// Release frees the memory of the track view, for a cab that is done with. Fyne holds on to a widget for a minute.
func (c *Cab) Release() { c.windscreen.easel.clear() }

// SetHint shows a line of coaching, or none if it is empty.
func (c *Cab) SetHint(words string) {
	c.captions.hint.show(bubbleDark, [3]string{WithKeys(words, c.config.Translator)})
}

// SetBraking explains a forced braking, or none if the name is empty.
func (c *Cab) SetBraking(name, cause, end string, over bool) {
	fill := bubbleRed
	if over {
		fill = bubbleDark
	}
	c.captions.braking.show(fill, [3]string{name, cause, WithKeys(end, c.config.Translator)})
}

// SetRemark shows a short note in the corner of the track view, or none if it is empty.
func (c *Cab) SetRemark(words string) { c.captions.remark.show(bubbleBlue, [3]string{words}) }

// SetSupervised marks a speed on the dial, or none for 0.
func (c *Cab) SetSupervised(speed units.Speed) { c.instruments.mark(speed) }

// SetTimeLapse shows whether it is on.
func (c *Cab) SetTimeLapse(on bool) {
	if c.timeLapse != nil {
		c.timeLapse.Select(on)
	}
}

// TakeOver puts the controls where another driver left them, with the levers at their nearest notch.
func (c *Cab) TakeOver(controls panel.Controls) {
	controls.Power, controls.Brake, controls.Keys = notch(controls.Power), notch(controls.Brake), 0
	c.hands.controls = controls
}

// EnterTrainData hands the data to the equipment.
func (c *Cab) EnterTrainData(d panel.TrainData) { c.hands.controls.TrainData = d }

// SetDialog lets a dialog see the keys first. Nil ends that.
func (c *Cab) SetDialog(d Dialog) { c.dialog = d }

// KeyDown implements desktop.Keyable.
func (c *Cab) KeyDown(e *fyne.KeyEvent) {
	key := KeyOf(e)
	c.lastKey = key
	typesANumber := len(key) == 1 && strings.ContainsAny(string(key), "0123456789,.-")
	if c.dialog != nil && (c.dialog.KeyDown(key) || typesANumber) {
		return
	}
	a := actionFor(key)
	if a == "" || !a.on(c.config.Setup.Vehicle) {
		return
	}
	switch a {
	case OpenReport, OpenRadio, OpenTrainData, TimeLapse, TogglePause, OpenHelp, ToggleFullScreen:
		c.config.OnAction(a)
	default:
		c.hands.press(a)
	}
}

// KeyUp implements desktop.Keyable.
func (c *Cab) KeyUp(e *fyne.KeyEvent) { c.hands.release(actionFor(KeyOf(e))) }

// TypedRune implements [fyne.Focusable]. A Cyrillic layout has letters on the keys for comma and point.
func (c *Cab) TypedRune(r rune) {
	if unicode.IsLetter(r) && (c.lastKey == fyne.KeyComma || c.lastKey == fyne.KeyPeriod) {
		r = rune(c.lastKey[0])
	}
	if c.dialog != nil {
		c.dialog.TypedRune(r)
	}
}

// TypedKey implements [fyne.Focusable]. Held keys are tracked by KeyDown and KeyUp instead.
func (*Cab) TypedKey(*fyne.KeyEvent) {}

// AcceptsTab keeps Tab from moving the focus away.
func (*Cab) AcceptsTab() bool { return true }

// FocusGained implements [fyne.Focusable].
func (*Cab) FocusGained() {}

// FocusLost lets go of every key, since their release would go unseen.
func (c *Cab) FocusLost() {
	c.hands.letGo()
	c.config.OnFocusLost()
}
