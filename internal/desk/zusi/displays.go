package zusi

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// reading is all that a client is told. It is taken from a view, so nothing in it is hidden from the driver.
// Its zero value is a dark desk, for the time between two runs.
type reading struct {
	setup *engine.Setup
	train string // its number

	time, clock time.Duration
	position    units.Length
	speed       units.Speed
	brakePipe   units.Pressure
	effort      float64
	controls    panel.Controls
	trainData   panel.TrainData
	lamps       panel.Lamps
	sounds      panel.Set[panel.Sound]
}

func (r *reading) take(v *engine.View) {
	r.time, r.clock, r.position, r.speed, r.brakePipe, r.effort = v.Time, v.Clock, v.Position, v.Speed, v.BrakePipe, v.Effort
	r.controls, r.trainData, r.lamps, r.sounds = v.Controls, v.TrainData, v.Lamps, v.Sounds
}

// The engine knows only the brake pipe. The other two pressures are assumed.
const (
	pipeReleased    units.Pressure = 5
	pipeFullService units.Pressure = 3.5
	fullCylinder    units.Pressure = 3.8
	mainReservoir   units.Pressure = 9
)

// displays is the content of DATA_FTD with everything in it.
func (r *reading) displays() *node {
	var km, run, force, cylinder, reservoir float64
	if r.setup != nil {
		km, run = float64(r.setup.Line.Km(r.position)), float64(r.position-r.setup.Start)
		force = r.effort * float64(r.setup.Vehicle.Dynamics.Traction.Force(r.speed))
		cylinder, reservoir = float64(fullCylinder*min(1, (pipeReleased-r.brakePipe)/(pipeReleased-pipeFullService))), float64(mainReservoir)
	}
	const day = 24 * time.Hour
	clock, mainSwitch := r.clock%day, map[bool]float64{true: 1}[r.controls.Battery]
	return &node{
		id: dataFTD,
		attributes: []attribute{
			singleOf(0x01, r.speed.MetresPerSecond()), singleOf(0x02, r.brakePipe), singleOf(0x03, cylinder), singleOf(0x04, reservoir), singleOf(0x09, force),
			singleOf(0x10, clock.Truncate(time.Minute).Hours()), singleOf(0x11, float64(clock%time.Hour/time.Minute)), singleOf(0x12, float64(clock%time.Minute/time.Second)),
			singleOf(0x13, mainSwitch), singleOf(0x19, run), singleOf(0x23, clock.Hours()/day.Hours()), singleOf(0x5F, r.speed.MetresPerSecond()), singleOf(0x61, km),
		},
		children: []*node{r.sifa(), r.protection()},
	}
}

// program is the content of DATA_PROG.
func (r *reading) program() *node { return leaf(dataProg, textOf(2, r.train), byteOf(3, 0)) }

// glows follows the flashing, for a client that drives a real bulb.
func (r *reading) glows(name id, lamp panel.Lamp) attribute {
	return flagOf(name, r.lamps[lamp].LitAt(r.time))
}

// light leaves the flashing to the client.
func (r *reading) light(name id, lamp panel.Lamp) attribute {
	return byteOf(name, [...]byte{panel.Off: 0, panel.On: 1, panel.Flash: 2, panel.FlashInverse: 3}[r.lamps[lamp]])
}

// The positions of a switch.
const switchOff, switchOn = 1, 2

func switchOf(name id, on bool) attribute {
	if on {
		return byteOf(name, switchOn)
	}
	return byteOf(name, switchOff)
}

// statusOf goes by the switches alone, so that it gives no fault away.
func statusOf(name id, on, isolated bool) attribute {
	switch {
	case !on:
		return byteOf(name, 0)
	case isolated:
		return byteOf(name, 1)
	default:
		return byteOf(name, 3)
	}
}

func (r *reading) sifa() *node {
	const silent, warning, forcedBrake = 0, 1, 2
	horn := byte(silent)
	if r.sounds.Has(panel.SifaTone) {
		if horn = warning; r.brakePipe < pipeFullService && !r.controls.Emergency {
			horn = forcedBrake
		}
	}
	return leaf(0x64, textOf(1, "Zeit-Zeit-Sifa"), r.glows(2, panel.LampSifa), byteOf(3, horn),
		switchOf(4, r.setup != nil && r.setup.Sifa), switchOf(5, true), switchOf(6, true))
}

// pzbType holds the word "Indusi", by which displays choose their layout.
const pzbType = "Indusi PZB90 V2.0"

