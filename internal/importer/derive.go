package importer

import (
	"math"
	"sort"
)

// The rule for a derived column 2b. All but the first two are assumptions.
const (
	mostGainPercent = 30
	highestES       = 160.0
	lowestTiltingRS = 70.0 // lower limits are taken to be for points, which tilting does not help with
	esStep          = 10.0

	// Lateral accelerations in the plane of the track, in m/s²:
	tiltingGain = 1.0  // what a tilting train may have beyond any other
	mostLateral = 3.05 // 2.0 for a tilting train, and 1.05 that 160 mm of cant balance

	kmhPerMetreASecond = 3.6
)

// deriveES gives each section of column 2a one speed in column 2b.
func (d *draft) deriveES() {
	for i, s := range d.speeds {
		end := d.to
		if i+1 < len(d.speeds) {
			end = d.speeds[i+1].km
		}
		d.speeds[i].es = DerivedES(s.rs, d.sharpest(s.km, end))
	}
}

// DerivedES is column 2b for a section whose sharpest curvature is given; 0 is straight or unknown.
func DerivedES(rs, curvature float64) float64 {
	if rs < lowestTiltingRS {
		return rs
	}
	es := min(rs*(100+mostGainPercent)/100, highestES)
	if curvature > 0 {
		v := rs / kmhPerMetreASecond
		es = min(es, kmhPerMetreASecond*math.Sqrt(min(v*v+tiltingGain/curvature, mostLateral/curvature)))
	}
	return max(rs, math.Floor(es/esStep)*esStep)
}

// sharpest is the greatest curvature, to either side, between two kilometres.
func (d *draft) sharpest(fromKm, toKm float64) (curvature float64) {
	along := func(km float64) float64 { return math.Abs(km - d.from) }
	from, to := along(fromKm), along(toKm)
	first := max(0, sort.Search(len(d.curves), func(i int) bool { return along(d.curves[i].km) > from })-1)
	for i := first; i < len(d.curves) && along(d.curves[i].km) < to; i++ {
		c, start, end := d.curves[i], along(d.curves[i].km), along(d.to)
		if i+1 < len(d.curves) {
			end = along(d.curves[i+1].km)
		}
		for _, x := range []float64{max(from, start), min(to, end)} {
			curvature = max(curvature, math.Abs(c.start+(c.end-c.start)*(x-start)/(end-start)))
		}
	}
	return curvature
}
