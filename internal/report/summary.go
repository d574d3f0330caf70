package report

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// Date gives a day by the local clock.
func Date(at time.Time, t *text.Translator) string { return at.Local().Format(t.T("layout.date")) }

// Moment gives a day and a time by the local clock.
func Moment(at time.Time, t *text.Translator) string {
	return Date(at, t) + at.Local().Format(" 15:04")
}

// Class names a vehicle, and the edition if that matters to it.
func Class(v lessons.Variant, t *text.Translator) string {
	if vehicle := lessons.Vehicle(v.Vehicle); vehicle != nil && !vehicle.HasGNT() {
		return vehicle.Name
	}
	return t.T("variant.short", text.String("class", v.Vehicle), text.String("edition", strconv.Itoa(int(v.Edition))))
}

// Conditions says how a run came about.
func Conditions(r *record.Summary, t *text.Translator) string {
	parts := []string{t.T("mode." + string(r.Mode))}
	if r.Rewound {
		parts = append(parts, t.T("mode.rewound"))
	}
	if r.Driver != record.ByPerson {
		parts = append(parts, t.T("mode.by-"+string(r.Driver)))
	}
	if r.UnderEarlierRules() {
		parts = append(parts, t.T("mode.earlier-rules", text.String("version", r.Version)))
	}
	return strings.Join(parts, ", ")
}

// NameRule says what a name must be like.
func NameRule(t *text.Translator) string {
	return t.T("person.bad-name", text.Number("longest", float64(store.LongestName), 0))
}

// FaultName tells apart the faults that share a name from the seat.
func FaultName(f engine.Fault, t *text.Translator) string {
	if key := "cause." + string(f); t.Has(key) {
		return t.T(key)
	}
	return t.T("fault." + string(f))
}

// Injection says what is done to a run.
func Injection(in engine.Injection, t *text.Translator) string {
	fault := text.String("fault", FaultName(in.Fault, t))
	switch {
	case in.Dispatcher != "":
		return t.T("injection." + string(in.Dispatcher))
	case in.Order != "" && in.Terms.By != "":
		key := "injection.by." + string(in.Terms.By)
		if in.Terms.Flaw != "" {
			key += ".flawed"
		}
		return t.T(key, text.Nested("order", "injection."+string(in.Order)))
	case in.Order != "":
		return t.T("injection." + string(in.Order))
	case in.Rail != "":
		return t.T("injection." + string(in.Rail))
	case in.Weather != engine.Weather{}:
		return weatherChange(in.Weather, t)
	case in.Signal != "":
		return t.T("injection.signal", text.String("signal", in.Signal), text.Nested("aspect", "aspect."+string(in.Aspect)))
	case in.Clear:
		return t.T("injection.clear", fault)
	case in.Fault == engine.LampDark:
		return t.T("injection.lamp", text.String("lamp", strings.ReplaceAll(t.T("lamp."+in.Lamp.String()), "\n", " ")))
	case in.Curable:
		return t.T("injection.curable", fault)
	default:
		return FaultName(in.Fault, t)
	}
}

// Error words an error in the user's language, if it can be.
func Error(err error, t *text.Translator) string {
	var sayable interface{ Say(*text.Translator) string }
	if errors.As(err, &sayable) {
		return sayable.Say(t)
	}
	return err.Error()
}
