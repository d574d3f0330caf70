package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// How far ahead the small plants are drawn. They grow out of the ground over the last third of that.
const (
	groundSight    = 130.0
	shrubSight     = 360.0
	secondRowSight = 520.0 // beyond it, the trees behind the edge of a wood are fewer
)

const shadowSight = 300.0

// paintPlants paints what grows at one cell of the current slice, from the track outwards.
func (s *Scene) paintPlants(cell int) {
	at := float64(cell) * cellLength
	distance, p, l, r := at-s.camera.position, s.relief.plot(s.slice.plot), &s.slice, &s.relief
	tunnel := l.structure.Kind == line.Tunnel
	if s.air.lookUp(distance-s.near.sheltered) > 0.99 || tunnel && float64(l.structure.From) < s.camera.position+nearest {
		return
	}
	const besideRoad = 12
	x := units.Length(at)
	free := !l.river && len(s.line.Scenery.CrossingsBetween(x-besideRoad, x+besideRoad)) == 0
	bed := planting{s.camera.frameAt(distance), at, surroundings{daylight: 1, sheltered: s.near.sheltered}}
	for side, sign := range sides {
		luck := func(salt int) float64 { return r.chance(cell, 200+2*salt+side) }
		verge := s.outerTrack(sign, at, s.branchAt(at)) + pathWidth + 1
		top := verge + 2 + 1.15*math.Abs(r.levelAt(at)-levelGround)
		if l.platform {
			verge, top = verge+6, top+9
		}
		if free && !tunnel && l.structure.Kind != line.Bridge {
			s.paintUndergrowth(&bed, p.country, cell, side, verge, top)
		}
		if free {
			s.paintTrees(&bed, p, cell, side, top)
		}
		if tunnel && at > float64(l.structure.From)+4 {
			s.paintPlant(&bed, pick(p.country.woodTrees, luck(0)), sign*top*luck(1), 0.6+0.4*luck(2), luck(3))
		}
		if l.structure.Kind == line.Bridge && !l.river {
			s.paintBank(&bed, p.country, cell, side, top)
		}
		if cell%4 == 0 && !l.river {
			s.paintFarWoods(&bed, p.country, cell, side)
		}
	}
}

// planting is a cut across the line on which plants stand.
type planting struct {
	frame
	at     float64
	around surroundings
}

func (s *Scene) paintUndergrowth(bed *planting, c *country, cell, side int, verge, top float64) {
	luck := func(salt int) float64 { return s.relief.chance(cell, 220+2*salt+side) }
	distance, sign := bed.at-s.camera.position, sides[side]
	if grown := raster.Clamp(3 * (1 - distance/groundSight/s.air.detail)); grown > 0 {
		for i := range 3 {
			out := verge + (0.2+float64(i*i))*(0.5+2*luck(i))
			s.paintPlant(bed, pick(c.ground, luck(3+i)), sign*out, grown*(0.6+0.7*luck(6+i)), luck(9+i))
		}
	}
	thicket := wave(float64(cell)/7, s.relief.seed+250+side) + raster.Clamp((top-verge-4)/14) // slopes are never mown
	if grown := raster.Clamp(3 * (1 - distance/shrubSight/s.air.detail)); grown > 0 && luck(12) < thicket*thicket {
		s.paintPlant(bed, pick(c.shrubs, luck(13)), sign*lerp(verge+2, top+4, luck(14)), grown*(0.5+0.7*luck(15)), luck(16))
	}
}

// paintBank lines the river under a bridge with shrubs and trees.
func (s *Scene) paintBank(bed *planting, c *country, cell, side int, top float64) {
	const plants, pitch = 7, 22
	for i := range plants {
		luck := s.relief.chance(cell, 260+2*i+side)
		kind, size := pick(c.shrubs, luck), 1+luck
		if i%3 == 2 {
			kind, size = willow, 0.6+0.5*luck
		}
		s.paintPlant(bed, kind, sides[side]*(top+pitch*(float64(i)+luck)), size, 1-luck)
	}
}

