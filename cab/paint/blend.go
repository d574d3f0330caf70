package paint

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
)

// blend lays a colour over the image through the coverage. Most of a large shape
// is wholly in or wholly out, so it takes eight pixels at a time where it can.
func (p *Painter) blend(box image.Rectangle, coverage []uint8, c color.NRGBA) {
	const group = 8
	width := box.Dx()
	for y := range box.Dy() {
		cover := coverage[y*width:][:width]
		row := p.Image.Pix[p.Image.PixOffset(box.Min.X, box.Min.Y+y):][:4*width]
		for x := 0; x < width; {
			if x+group <= width {
				if eight := binary.LittleEndian.Uint64(cover[x:]); eight == 0 || eight == math.MaxUint64 && c.A == 0xff {
					end := x + group
					for end+group <= width && binary.LittleEndian.Uint64(cover[end:]) == eight {
						end += group
					}
					if eight != 0 {
						fillRun(row[4*x:4*end], c)
					}
					x = end
					continue
				}
			}
			for end := min(width, x+group); x < end; x++ {
				if cover[x] != 0 {
					blendPixel(row[4*x:][:4], c, uint32(cover[x])*uint32(c.A)/0xff)
				}
			}
		}
	}
}

func blendPixel(pixel []uint8, c color.NRGBA, alpha uint32) {
	rest := 0xff - alpha
	pixel[0] = uint8((uint32(c.R)*alpha + uint32(pixel[0])*rest) / 0xff)
	pixel[1] = uint8((uint32(c.G)*alpha + uint32(pixel[1])*rest) / 0xff)
	pixel[2] = uint8((uint32(c.B)*alpha + uint32(pixel[2])*rest) / 0xff)
	pixel[3] = uint8(alpha + uint32(pixel[3])*rest/0xff)
}

func fillRun(pixels []uint8, c color.NRGBA) {
	pixels[0], pixels[1], pixels[2], pixels[3] = c.R, c.G, c.B, 0xff
	for done := 4; done < len(pixels); done *= 2 {
		copy(pixels[done:], pixels[:done])
	}
}

// Mix is the colour that lies the share t of the way from a to b.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	t = min(1, max(0, t))
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}

// RGB is an opaque colour written as 0xRRGGBB.
func RGB(rgb uint32) color.NRGBA {
	return color.NRGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 0xff}
}

// Faded is a colour with only a share of its opacity.
func Faded(c color.NRGBA, share float64) color.NRGBA {
	c.A = uint8(float64(c.A) * min(1, max(0, share)))
	return c
}
