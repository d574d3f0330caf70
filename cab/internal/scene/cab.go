package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
)

var (
	pillarGrey = rgb(0x1b1f27)
	sealBlack  = rgb(0x08090c)
	cowlGrey   = rgb(0x262c37)
)

// The window's frame, in shares of the picture.
const (
	pillarTop, pillarFoot = 0.052, 0.014 // its width
	cowlRise              = 0.04
)

// paintCab paints what is between the driver and the line: the drops, the wiper, the pillars and the cowl.
func (s *Scene) paintCab() {
	c := &s.camera
	s.paintDrops()
	s.paintWiper()
	light := 1 - 0.45*max(s.air.darkness, 1-s.surroundingsAt(c.position).daylight)
	seal, gleam := c.height/55, s.air.horizon.Mix(cowlGrey, 0.7)
	for _, side := range sides {
		at := func(in, down float64) raster.Point {
			return raster.Point{X: c.centre.X + side*(c.centre.X-in), Y: down}
		}
		top, foot := pillarTop*c.width, pillarFoot*c.width
		s.canvas.Add(at(-1, -1), at(top, -1), at(foot, c.height+1), at(-1, c.height+1))
		s.canvas.Fill(pillarGrey.Scaled(light), 1)
		s.canvas.Line(at(top, -1), at(foot, c.height+1), seal*1.3, seal*1.3, sealBlack, 1)
		s.canvas.Line(at(top-seal, -1), at(foot-seal, c.height+1), seal/5, seal/4, gleam, 0.5)
	}
	const pieces = 24
	cowl := func(piece int, lower float64) raster.Point {
		x := 2*float64(piece)/pieces - 1
		return raster.Point{X: c.centre.X * (1 + x), Y: c.height*(1-cowlRise*(1-x*x)) - seal/2 + lower}
	}
	band := func(from, to float64, c colour) {
		for piece := range pieces + 1 {
			s.canvas.Add(cowl(piece, from))
		}
		for piece := pieces; piece >= 0; piece-- {
			s.canvas.Add(cowl(piece, to))
		}
		s.canvas.Fill(c, 1)
	}
	band(-seal/2, seal*0.7, sealBlack)
	band(seal*0.5, seal*0.7+1, gleam.Mix(cowlGrey, 0.4))
	band(seal*0.7, c.height*cowlRise+seal, cowlGrey.Scaled(light))
}

// The wiper turns about a point under the cowl. Its angles count from the left, where it rests.
const (
	wiperRest, wiperSweep = 0.1, 2.6
	wiperFrom, wiperTo    = 0.4, 1.05 // the blade, in heights of the picture from the pivot
	wiperStroke           = 1.5       // seconds there and back
	wiperPeriod           = 2.6
)

func (c *camera) wiperPivot() raster.Point {
	return raster.Point{X: 0.45 * c.width, Y: 1.035 * c.height}
}

func (s *Scene) wiperAngle() float64 {
	phase := math.Mod(s.eye.Time.Seconds(), wiperPeriod) / wiperStroke
	if !s.eye.Rain || phase > 1 {
		return wiperRest
	}
	return wiperRest + wiperSweep*(1-math.Cos(2*math.Pi*phase))/2
}

// sinceWiped is how many seconds ago the blade last passed a pixel. It is long where the blade never gets.
func (s *Scene) sinceWiped(p raster.Point) float64 {
	pivot := s.camera.wiperPivot()
	x, y := (pivot.X-p.X)/s.camera.height, (pivot.Y-p.Y)/s.camera.height
	share := (math.Atan2(y, x) - wiperRest) / wiperSweep
	if reach := math.Hypot(x, y); reach < wiperFrom || reach > wiperTo || share < 0 || share > 1 {
		return math.Inf(1)
	}
	out, now := math.Acos(1-2*share)/(2*math.Pi)*wiperStroke, s.eye.Time.Seconds()+wiperPeriod
	return min(math.Mod(now-out, wiperPeriod), math.Mod(now-(wiperStroke-out), wiperPeriod))
}

func (s *Scene) paintWiper() {
	pivot, h := s.camera.wiperPivot(), s.camera.height
	sin, cos := math.Sincos(s.wiperAngle())
	bar := func(from, to, fromAside, toAside, width float64, c colour) {
		at := func(out, aside float64) raster.Point {
			return raster.Point{X: pivot.X - h*(out*cos-aside*sin), Y: pivot.Y - h*(out*sin+aside*cos)}
		}
		s.canvas.Add(at(from, fromAside-width/2), at(to, toAside-width/2.6), at(to, toAside+width/2.6), at(from, fromAside+width/2))
		s.canvas.Fill(c, 1)
	}
	middle := (wiperFrom + wiperTo) / 2
	bar(wiperFrom, wiperTo, 0, 0, 0.011, sealBlack)
	bar(middle, wiperFrom+0.1, 0.02, 0.003, 0.008, sealBlack)
	bar(middle, wiperTo-0.1, 0.02, 0.003, 0.008, sealBlack)
	bar(0, middle+0.02, 0.01, 0.022, 0.017, rgb(0x14171b))
}
