package scene

import (
	"image/color"
	"math"

	"bogenschnell/cab/paint"
)

var (
	zenith   = paint.RGB(0x6fa6dd)
	skyline  = paint.RGB(0xdcebf7)
	haze     = paint.RGB(0xb4ccc2)
	cloud    = color.NRGBA{0xff, 0xff, 0xff, 0x70}
	farHill  = paint.RGB(0x9db8c2)
	nearHill = paint.RGB(0x82a68f)
	meadow   = paint.RGB(0x6b9549)
	crops    = [...]color.NRGBA{
		paint.RGB(0x7ea351), paint.RGB(0xbdb566), paint.RGB(0x5d8a43), paint.RGB(0x8fab55), paint.RGB(0x9a8a5c),
	}
	trunk   = paint.RGB(0x4d3d2e)
	needles = paint.RGB(0x2a5236)
	leaves  = paint.RGB(0x437436)
	sunlit  = paint.RGB(0x8fbb58)
)

func (s *Scene) paintSky() {
	c, p := &s.camera, &s.painter
	for y := range p.Image.Rect.Dy() {
		p.Row(y, paint.Mix(zenith, skyline, float64(y)/c.centre.Y))
	}
	const cloudSpacing = 0.23 // radians
	halfView := c.width / 2 / c.focal
	for i := int(math.Floor((c.heading-halfView)/cloudSpacing)) - 1; float64(i-1)*cloudSpacing < c.heading+halfView; i++ {
		bearing, height := (float64(i)+0.6*chance(i, 1))*cloudSpacing, 0.085+0.06*chance(i, 2)
		size := (0.035 + 0.04*chance(i, 3)) * c.focal
		centre := c.turn(c.centre, (bearing-c.heading)*c.focal, height*c.focal)
		s.addEllipse(centre, size, size*0.11)
		s.addEllipse(c.turn(centre, size*(chance(i, 4)-0.5)*0.7, size*0.1), size*0.5, size*0.16)
		p.Fill(cloud)
	}
	s.paintRidge(farHill, 0.048, 1.3)
	s.paintRidge(nearHill, 0.024, 4.1)
}

func (s *Scene) addEllipse(centre paint.Point, width, height float64) {
	corners := int(min(36, 8+width/2))
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		s.painter.Add(s.camera.turn(centre, width*cos, height*sin))
	}
	s.painter.Close()
}

// paintRidge draws hills that stay where they are as the train turns.
func (s *Scene) paintRidge(colour color.NRGBA, height, phase float64) {
	const pieces = 96
	c := &s.camera
	half := c.width * 0.56
	for i := range pieces + 1 {
		x := half * (2*float64(i)/pieces - 1)
		b := c.heading + x/c.focal
		shape := 1 + 0.4*math.Sin(5*b+phase) + 0.25*math.Sin(13*b+2*phase) + 0.08*math.Sin(37*b+3*phase)
		s.painter.Add(c.turn(c.centre, x, height*shape*c.focal))
	}
	s.painter.Polygon(colour, c.turn(c.centre, half, -2), c.turn(c.centre, -half, -2))
}

func (s *Scene) paintGround() {
	c := &s.camera
	band := func(colour color.NRGBA, from, to float64) {
		s.painter.Polygon(colour, c.turn(c.centre, -c.width, -from), c.turn(c.centre, c.width, -from),
			c.turn(c.centre, c.width, -to), c.turn(c.centre, -c.width, -to))
	}
	below := func(distance float64) float64 { return eyeHeight * c.focal / distance }
	band(meadow, 0, 2*c.height)
	band(paint.Mix(meadow, haze, 0.14), 0, below(220))
	band(paint.Mix(meadow, haze, 0.35), 0, below(480))

	const fieldLength = 130.0
	for cell := int((c.position + c.reach) / fieldLength); cell >= int(c.position/fieldLength); cell-- {
		from := float64(cell)*fieldLength - c.position
		for side := -1; side <= 1; side += 2 {
			if crop := int(chance(cell, 10+side) * 7); crop < len(crops) {
				inner := 9 + 5*chance(cell, 20+side)
				s.strip(hazed(crops[crop], from+fieldLength/2), from+4, from+fieldLength, float64(side)*inner, float64(side)*95, 0)
			}
		}
	}
}

// strip paints a band that follows the track between two distances and two
// offsets to the right.
func (s *Scene) strip(colour color.NRGBA, from, to, left, right, height float64) {
	s.ribbon(colour, from, to, edge{left, height}, edge{right, height})
}

// edge is a line along the track, so far to the right and so high.
type edge struct{ right, up float64 }

// ribbon paints the surface between two edges, in steps that grow with the distance.
func (s *Scene) ribbon(colour color.NRGBA, from, to float64, a, b edge) {
	const growth = 1.09
	c := &s.camera
	if from, to = max(from, nearest), min(to, c.reach); from >= to {
		return
	}
	for d := from; d < to; d *= growth {
		s.painter.Add(c.point(d, a.right, a.up))
	}
	s.painter.Add(c.point(to, a.right, a.up))
	for d := to; d > from; d /= growth {
		s.painter.Add(c.point(d, b.right, b.up))
	}
	s.painter.Polygon(colour, c.point(from, b.right, b.up))
}

// treeSpacing is the length of track that has at most one tree on each side.
const treeSpacing = 11.0

// paintTrees draws the trees of one cell. Woods and open country take turns.
func (s *Scene) paintTrees(cell int) {
	c := &s.camera
	d, visible := c.distance(float64(cell) * treeSpacing)
	if !visible {
		return
	}
	for side := -1; side <= 1; side += 2 {
		wood := chance(cell/30, 30+side)
		if density := 0.12 + 0.8*wood*wood; chance(cell, 40+side) > density {
			continue
		}
		spread := chance(cell, 50+side)
		foot, scale := c.project(d, float64(side)*(13+55*spread*spread), 0)
		size := (6 + 6*chance(cell, 60+side)) * scale
		if foot.X > -size && foot.X < c.width+size {
			s.paintTree(foot, size, d, chance(cell, 70+side) < wood, chance(cell, 80+side))
		}
	}
}

func (s *Scene) paintTree(foot paint.Point, size, distance float64, conifer bool, shade float64) {
	at := func(right, up float64) paint.Point { return s.camera.turn(foot, right*size, up*size) }
	p := &s.painter
	p.Polygon(hazed(trunk, distance), at(-0.025, 0), at(0.025, 0), at(0.018, 0.4), at(-0.018, 0.4))
	if conifer {
		colour := paint.Mix(needles, leaves, shade*0.6)
		p.Polygon(hazed(colour, distance), at(0, 1.15), at(0.13, 0.78), at(0.07, 0.78), at(0.2, 0.46), at(0.12, 0.46), at(0.27, 0.13),
			at(-0.27, 0.13), at(-0.12, 0.46), at(-0.2, 0.46), at(-0.07, 0.78), at(-0.13, 0.78))
		return
	}
	colour := paint.Mix(leaves, sunlit, shade*0.35)
	s.addEllipse(at(0, 0.62), 0.25*size, 0.28*size)
	s.addEllipse(at(-0.15, 0.45), 0.2*size, 0.19*size)
	s.addEllipse(at(0.16, 0.47), 0.2*size, 0.2*size)
	p.Fill(hazed(colour, distance))
	s.addEllipse(at(-0.06, 0.68), 0.15*size, 0.17*size)
	p.Fill(hazed(paint.Mix(colour, sunlit, 0.3), distance))
}