func (r *reading) protection() *node {
	n := &node{id: 0x65, attributes: []attribute{textOf(1, pzbType)}, children: []*node{r.pzbSettings(), r.pzbState()}}
	if r.setup == nil || r.setup.Vehicle.HasGNT() {
		n.children = append(n.children, r.gntSettings(), r.gntState())
	}
	return n
}

func (r *reading) vehicle() (topSpeed units.Speed, gntUnit string) {
	if r.setup == nil {
		return 0, ""
	}
	return r.setup.Vehicle.GNT.TopSpeed, r.setup.Vehicle.Equipment
}

func (r *reading) pzbSettings() *node {
	c, data, category := &r.controls, r.trainData, byte(1)
	if r.setup != nil {
		category = map[pzb.Programme]byte{pzb.U: 2, pzb.M: 3, pzb.O: 4}[pzb.ProgrammeFor(data.BrakePercent)]
	}
	n := leaf(2, byteOf(1, category), textOf(3, r.train), switchOf(7, !c.PZBOff), switchOf(8, !c.PZBIsolated), switchOf(0xA, true),
		statusOf(0xD, c.Battery && !c.PZBOff, c.PZBIsolated), textOf(0xE, pzbType))
	topSpeed, _ := r.vehicle()
	n.children = []*node{leaf(6, wordOf(1, data.BrakePercent), wordOf(3, data.Length), wordOf(4, topSpeed), byteOf(5, category))}
	return n
}

func (r *reading) pzbState() *node {
	const off, isolated, normal = 1, 2, 5
	state := normal
	if c := &r.controls; !c.Battery || c.PZBOff {
		state = off
	} else if c.PZBIsolated {
		state = isolated
	}
	return leaf(3, wordOf(2, state),
		r.glows(5, panel.LampPZB1000), r.glows(6, panel.LampPZB55), r.glows(7, panel.LampPZB70), r.glows(8, panel.LampPZB85),
		byteOf(9, r.pzbHorn()), r.glows(0xA, panel.LampPZB500), r.glows(0xB, panel.LampPZBBefehl), byteOf(0xC, r.pzbPicture()),
		r.light(0x2F, panel.LampPZB1000), r.light(0x30, panel.LampPZB85), r.light(0x31, panel.LampPZB70), r.light(0x32, panel.LampPZB55),
		r.light(0x33, panel.LampPZB500), r.light(0x34, panel.LampPZBBefehl))
}

// pzbHorn follows two clients of three. The third has the values the other way round.
func (r *reading) pzbHorn() byte {
	const silent, forcedBrake, horn = 0, 1, 2
	switch {
	case r.sounds.Has(panel.PZBHorn) && r.lamps[panel.LampPZB500] == panel.Flash:
		return forcedBrake
	case r.sounds.Has(panel.PZBHorn), r.sounds.Has(panel.PZBHornIntermittent) && panel.Flash.LitAt(r.time):
		return horn
	default:
		return silent
	}
}

// pzbPicture names what the lamps show together.
func (r *reading) pzbPicture() byte {
	const normal, after700m, restrictive, restrictive1000, restrictive500 = 0, 1, 2, 3, 4
	l := &r.lamps
	alternating := l[panel.LampPZB70] == panel.Flash && l[panel.LampPZB85] == panel.FlashInverse
	flashing := l[panel.LampPZB55] == panel.Flash || l[panel.LampPZB70] == panel.Flash || l[panel.LampPZB85] == panel.Flash
	switch {
	case alternating && l[panel.LampPZB500] == panel.On:
		return restrictive500
	case alternating && l[panel.LampPZB1000] == panel.On:
		return restrictive1000
	case alternating:
		return restrictive
	case flashing && l[panel.LampPZB1000] == panel.Off && !r.sounds.Has(panel.PZBHornIntermittent):
		return after700m
	default:
		return normal
	}
}

func (r *reading) gntSettings() *node {
	c := &r.controls
	topSpeed, unit := r.vehicle()
	return leaf(6, wordOf(1, r.trainData.BrakePercent), wordOf(2, r.trainData.Length), wordOf(3, topSpeed), statusOf(4, c.Battery && c.GNTBreaker, c.GNTIsolated), textOf(5, unit))
}

func (r *reading) gntState() *node {
	return leaf(7, r.glows(1, panel.LampGNT), r.glows(2, panel.LampUe), r.glows(3, panel.LampG), r.glows(4, panel.LampS),
		r.glows(5, panel.LampGStOn), r.glows(6, panel.LampGStFault), r.light(7, panel.LampUe), r.light(8, panel.LampG), r.light(9, panel.LampS))
}
