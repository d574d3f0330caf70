package cab

import (
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// Action is something that a key on the keyboard does. In a hint or a briefing,
// {action} stands for the name of its key.
type Action string

// The actions that are not a push button of the desk. Those have the name of their [panel.Key].
const (
	PowerUp          Action = "power-up"
	PowerDown        Action = "power-down"
	BrakeUp          Action = "brake-up"
	BrakeDown        Action = "brake-down"
	Emergency        Action = "emergency"
	Forward          Action = "forward"
	Backward         Action = "backward"
	Battery          Action = "battery"
	Breaker          Action = "breaker"
	IsolateGNT       Action = "isolate-gnt"
	IsolatePZB       Action = "isolate-pzb"
	IsolateForeign   Action = "isolate-foreign"
	PZBMain          Action = "pzb-main"
	ForeignMain      Action = "foreign-main"
	TurnCountry      Action = "country"
	OpenRadio        Action = "radio"
	SwitchView       Action = "timetable"
	OpenTrainData    Action = "train-data"
	OpenReport       Action = "report"
	TogglePause      Action = "pause"
	OpenHelp         Action = "help"
	ToggleFullScreen Action = "full-screen"
)

// ActionOf is the action that presses a key of the desk.
func ActionOf(k panel.Key) Action { return Action(k.String()) }

// binding is an action with its keys. The PZB keys have a letter, since many
// laptops lack the three keys that other simulators use for them.
type binding struct {
	Action Action
	Keys   []fyne.KeyName
}

var bindings = []binding{
	{PowerUp, []fyne.KeyName{fyne.KeyW}},
	{PowerDown, []fyne.KeyName{fyne.KeyS}},
	{BrakeUp, []fyne.KeyName{fyne.KeyD}},
	{BrakeDown, []fyne.KeyName{fyne.KeyA}},
	{Emergency, []fyne.KeyName{fyne.KeyBackspace}},
	{Forward, []fyne.KeyName{fyne.KeyV}},
	{Backward, []fyne.KeyName{fyne.KeyR}},
	{ActionOf(panel.KeyFrei), []fyne.KeyName{fyne.KeyE, fyne.KeyEnd}},
	{ActionOf(panel.KeyWachsam), []fyne.KeyName{fyne.KeyQ, fyne.KeyPageDown}},
	{ActionOf(panel.KeyBefehl), []fyne.KeyName{fyne.KeyC, fyne.KeyDelete}},
	{ActionOf(panel.KeySifa), []fyne.KeyName{fyne.KeySpace}},
	{ActionOf(panel.KeyTest), []fyne.KeyName{fyne.KeyT}},
	{ActionOf(panel.KeyConfirm), []fyne.KeyName{fyne.KeyO}},
	{ActionOf(panel.KeySt), []fyne.KeyName{fyne.KeyX}},
	{ActionOf(panel.KeyAcknowledge), []fyne.KeyName{fyne.KeyK}},
	{ActionOf(panel.KeyRelease), []fyne.KeyName{fyne.KeyJ}},
	{ActionOf(panel.KeySwitchOver), []fyne.KeyName{fyne.KeyH}},
	{ActionOf(panel.KeyReset), []fyne.KeyName{fyne.KeyI}},
	{TurnCountry, []fyne.KeyName{fyne.KeyN}},
	{Battery, []fyne.KeyName{fyne.KeyB}},
	{Breaker, []fyne.KeyName{fyne.KeyL}},
	{IsolateGNT, []fyne.KeyName{fyne.KeyG}},
	{IsolatePZB, []fyne.KeyName{fyne.KeyP}},
	{PZBMain, []fyne.KeyName{fyne.KeyF5}},
	{ForeignMain, []fyne.KeyName{fyne.KeyF6}},
	{IsolateForeign, []fyne.KeyName{fyne.KeyF7}},
	{SwitchView, []fyne.KeyName{fyne.KeyU}},
	{OpenTrainData, []fyne.KeyName{fyne.KeyZ}},
	{ActionOf(panel.KeyChangeCab), []fyne.KeyName{fyne.KeyF}},
	{OpenReport, []fyne.KeyName{fyne.KeyM}},
	{OpenRadio, []fyne.KeyName{fyne.KeyY}},
	{TogglePause, []fyne.KeyName{fyne.KeyEscape}},
	{OpenHelp, []fyne.KeyName{fyne.KeyF1}},
	{ToggleFullScreen, []fyne.KeyName{fyne.KeyF11}},
}

// Actions lists the actions that a vehicle has, in the order of the help.
func Actions(v *engine.Vehicle) (actions []Action) {
	for _, b := range bindings {
		if b.Action.on(v) {
			actions = append(actions, b.Action)
		}
	}
	return actions
}

func (a Action) on(v *engine.Vehicle) bool {
	switch a {
	case Breaker, IsolateGNT, SwitchView, ActionOf(panel.KeyTest):
		return v.HasGNT()
	case ActionOf(panel.KeySt):
		return v.Display == engine.StKeyDisplay
	case ActionOf(panel.KeyConfirm):
		return v.Display == engine.SoftkeyDisplay
	case IsolateForeign, PZBMain, ForeignMain,
		ActionOf(panel.KeyAcknowledge), ActionOf(panel.KeyRelease), ActionOf(panel.KeySwitchOver), ActionOf(panel.KeyReset):
		return v.Border.Fitted
	case TurnCountry:
		return v.Border.TGV
	default:
		return true
	}
}

func actionFor(key fyne.KeyName) Action {
	for _, b := range bindings {
		for _, k := range b.Keys {
			if k == key {
				return b.Action
			}
		}
	}
	return ""
}

// KeyNames gives the keys of an action as they are printed on a keyboard, the main one first.
func (a Action) KeyNames(t *text.Translator) []string {
	var names []string
	for _, b := range bindings {
		if b.Action != a {
			continue
		}
		for _, key := range b.Keys {
			if len(key) <= len("F1") {
				names = append(names, string(key))
			} else {
				names = append(names, t.T("keyboard."+string(key)))
			}
		}
	}
	return names
}

func (a Action) keyName(t *text.Translator) string { return a.KeyNames(t)[0] }

// WithKeys replaces each {action} in a text by the name of its key.
func WithKeys(words string, t *text.Translator) string {
	for _, b := range bindings {
		if placeholder := "{" + string(b.Action) + "}"; strings.Contains(words, placeholder) {
			name := b.Action.keyName(t)
			if b.Keys[0] != fyne.KeySpace { // whose name says that it is a key
				name = t.T("keyboard.named", text.String("key", name))
			}
			words = strings.ReplaceAll(words, placeholder, name)
		}
	}
	return words
}
