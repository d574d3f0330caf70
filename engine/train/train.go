package train

import (
	"math"

	"bogenschnell/engine/units"
)

// On a wet rail, these shares of the starting force and of each deceleration are left (assumed).
const wetTraction, wetBraking = 0.7, 0.8

// Demand is what the train is told to do during one tick.
type Demand struct {
	Power     float64 // -1 to 1; negative pulls backwards
	Brake     float64 // 0 to 1; any braking cuts the power
	Emergency bool
	Wet       bool // the rail carries less force
}

// Effort is the share of the full traction that acts, in whichever direction.
func (d Demand) Effort() float64 {
	if d.Brake > 0 || d.Emergency {
		return 0
	}
	return math.Abs(d.Power)
}

// Train is a train in motion.
type Train struct {
	spec     Spec
	position units.Length
	velocity units.Speed // negative when running backwards
	pipe     units.Pressure
}

// New places a train, with its brakes released.
func New(spec Spec, position units.Length, speed units.Speed) *Train {
	return &Train{spec: spec, position: position, velocity: speed, pipe: pipeReleased}
}

// Position is the place of the front.
func (t *Train) Position() units.Length { return t.position }

// Speed is never negative. It is exactly 0 at standstill.
func (t *Train) Speed() units.Speed { return max(t.velocity, -t.velocity) }

// BrakePipe is the pressure in the brake pipe.
func (t *Train) BrakePipe() units.Pressure { return t.pipe }

// Step advances by one tick. A holding brake keeps a standing train from
// rolling until its traction can move it, and position 0 is a buffer stop.
func (t *Train) Step(d Demand, gradient units.Permille) {
	t.movePipe(d)
	if d.Brake > 0 || d.Emergency {
		d.Power = 0
	}
	sense := signOf(float64(t.velocity))
	if sense == 0 {
		sense = signOf(d.Power)
	}

	s, speed := &t.spec, t.Speed()
	traction, braking := units.Force(d.Power*sense)*s.Traction.Force(speed), t.brakeDeceleration()
	if d.Wet {
		grip := wetTraction * s.Traction.Force(0)
		traction, braking = min(grip, max(-grip, traction)), braking*wetBraking
	}
	force := traction - s.Resistance.at(speed)
	gain := (float64(force)/float64(s.Mass)-sense*float64(gradient.Deceleration()))/s.RotatingFactor -
		float64(braking)
	next := max(0, speed+units.FromMetresPerSecond(gain*units.Tick.Seconds()))

	t.position += units.Length(sense) * ((speed + next) / 2).Covers(units.Tick)
	t.velocity = units.Speed(sense) * next
	if t.position < 0 {
		t.position, t.velocity = 0, 0
	}
}

// Impose sets the speed, forwards, without any time passing.
func (t *Train) Impose(speed units.Speed) { t.velocity = speed }

// StepOnBench advances by one tick at an unchanged speed. Only the brake pipe
// follows the demand.
func (t *Train) StepOnBench(d Demand) {
	t.movePipe(d)
	t.position += t.velocity.Covers(units.Tick)
}

func signOf(x float64) float64 {
	switch {
	case x > 0:
		return 1
	case x < 0:
		return -1
	default:
		return 0
	}
}
