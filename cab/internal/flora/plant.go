package flora

import (
	"math"
	"math/rand/v2"

	"bogenschnell/cab/internal/raster"
)

// plant is being painted into a sprite. Its own height is 1.
type plant struct {
	sprite            *raster.Sprite
	random            *rand.Rand
	right, size, tone float64 // within the sprite
}

func (p plant) dab(right, up, halfWidth, halfHeight, tone float64) {
	p.sprite.Dab(p.right+right*p.size, up*p.size, halfWidth*p.size, halfHeight*p.size, tone*p.tone)
}

// either is a number from -1 to 1.
func (p plant) either() float64 { return 2*p.random.Float64() - 1 }

// inCircle is a place in the circle of radius 1.
func (p plant) inCircle() (x, y float64) {
	for {
		if x, y = p.either(), p.either(); x*x+y*y <= 1 {
			return x, y
		}
	}
}

func (p plant) trunk(halfWidth, height float64) {
	for up := 0.0; up < height; up += 0.015 {
		width := halfWidth * (1 - 0.8*up + 0.4*math.Exp(-up*30))
		p.dab(0, up, width, 0.03, 0.03)
		p.dab(-width/2, up, width/3, 0.02, 0.14)
	}
}

// crown is an ellipse of clumps of leaves.
type crown struct {
	up, halfWidth, halfHeight float64
	clumps, leaves            int     // the leaves are for each clump
	clump, leaf               float64 // their radii
	airy                      bool    // the sky shows through
	flat                      bool    // the clumps are, as on a pine
}

// crown works from the rim, which is furthest away, towards the middle.
func (p plant) crown(c crown) {
	const goldenAngle = 2.39996
	squash := 0.85
	if c.flat {
		squash = 0.45
	}
	if !c.airy && !c.flat {
		p.dab(0, c.up, c.halfWidth*0.8, c.halfHeight*0.8, 0.06)
	}
	for i := range c.clumps {
		out := math.Sqrt(1-float64(i)/float64(c.clumps)) * (0.92 + 0.14*p.either())
		y, x := math.Sincos(float64(i)*goldenAngle + 0.4*p.either())
		x, y = x*out, y*out
		right, up, radius := x*c.halfWidth*(1-0.22*y), c.up+y*c.halfHeight, c.clump*(0.9+0.25*p.either())
		tone := 0.44 - 0.2*x + 0.24*y + 0.1*p.either()
		if !c.airy {
			p.dab(right, up, radius*0.8, radius*0.8*squash, tone-0.22)
		}
		for range c.leaves {
			dx, dy := p.inCircle()
			leaf := c.leaf * (1 + 0.4*p.either())
			p.dab(right+dx*radius, up+dy*radius*squash, leaf*1.2, leaf*0.85, tone-0.12*dx+0.26*dy+0.11*p.either())
		}
	}
}

// spruce hangs whorls of boughs on the stem, from the bottom up. Those that point at the viewer are short and come last.
func (p plant) spruce(whorls int) {
	twig := 0.24 / float64(whorls)
	for i := range whorls {
		height := float64(i) / float64(whorls)
		up, reach := 0.15+0.83*height, 0.215*(1-height)+0.008
		p.dab(0, up-0.01, reach*0.55, twig*3.4, 0.04)
		for _, way := range [...]float64{-1, 1, -0.62, 0.62, -0.22, 0.22} {
			length, tone := reach*way*(0.88+0.24*p.either()), 0.36-0.2*way+0.16*height+0.1*p.either()
			start, steps := up+twig*p.either(), 2+int(reach/twig*0.9)
			for step := range steps {
				out := float64(step+1) / float64(steps)
				right, droop := length*out, reach*(0.62*out-0.3*out*out*out*math.Abs(way))
				p.dab(right+twig*p.either()/2, start-droop-twig, twig*0.7, twig*(2.4-1.3*out+0.6*p.either()), tone*out*0.5)
				p.dab(right, start-droop+twig*p.either()/2, twig*1.1, twig*0.55, tone*(0.5+0.9*out)+0.1*p.either())
			}
		}
	}
	p.dab(0, 0.965, twig/2, 0.033, 0.4)
}

func (p plant) tuft() {
	for range 70 {
		foot, height, tone := 0.6*p.either(), 0.62+0.33*p.either(), 0.55+0.3*p.either()
		height *= 1 - foot*foot
		lean := foot*0.4 + 0.16*p.either()
		for up := 0.0; up < height; up += 0.035 {
			p.dab(foot+lean*up*up/height, up, 0.016*(1.1-up/height), 0.03, tone*(0.45+up))
		}
	}
}

// wood plants a row of trees that falls off at both ends. The first ones stand behind, taller and darker.
func (p plant) wood(trees int, grow func(plant)) {
	const halfWidth, goldenRatio = 2.3, 0.618034
	for i := range trees {
		_, place := math.Modf(float64(i) * goldenRatio)
		place = 2*place - 1
		front := float64(i) / float64(trees)
		tree := p
		tree.right, tree.tone = place*halfWidth, 0.8+0.25*front+0.2*p.either()
		tree.size = (0.88 - 0.26*front + 0.11*p.either()) * (1 - 0.4*place*place*place*place)
		tree.dab(0, 0.05, 0.22, 0.16, 0.08)
		grow(tree)
	}
}
