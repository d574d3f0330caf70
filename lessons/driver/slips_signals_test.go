package driver_test

import (
	"fmt"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// misreading has the driver see each signal as something else.
func misreading(change func(*engine.SeenSignal)) func(*engine.View) {
	return func(v *engine.View) {
		for i := range v.Signals.All() {
			change(&v.Signals.All()[i])
		}
	}
}

func (b *baseline) sees(holds func(engine.SeenSignal) bool) bool {
	return b.first(func(s *engine.Snapshot) bool { return slices.ContainsFunc(s.Signals.All(), holds) }) != nil
}

// fromSignals misreads the signals and the orders that the model met, and leaves out what they ask for.
func (b *baseline) fromSignals() (all []variation) {
	if b.sees(func(seen engine.SeenSignal) bool { return seen.Picture == line.Zs7 }) {
		all = append(all, variation{name: "Zs 7 taken for Zs 1", want: "overspeed-on-sight", eyes: misreading(func(seen *engine.SeenSignal) {
			if seen.Picture == line.Zs7 {
				seen.Picture = line.Zs1
			}
		})})
	}
	if b.sees(func(seen engine.SeenSignal) bool { return seen.Repeater && seen.Aspect != line.Proceed }) {
		all = append(all, variation{name: "no Wachsam at the repeater", want: "wachsam-missed", hands: omitting(panel.KeyWachsam, func(s *engine.Snapshot) bool {
			return slices.ContainsFunc(b.Setup.Line.Posts, func(p line.Post) bool { return p.Repeater && s.Position > p.At && s.Position < p.At+200 })
		})})
	}
	if b.sees(func(seen engine.SeenSignal) bool { return seen.Picture == line.Doubtful }) {
		all = append(all, variation{name: "trusting the green light", fails: true, eyes: misreading(func(seen *engine.SeenSignal) {
			if seen.Picture == line.Doubtful {
				seen.Aspect, seen.Picture = line.Proceed, line.Proceed
			}
		})})
	}
	if start := &b.frames[0]; b.Setup.Speed == 0 && slices.ContainsFunc(start.Signals.All(), func(seen engine.SeenSignal) bool { return seen.Aspect == line.Stop }) {
		all = append(all, variation{name: "departing by the clock", fails: true, eyes: misreading(func(seen *engine.SeenSignal) { seen.Aspect = line.Proceed })})
	}
	return slices.Concat(all, b.fromOrderedSpeeds(), b.fromSignalReports())
}

func (b *baseline) fromOrderedSpeeds() (all []variation) {
	for i, o := range b.last().Orders.AtHand {
		want := map[dispatch.Number]string{dispatch.Restriction: "overspeed-order", dispatch.OnSight: "overspeed-on-sight"}[o.Number]
		if want == "" {
			continue
		}
		all = append(all,
			variation{name: fmt.Sprint("forgetting Befehl ", o.Number), want: want, eyes: func(v *engine.View) { v.Orders.AtHand[i].Done = true }},
			variation{name: fmt.Sprint("Befehl ", o.Number, " begun 200 m late"), want: want, eyes: func(v *engine.View) { v.Orders.AtHand[i].From += 200 }},
			variation{name: fmt.Sprint("Befehl ", o.Number, " ended 200 m soon"), want: want, eyes: func(v *engine.View) {
				seen := &v.Orders.AtHand[i]
				seen.To -= 200
				seen.Done = v.Position > seen.To
			}},
			variation{name: fmt.Sprint("Befehl ", o.Number, " begun 100 m soon"), eyes: func(v *engine.View) { v.Orders.AtHand[i].From -= 100 }})
	}
	return all
}

// fromSignalReports keeps a defect from the dispatcher. Without word of a main signal, he gives no order to pass it.
func (b *baseline) fromSignalReports() (all []variation) {
	if !b.sees(func(seen engine.SeenSignal) bool { return seen.Picture.Defective() }) {
		return nil
	}
	instead := func(r assess.Report) func([]driver.Step) []driver.Step {
		return func(steps []driver.Step) []driver.Step {
			for i := range steps {
				if steps[i].Report.About == engine.SignalFault {
					steps[i].Report = r
				}
			}
			return steps
		}
	}
	return []variation{
		{name: "reporting the stop, but not the defect", plan: everyPlan, fails: true, revise: instead(assess.Report{To: assess.Dispatcher, About: engine.Standstill})},
		{name: "reporting the defect to the operator", plan: everyPlan, fails: true, revise: instead(assess.Report{To: assess.Operator, About: engine.SignalFault})},
	}
}

// underOrders names a limit of this value that an order or a signal has set.
func (b *baseline) underOrders(s *engine.Snapshot, limit speed) string {
	for _, o := range s.Orders.AtHand {
		switch {
		case s.Position < o.From:
		case o.Speed == limit && o.InForce():
			return "overspeed-order"
		case o.Number == dispatch.OnSight && limit == line.SlowSpeed:
			return "overspeed-on-sight"
		}
	}
	if zs := s.Substitute; zs.Picture == line.Zs7 && s.Position > zs.At && limit == line.SlowSpeed {
		return "overspeed-on-sight"
	}
	for _, signal := range b.Setup.Line.Signals {
		inPoints := signal.Kind != line.Block && s.Position > signal.At && s.Position < signal.SlowUntil+b.Setup.TrainLength()
		if inPoints && (limit == line.SlowSpeed || limit == signal.Zs3) {
			return "overspeed-signal"
		}
	}
	return ""
}
