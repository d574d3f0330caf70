package cab

import (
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
	TimeLapse        Action = "time-lapse"
	TogglePause      Action = "pause"
	OpenHelp         Action = "help"
	ToggleFullScreen Action = "full-screen"
)

// ActionOf is the action that presses a key of the desk.
func ActionOf(k panel.Key) Action { return Action(k.String()) }

// Actions lists the actions that a vehicle has, in the order of the help.
func Actions(v *engine.Vehicle) (actions []Action) {
	for _, b := range usualBindings {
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
	case IsolateForeign, ForeignMain,
		ActionOf(panel.KeyAcknowledge), ActionOf(panel.KeyRelease), ActionOf(panel.KeySwitchOver), ActionOf(panel.KeyReset):
		return v.Border.Fitted
	case TurnCountry:
		return v.Border.TGV
	default:
		return true
	}
}
