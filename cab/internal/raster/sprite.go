package raster

import (
	"math"
)

// Sprite is a cut-out such as a tree. It has no colours of its own, only tones between a dark and a light one.
type Sprite struct {
	levels []spriteLevel // each half the size of the one before
	extent [extentBands]struct{ left, right float32 }
}

// extentBands is into how many bands of rows a sprite is cut, to note how wide it is in each.
const extentBands = 24

// spriteLevel has the cover of each texel in its lower byte, and the tone times the cover in the upper. An empty border runs around them.
type spriteLevel struct {
	width, height int // without the border
	texels        []uint16
}

func newSpriteLevel(width, height int) spriteLevel {
	return spriteLevel{width, height, make([]uint16, (width+2)*(height+2))}
}

func (l *spriteLevel) texel(x, y int) *uint16 { return &l.texels[(y+1)*(l.width+2)+x+1] }

// NewSprite makes an empty sprite, to be painted with [Sprite.Dab] and then finished. Both sides are multiples of 32.
func NewSprite(width, height int) *Sprite {
	return &Sprite{levels: []spriteLevel{newSpriteLevel(width, height)}}
}

// Dab paints an ellipse in a tone from 0 to 1. The unit is the sprite's height, from the middle of its foot rightwards and upwards.
func (s *Sprite) Dab(right, up, halfWidth, halfHeight, tone float64) {
	l := &s.levels[0]
	size := float64(l.height)
	cx, cy, rx, ry := float64(l.width)/2+right*size, (1-up)*size, halfWidth*size+0.5, halfHeight*size+0.5
	sharpness, shade := smaller(rx, ry)*0x80, int(Clamp(tone)*0xff)
	for y := max(0, int(cy-ry)); y < min(l.height, int(cy+ry)+1); y++ {
		dy := (float64(y) + 0.5 - cy) / ry
		for x := max(0, int(cx-rx)); x < min(l.width, int(cx+rx)+1); x++ {
			dx := (float64(x) + 0.5 - cx) / rx
			if cover := min(int((1-dx*dx-dy*dy)*sharpness), 0xff); cover > 0 {
				t := l.texel(x, y)
				*t = uint16(cover+int(*t&0xff)*(0xff-cover)/0xff) | uint16((shade*cover+int(*t>>8)*(0xff-cover))/0xff)<<8
			}
		}
	}
}

// Finish prepares the sprite for use at any size. The smaller levels are soft, so that their texels need no mixing.
func (s *Sprite) Finish() {
	for range 5 {
		from := &s.levels[len(s.levels)-1]
		to := newSpriteLevel(from.width/2, from.height/2)
		for y := range to.height {
			for x := range to.width {
				cover, tone := 50, 50
				for row, weight := range [...]int{2, 3, 3, 2} {
					t := (*[4]uint16)(from.texels[(2*y+row)*(from.width+2)+2*x:])
					cover += weight * int(2*(t[0]&0xff+t[3]&0xff)+3*(t[1]&0xff+t[2]&0xff))
					tone += weight * int(2*(t[0]>>8+t[3]>>8)+3*(t[1]>>8+t[2]>>8))
				}
				*to.texel(x, y) = uint16(cover/100 | tone/100<<8)
			}
		}
		s.levels = append(s.levels, to)
	}
	l := &s.levels[2]
	for band := range s.extent {
		left, right := l.width, 0
		for y := max(0, (band-1)*l.height/extentBands); y < min(l.height, (band+2)*l.height/extentBands); y++ {
			for x := range l.width {
				if *l.texel(x, y) > 0 {
					left, right = min(left, x), max(right, x+1)
				}
			}
		}
		s.extent[band].left, s.extent[band].right = float32(left)/float32(l.width), float32(right)/float32(l.width)
	}
}

// Placing says where and how a sprite stands.
type Placing struct {
	Foot        Point
	Height      float64 // in pixels
	Breadth     float64 // 1 keeps its proportions
	Sin, Cos    float64 // of the angle by which it is turned clockwise
	Dark, Light Colour
	Dim         bool // it stands out so little that half the detail will do
}

type placedSprite struct {
	sprite        *Sprite
	level         *spriteLevel
	u, v          Plane // in texels of the level, with its border
	dark, toLight lanes
	dim           bool
}

// Sprite paints a sprite. It cannot be laid on top.
func (c *Canvas) Sprite(s *Sprite, p *Placing) {
	half := p.Height * p.Breadth * s.HalfWidth()
	lean, dip := p.Height*p.Sin, half*math.Abs(p.Sin)
	if p.Height < 1 || !c.list(spriteShape, len(c.sprites), p.Foot.X-half+smaller(lean, 0), p.Foot.Y-p.Height-dip, p.Foot.X+half+larger(lean, 0), p.Foot.Y+dip) {
		return
	}
	level := 0
	for level < len(s.levels)-1 && float64(s.levels[level].height) > 2.2*p.Height {
		level++
	}
	l := &s.levels[level]
	down := float64(l.height) / p.Height
	across := down / p.Breadth
	u, v := Plane{PerX: p.Cos * across, PerY: p.Sin * across}, Plane{PerX: -p.Sin * down, PerY: p.Cos * down}
	u.AtOrigin = float64(l.width)/2 + 0.5 - u.at(p.Foot.X-0.5, p.Foot.Y-0.5)
	v.AtOrigin = float64(l.height) + 0.5 - v.at(p.Foot.X-0.5, p.Foot.Y-0.5)
	dark := p.Dark.lanes(brightest)
	c.sprites = append(c.sprites, placedSprite{s, l, u, v, dark, p.Light.lanes(brightest) - dark, p.Dim})
}

