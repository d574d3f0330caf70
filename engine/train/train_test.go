package train_test

import (
	"math"
	"testing"
	"time"

	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// frictionless has round numbers: 100 t, 50 kN up to 1000 kW, and no resistance.
func frictionless() train.Spec {
	return train.Spec{
		Mass: 100_000, RotatingFactor: 1, Traction: train.PowerLimited{Starting: 50_000, AtWheel: 1_000_000},
		ServiceBrake: 1, EmergencyBrake: 1.5, BuildUp: 1500 * time.Millisecond,
	}
}

func run(t *train.Train, d train.Demand, gradient units.Permille, length time.Duration) {
	for range length / units.Tick {
		t.Step(d, gradient)
	}
}

func near[T ~float64](t *testing.T, what string, got T, want, tolerance float64) {
	t.Helper()
	if math.Abs(float64(got)-want) > tolerance {
		t.Errorf("%s is %.3f, want %.3f", what, float64(got), want)
	}
}

func TestTractionIsLimitedByForceAndThenByPower(t *testing.T) {
	tr := train.New(frictionless(), 0, 0)
	// 0.5 m/s² for 40 s gives 20 m/s and 400 m, where 50 kN is 1000 kW.
	run(tr, train.Demand{Power: 1}, 0, 40*time.Second)
	near(t, "speed", tr.Speed(), 72, 0.01)
	near(t, "position", tr.Position(), 400, 0.01)
	// 25 s more add 25 MJ to 20 MJ, which is 30 m/s.
	run(tr, train.Demand{Power: 1}, 0, 25*time.Second)
	near(t, "speed", tr.Speed(), 108, 0.02)
}

func TestResistanceAndGradientSlowATrainWithItsRotatingMass(t *testing.T) {
	spec := frictionless()
	spec.RotatingFactor, spec.Resistance = 1.25, train.Resistance{A: 1000, B: 1000, C: 2000}
	tr := train.New(spec, 0, 200)
	run(tr, train.Demand{}, 10, time.Second)
	// (1 + 2 + 8 + 9.807) kN on 125 t is 0.1665 m/s², or 0.599 km/h in a second.
	near(t, "speed", tr.Speed(), 199.401, 0.002)
}

func TestTheServiceBrakeBuildsUpWithThePipe(t *testing.T) {
	tr := train.New(frictionless(), 0, 108)
	run(tr, train.Demand{Brake: 1, Power: 1}, 0, 500*time.Millisecond)
	near(t, "pipe", tr.BrakePipe(), 4.5, 1e-6)
	run(tr, train.Demand{Brake: 1, Power: 1}, 0, time.Minute)
	near(t, "pipe", tr.BrakePipe(), 3.5, 1e-6)
	// 30²/2 m, and 30 m/s for half the build-up time, less a·t²/24.
	near(t, "stopping distance", tr.Position(), 450+22.5-0.094, 0.5)
	run(tr, train.Demand{}, 0, 1500*time.Millisecond)
	near(t, "pipe", tr.BrakePipe(), 5, 1e-6)
}

func TestTheEmergencyBrakeVentsThePipe(t *testing.T) {
	tr := train.New(frictionless(), 0, 108)
	run(tr, train.Demand{Emergency: true}, 0, 1500*time.Millisecond)
	near(t, "pipe", tr.BrakePipe(), 0, 1e-6)
	before := tr.Speed()
	run(tr, train.Demand{Emergency: true}, 0, 2*time.Second)
	near(t, "loss of speed", before-tr.Speed(), 1.5*2*3.6, 1e-6)
}

func TestAStandingTrainDoesNotRollAway(t *testing.T) {
	for _, c := range []struct {
		power    float64
		gradient units.Permille
	}{{0, -30}, {0, 30}, {0.1, 30}} {
		tr := train.New(frictionless(), 100, 0)
		if run(tr, train.Demand{Power: c.power}, c.gradient, 10*time.Second); tr.Position() != 100 {
			t.Errorf("%+v: it moved to %v", c, tr.Position())
		}
	}
}

func TestReversingEndsAtTheBufferStop(t *testing.T) {
	tr := train.New(frictionless(), 100, 0)
	run(tr, train.Demand{Power: -1}, 0, 10*time.Second)
	near(t, "position", tr.Position(), 75, 0.01)
	run(tr, train.Demand{Power: -1}, 0, 20*time.Second)
	near(t, "position", tr.Position(), 0, 0)
}

func TestAWetRailLeavesLessGrip(t *testing.T) {
	tr := train.New(frictionless(), 0, 0)
	// 70 % of 50 kN on 100 t is 0.35 m/s², or 7 m/s after 20 s.
	run(tr, train.Demand{Power: 1, Wet: true}, 0, 20*time.Second)
	near(t, "speed", tr.Speed(), 25.2, 0.01)

	tr = train.New(frictionless(), 0, 108)
	run(tr, train.Demand{Brake: 1, Wet: true}, 0, time.Minute)
	// 30²/(2·0.8) m, and 30 m/s for half the build-up time.
	near(t, "stopping distance", tr.Position(), 562.5+22.5, 0.5)
}
