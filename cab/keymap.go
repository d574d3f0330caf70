package cab

import (
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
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
	{Battery, []fyne.KeyName{fyne.KeyB}},
	{Breaker, []fyne.KeyName{fyne.KeyL}},
	{IsolateGNT, []fyne.KeyName{fyne.KeyG}},
	{IsolatePZB, []fyne.KeyName{fyne.KeyP}},
	{SwitchView, []fyne.KeyName{fyne.KeyU}},
	{OpenTrainData, []fyne.KeyName{fyne.KeyZ}},
	{ActionOf(panel.KeyChangeCab), []fyne.KeyName{fyne.KeyF}},
	{OpenReport, []fyne.KeyName{fyne.KeyM}},
	{TogglePause, []fyne.KeyName{fyne.KeyEscape}},
	{OpenHelp, []fyne.KeyName{fyne.KeyF1}},
	{ToggleFullScreen, []fyne.KeyName{fyne.KeyF11}},
}

// Actions lists every action, in the order of the help.
func Actions() []Action {
	actions := make([]Action, len(bindings))
	for i, b := range bindings {
		actions[i] = b.Action
	}
	return actions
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
