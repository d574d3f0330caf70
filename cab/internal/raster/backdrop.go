package raster

// The size of a panorama. It is only for soft things, such as the sky.
const (
	PanoramaWidth  = 1024
	PanoramaHeight = 96
)

// Panorama is a picture whose left and right ends meet.
type Panorama struct {
	texels [PanoramaHeight][PanoramaWidth]uint32
}

// Set colours a texel.
func (p *Panorama) Set(x, y int, c Colour) { p.texels[y][x] = pack(c.lanes(brightest) << 8) }

// at mixes the four texels around a place, which is given in 256ths. The colour is in the upper bytes.
func (p *Panorama) at(u, v int) lanes {
	v = min(max(v, 0), (PanoramaHeight-1)<<8-1)
	first, second, x, next := &p.texels[v>>8], &p.texels[v>>8+1], u>>8&(PanoramaWidth-1), (u>>8+1)&(PanoramaWidth-1)
	right := uint64(u & 0xff)
	return between(between(spread(first[x]), spread(first[next]), right)>>8&lowBytes,
		between(spread(second[x]), spread(second[next]), right)>>8&lowBytes, uint64(v&0xff))
}

type backdrop struct {
	panorama *Panorama
	u, v     Plane
	dim      bool
}

// Backdrop fills all that is still free from a panorama. The planes give the column and the row of it that a pixel shows.
// A dim one has so little contrast that half the detail will do.
func (c *Canvas) Backdrop(p *Panorama, u, v Plane, dim bool) {
	c.backdrop = backdrop{p, u, v, dim}
	c.list(backdropShape, 0, 0, 0, float64(c.width), float64(c.height))
}

// paintBackdrop looks the panorama up only at every eighth pixel, and goes evenly between those.
func (b *brush) paintBackdrop(top, bottom int) {
	const stride = 8
	d := &b.backdrop
	uBy, vBy := int(d.u.PerX*(stride<<16)), int(d.v.PerX*(stride<<16))
	for y := top; y < bottom; y++ {
		row, left, right := b.openPart(y)
		left &^= stride - 1
		u, v := int(d.u.at(float64(left), float64(y))*(1<<16)), int(d.v.at(float64(left), float64(y))*(1<<16))
		from := pack(d.panorama.at(u>>8, v>>8)) | opaque
		for x := left; x < right; x += stride {
			u, v = u+uBy, v+vBy
			to := from
			if !d.dim || x&stride == 0 {
				to = pack(d.panorama.at(u>>8, v>>8)) | opaque
			}
			middle := mean(from, to)
			if x+stride > len(row) {
				fillRest(row[x:], spread(middle))
			} else if p := (*[stride]uint32)(row[x:]); p[0]|p[1]|p[2]|p[3]|p[4]|p[5]|p[6]|p[7] == 0 {
				early, late := mean(from, middle), mean(middle, to)
				p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7] = from, early, early, middle, middle, late, late, to
			} else if p[0]&p[1]&p[2]&p[3]&p[4]&p[5]&p[6]&p[7] < opaque {
				fillRest(p[:], spread(middle))
			}
			from = to
		}
	}
}

func fillRest(pixels []uint32, colour lanes) {
	for i, pixel := range pixels {
		if pixel < opaque {
			pixels[i] = behind(pixel, colour, 0xff)
		}
	}
}
