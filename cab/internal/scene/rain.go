package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine/line"
)

// rushing is how much the speed drives the rain, from 0 to 1.
func (s *Scene) rushing() float64 { return raster.Clamp(float64(s.eye.Speed) / 120) }

func (s *Scene) inTunnel() bool {
	return s.line.Scenery.StructureAt(s.eye.Position).Kind == line.Tunnel
}

// rainColour is that of water which catches the sky, or the headlights.
func (s *Scene) rainColour() colour { return s.air.horizon.Mix(white, 0.5) }

// paintRain draws the streaks in the air. They fall while the train stands, and fly at the driver when it runs.
func (s *Scene) paintRain() {
	const streaks, lifetime = 130, 0.22
	if !s.eye.Rain || s.inTunnel() {
		return
	}
	c, rush := &s.camera, s.rushing()
	for i := range streaks {
		life, age := math.Modf(s.eye.Time.Seconds()/lifetime + chance(i, 0))
		x, y, nearness := c.width*chance(int(life), 3*i+1), c.height*(1.2*chance(int(life), 3*i+2)-0.2), 0.4+0.6*chance(i, 1)
		dx, dy := nearness*(0.012*c.height+0.085*rush*(x-c.centre.X)), nearness*(0.1*c.height*(1-0.6*rush)+0.085*rush*(y-c.centre.Y))
		from := raster.Point{X: x + 3*age*dx, Y: y + 3*age*dy}
		lit := 1 - s.air.darkness*raster.Clamp(math.Abs(x-c.centre.X)/c.width*2.2)
		s.canvas.Line(from, raster.Point{X: from.X + dx, Y: from.Y + dy}, c.height/500, c.height/300, s.rainColour(), 0.42*nearness*lit)
	}
}

// paintDrops draws the water on the glass. Each drop lands, creeps down or is blown up, and dries or is wiped away.
func (s *Scene) paintDrops() {
	const drops, lifetime = 150, 4.0
	if !s.eye.Rain {
		return
	}
	c, rush, water := &s.camera, s.rushing(), s.rainColour()
	for i := range drops {
		life, age := math.Modf(s.eye.Time.Seconds()/lifetime + chance(i, 2))
		size := chance(int(life), 3*i+1000)
		at := raster.Point{X: c.width * chance(int(life), 3*i+1001), Y: c.height * chance(int(life), 3*i+1002)}
		creep := age * age * size * size
		dx, dy := creep*rush*0.16*(at.X-c.centre.X), creep*c.height*(0.1-0.26*rush)
		if at.X, at.Y = at.X+dx, at.Y+dy; s.sinceWiped(at) < age*lifetime {
			continue
		}
		radius, strength := c.height*(0.005+0.009*size*size), raster.Clamp(5*(1-age))*(1-0.62*s.air.darkness)
		s.canvas.Line(at, raster.Point{X: at.X - dx/2, Y: at.Y - dy/2}, radius*0.7, 0, water, 0.13*strength)
		s.canvas.Glow(at, radius*1.15, signs.Bulb, s.air.cloudShade.Scaled(0.45), 0.36*strength, raster.Unhidden)
		s.canvas.Glow(raster.Point{X: at.X, Y: at.Y + radius*0.3}, radius*0.72, signs.Bulb, water, 0.55*strength, raster.Unhidden)
	}
}