func (s *Scene) paintTrees(bed *planting, p *plot, cell, side int, top float64) {
	luck := func(salt int) float64 { return s.relief.chance(cell, 300+2*salt+side) }
	c, sign := p.country, sides[side]
	switch {
	case p.wooded[side]:
		if luck(8) < 0.8 {
			s.paintPlant(bed, pick(c.woodTrees, luck(0)), sign*(top+5+6*luck(1)), 0.5+0.55*luck(2), luck(3))
		}
		if grown := raster.Clamp((secondRowSight*s.air.detail - bed.origin.ahead) / 150); grown > 0 && s.air.darkness < 1 || cell%3 == 0 {
			s.paintPlant(bed, pick(c.woodTrees, luck(4)), sign*(top+12+float64(cell&1)*14+14*luck(5)), (0.85+0.35*luck(6))*max(grown, float64(btoi(cell%3 == 0))), luck(7)*0.6)
		}
	case luck(0) < c.loneTrees*(1+1.5*float64(btoi(p.settled))):
		out := top + 7 + 110*luck(1)*luck(1)
		field := 0
		for field < len(fieldEdges)-1 && out > math.Abs(s.near.node(side, firstField+field+1).right) {
			field++
		}
		if kind, _ := s.relief.field(s.slice.plot, side, field); kind != water {
			s.paintPlant(bed, pick(c.trees, luck(2)), sign*out, 0.65+0.5*luck(3), luck(4))
		}
	}
}

// paintFarWoods plants rows of trees across the wooded fields. The outermost have fewer.
func (s *Scene) paintFarWoods(bed *planting, c *country, cell, side int) {
	const firstFar, rowWidth = 3, 85.0
	for field := firstFar; field < len(fieldEdges)-1; field++ {
		if kind, _ := s.relief.field(s.slice.plot, side, field); kind != wood || cell%8 != 4*(field&1) {
			continue
		}
		from, to := fieldEdges[field]+30, fieldEdges[field+1]
		kind, rows := pick(c.woods, s.relief.chance((s.slice.plot+field)/3, 350+2*field+side)), math.Ceil((to-from)/rowWidth)
		for row := range int(rows) {
			luck := s.relief.chance(cell, 400+20*field+2*row+side)
			s.paintPlant(bed, kind, sides[side]*lerp(from, to, (float64(row)+luck)/rows), 0.85+0.3*luck, s.relief.chance(cell, 600+field+row))
		}
	}
}

// paintPlant paints one at a share of its usual size. Its hue from 0 to 1 makes it darker or lighter.
func (s *Scene) paintPlant(bed *planting, kind *species, right, size, hue float64) {
	const growsOver = 140.0 // metres at the limit of sight
	c := &s.camera
	height := kind.height * size * raster.Clamp((furthest*s.air.detail+c.position-bed.at)/growsOver)
	sprite := kind.shape.Sprite()
	half := height * kind.breadth * sprite.HalfWidth()
	if c.beside(bed.frame.at(right, 0), half) {
		return
	}
	ground := s.groundAt(bed.at, right)
	if s.slice.structure.Kind == line.Tunnel {
		ground = max(ground, s.groundAt(bed.at, s.near.node(1, slopeTop).right))
	}
	if half > 30 { // a row of trees on a slope must not hang in the air at its lower end
		ground = (min(s.groundAt(bed.at, right-half*0.7), s.groundAt(bed.at, right+half*0.7)) + ground) / 2
	}
	foot := bed.frame.at(right, ground-0.03*height)
	t := s.tintAt(foot.raised(height*0.3), right, 0, &bed.around)
	light := kind.light.Under(colour{R: float32(0.78 + 0.4*hue), G: float32(0.86 + 0.22*hue), B: float32(1.02 - 0.12*hue)})
	dark := kind.dark.Mix(light, 0.16*(1-s.air.contrast))
	placing := raster.Placing{Breadth: kind.breadth, Sin: c.sin, Cos: c.cos, Dark: t.of(dark), Light: t.of(light), Dim: s.air.isMurky() && t.light.G < 0.3}
	placing.Foot, placing.Height = c.project(foot)
	placing.Height *= height
	s.canvas.Sprite(sprite, &placing)
	if kind.stem != (colour{}) {
		s.taperedRod(foot, foot.raised(height*0.8), height*0.024, height*0.009, t.of(kind.stem))
	}
	if height > 2 && half < 30 && foot.up < 0 {
		s.paintShadow(foot.raised(0.03*height), half, &t)
	}
}

// paintShadow lays a patch on the ground, a little away from the sun.
func (s *Scene) paintShadow(foot vec, radius float64, t *tint) {
	if foot.ahead > shadowSight || s.air.darkness == 1 {
		return
	}
	for _, corner := range [...][2]float64{{-0.6, 0.35}, {-0.2, 1.1}, {0.7, 1.3}, {1.2, 0.65}, {0.7, 0}, {-0.25, 0}} {
		s.canvas.Add(s.camera.pixel(foot.plus(vec{right: corner[0] * radius, ahead: corner[1] * radius})))
	}
	s.canvas.Fill(t.of(rgb(0x101c12)), (0.14+0.24*s.air.contrast)*raster.Clamp(3*(1-foot.ahead/shadowSight)))
}
