package cab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
)

// binding is an action with its keys. The PZB keys have a letter, since many
// laptops lack the three keys that other simulators use for them.
type binding struct {
	Action Action
	Keys   []fyne.KeyName
}

var usualBindings = []binding{
	{PowerUp, []fyne.KeyName{fyne.KeyW}},
	{PowerDown, []fyne.KeyName{fyne.KeyS}},
	{BrakeUp, []fyne.KeyName{fyne.KeyD}},
	{BrakeDown, []fyne.KeyName{fyne.KeyA}},
	{Emergency, []fyne.KeyName{fyne.KeyBackspace, fyne.KeyHome}}, // an open form takes Backspace for itself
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
	{TimeLapse, []fyne.KeyName{fyne.KeyTab}},
	{TogglePause, []fyne.KeyName{fyne.KeyEscape}},
	{OpenHelp, []fyne.KeyName{fyne.KeyF1}},
	{ToggleFullScreen, []fyne.KeyName{fyne.KeyF11}},
}

// bindings are those in force. A computer has one keyboard, so all cabs share them.
var bindings = usualBindings

// fixedKeys work the screens and the forms.
var fixedKeys = []fyne.KeyName{fyne.KeyEscape, fyne.KeyF1, fyne.KeyF11, fyne.KeyReturn, fyne.KeyEnter}

func sameKey(a, b fyne.KeyName) bool {
	first, _, _ := strings.Cut(string(a), " ")
	second, _, _ := strings.Cut(string(b), " ")
	return first == second
}

// Assignable tells whether an action can be given another key.
func (a Action) Assignable() bool { return a.keys() != nil && !slices.Contains(fixedKeys, a.keys()[0]) }

// Assign makes a key the main one of an action, and reports whether it may be.
// An action that it leaves without any key gets the old one in exchange.
func Assign(a Action, key fyne.KeyName) bool {
	if !a.Assignable() || key == "" || slices.Contains(fixedKeys, key) {
		return false
	}
	old := a.keys()[0]
	bindings = slices.Clone(bindings)
	for i, b := range bindings {
		keys := slices.DeleteFunc(slices.Clone(b.Keys), func(k fyne.KeyName) bool { return sameKey(k, key) || b.Action == a && k == old })
		if b.Action == a {
			keys = slices.Insert(keys, 0, key)
		} else if len(keys) == 0 {
			keys = append(keys, old)
		}
		bindings[i].Keys = keys
	}
	return true
}

// Assigned gives the keys of each action that has not its usual ones.
func Assigned() map[string][]string {
	changed := map[string][]string{}
	for i, b := range bindings {
		for _, key := range b.Keys {
			if !slices.Equal(b.Keys, usualBindings[i].Keys) {
				changed[string(b.Action)] = append(changed[string(b.Action)], string(key))
			}
		}
	}
	return changed
}

// AssignAll puts in force what [Assigned] gave. Whatever it holds, each action ends with a key of its own.
func AssignAll(changed map[string][]string) {
	bindings = usualBindings
	for _, b := range usualBindings {
		if keys := changed[string(b.Action)]; len(keys) > 0 {
			Assign(b.Action, fyne.KeyName(keys[0]))
		}
	}
}

func actionFor(key fyne.KeyName) Action {
	for _, b := range bindings {
		if slices.ContainsFunc(b.Keys, func(k fyne.KeyName) bool { return sameKey(k, key) }) {
			return b.Action
		}
	}
	return ""
}

func (a Action) keys() []fyne.KeyName {
	if i := slices.IndexFunc(bindings, func(b binding) bool { return b.Action == a }); i >= 0 {
		return bindings[i].Keys
	}
	return nil
}

// KeyNames gives the keys of an action as they are printed on a keyboard, the main one first.
func (a Action) KeyNames(t *text.Translator) (names []string) {
	for _, key := range a.keys() {
		name := string(key)
		if _, letter, found := strings.Cut(name, " "); found {
			name = letter
		} else if t.Has("keyboard." + name) {
			name = t.T("keyboard." + name)
		}
		names = append(names, name)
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