func (b *brush) paintSprite(p *placedSprite, top, bottom int) {
	const one = 1 << 16
	l, perTexel := p.level, 1/p.u.PerX
	uBy, vBy := int(p.u.PerX*one), int(p.v.PerX*one)
	width, bandsPerTexel := float64(l.width), extentBands/float64(l.height)
	for y := top; y < bottom; y++ {
		row, left, right := b.openPart(y)
		u, v := p.u.at(0, float64(y)), p.v.at(0, float64(y))
		middle := v + p.v.PerX*(width/2-u)*perTexel
		extent := p.sprite.extent[min(max(int(middle*bandsPerTexel), 0), extentBands-1)]
		left = max(left, int((float64(extent.left)*width-u)*perTexel+1), int(2-u*perTexel))
		right = min(right, int((float64(extent.right)*width+1-u)*perTexel+1))
		if left >= right {
			continue
		}
		if left, right = trim(row, left, right); left == right {
			continue
		}
		if p.dim {
			left, right = left&^1, min(right+right&1, len(row)) // so that the pairs of all rows line up
		}
		pixels, firstU, firstV := row[left:right], int((u+p.u.PerX*float64(left))*one), int((v+p.v.PerX*float64(left))*one)
		switch {
		case p.dim:
			p.paintPairs(pixels, firstU+one/2, firstV+one/2, 2*uBy, 2*vBy)
		case p.v.PerY < 0.8:
			p.paintEnlarged(pixels, firstU, firstV, uBy, vBy)
		default:
			p.paint(pixels, firstU+one/2, firstV+one/2, uBy, vBy)
		}
	}
}

// paint takes the nearest texel for each pixel. The run must lie within the sprite's columns.
func (p *placedSprite) paint(pixels []uint32, u, v, uBy, vBy int) {
	texels, stride := p.level.texels, p.level.width+2
	for i, pixel := range pixels {
		if at := uint(v>>16*stride + u>>16); pixel < opaque && at < uint(len(texels)) {
			if t := texels[at]; t != 0 {
				pixels[i] = p.behind(pixel, uint64(t&0xff), uint64(t>>8))
			}
		}
		u, v = u+uBy, v+vBy
	}
}

// paintPairs takes one texel for two pixels, which covers them wholly or not at all.
func (p *placedSprite) paintPairs(pixels []uint32, u, v, uBy, vBy int) {
	texels, stride, dark := p.level.texels, p.level.width+2, p.dark<<8+halves
	for i := 1; i < len(pixels); i, u, v = i+2, u+uBy, v+vBy {
		at, first, second := uint(v>>16*stride+u>>16), pixels[i-1], pixels[i]
		if first&second >= opaque || at >= uint(len(texels)) {
			continue
		}
		texel := texels[at]
		pixel := (pack(dark+p.toLight*uint64(texel>>8)) | opaque) & uint32(int32(int8(texel))>>8) // 0 where the cover is under half
		if first|second == 0 {
			pixels[i-1], pixels[i] = pixel, pixel
		} else {
			pixels[i-1], pixels[i] = behind(first, spread(pixel), pixel>>24), behind(second, spread(pixel), pixel>>24)
		}
	}
}

func (p *placedSprite) behind(pixel uint32, cover, tone uint64) uint32 {
	if pixel != 0 {
		free := uint64(^pixel >> 24)
		cover, tone = (cover*free+0xff)>>8, tone*free>>8
	}
	return pixel + pack(p.dark*cover+p.toLight*tone+halves) + uint32(cover)<<24
}

// paintEnlarged mixes the four texels around each pixel.
func (p *placedSprite) paintEnlarged(pixels []uint32, u, v, uBy, vBy int) {
	const bytes = 0x00ff_00ff_00ff_00ff
	l := p.level
	texels, stride := l.texels, l.width+2
	for i := 0; i < len(pixels); i, u, v = i+1, u+uBy, v+vBy {
		pixel := pixels[i]
		if pixel >= opaque || uint(u>>16) > uint(l.width) || uint(v>>16) > uint(l.height) {
			continue
		}
		at := v>>16*stride + u>>16
		upper, lower := uint64(texels[at+1])<<16|uint64(texels[at]), uint64(texels[at+stride+1])<<16|uint64(texels[at+stride])
		if upper|lower == 0 {
			continue
		}
		// The lanes are the covers on the left and right, and then the tones.
		column := between((upper|upper<<24)&bytes, (lower|lower<<24)&bytes, uint64(uint8(v>>8))) >> 8
		mixed := between(column&0xff_0000_00ff, column>>16&0xff_0000_00ff, uint64(uint8(u>>8)))
		pixels[i] = p.behind(pixel, mixed>>8&0xff, mixed>>40&0xff)
	}
}

// HalfWidth is half the sprite's width, if its height is 1.
func (s *Sprite) HalfWidth() float64 {
	return float64(s.levels[0].width) / float64(2*s.levels[0].height)
}
