// Package cab is the driver's desk as a Fyne widget. It draws what a driver
// sees and emits the position of the controls. It holds no rule.
package cab

import (
	"image/color"
	"math"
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

	// Calls lays out what is said and ordered. If it is nil, neither is shown.
	Calls Calls
	// OnAction is called for the actions that are not the desk's, such as the pause.
	OnAction func(Action)
	// OnFocusLost is called when the keyboard goes elsewhere.
	OnFocusLost func()
}

// Dialog is a form on the desk's screen, which shares the keyboard with the cab.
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

	header     *header
	windscreen *windscreen
	captions   *captions
	desk       *desk
	screen     *screen
	news       radioNews // that the standing page shows
	spotlight  *spotlight
}

// New builds the desk of a vehicle.
func New(config Config) *Cab {
	setup, t := config.Setup, config.Translator
	c := &Cab{config: config, hands: newHands(setup.Controls())}
	c.Board = look.NewBoard(look.DesignWidth, look.DesignHeight)
	if config.Bench {
		c.hands.bench = newBench(setup)
	}
	c.desk = newDesk(c.Board, setup, c.hands, t)
	c.screen = c.desk.addScreen()
	c.desk.addInstruments(c.desk)
	c.desk.addTimetable(config.Train)
	c.desk.addShelf()
	c.desk.addGloom()
	c.showNews(&engine.View{})
	c.header = c.addHeader()
	c.windscreen = newWindscreen(c.Board, setup, t) // late, so that its picture has time to be painted
	c.captions = newCaptions(c.Board, t)
	c.spotlight = newSpotlight(c.Board, c.desk.spots)
	c.ExtendBaseWidget(c)
	return c
}

// Ground is the colour behind the title. The cab does not paint it: see [look.SetGround].
func (c *Cab) Ground() color.NRGBA { return paint.Mix(paint.RGB(0x0d0f13), c.desk.colour(), 0.07) }

// Controls gives the position of the controls. Call it once for each step of the engine.
func (c *Cab) Controls() panel.Controls { return c.hands.tick() }

// ControlsWith is [Cab.Controls] beside real controls, which a function moves. Levers and switches
// stay where it puts them. It adds the keys and the pedal that are held in this step.
func (c *Cab) ControlsWith(work func(*panel.Controls)) panel.Controls { return c.hands.tickWith(work) }

// Work presses or releases an action for something other than the keyboard. It ignores one that the vehicle lacks.
func (c *Cab) Work(a Action, down bool) {
	if !down {
		c.hands.release(a)
	} else if a.on(c.config.Setup.Vehicle) {
		c.act(a)
	}
}

// Touched tells whether something has been pressed since the last call of [Cab.Controls].
func (c *Cab) Touched() bool { return c.hands.touched }

// Draw shows a view, which was taken the time sinceStep ago. It redraws only what has changed.
func (c *Cab) Draw(v *engine.View, sinceStep time.Duration) {
	c.windscreen.show(v, sinceStep)
	c.captions.show(v)
	c.desk.show(v)
	c.followRadio(v)
}

// Release frees the memory of the pictures, for a cab that is done with. Fyne holds on to a widget for a minute.
func (c *Cab) Release() {
	c.windscreen.easel.clear()
	c.desk.picture.Release()
}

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
func (c *Cab) SetSupervised(speed units.Speed) {
	c.desk.supervised = units.Speed(math.Floor(float64(speed)))
}

// SetTimeLapse shows whether it is on.
func (c *Cab) SetTimeLapse(on bool) { c.header.showTimeLapse(on) }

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
	if a := actionFor(key); a != "" && a.on(c.config.Setup.Vehicle) {
		c.act(a)
	}
}

func (c *Cab) act(a Action) {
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
