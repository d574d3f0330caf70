package scene

import "bogenschnell/cab/paint"

// paintTrainAhead draws the last wagon of the banked train, which draws away by
// so many metres once the banking is over.
func (s *Scene) paintTrainAhead(gone float64) {
	const near = 22 // further than it is, so that some track stays in sight
	distance := near + gone
	if distance > s.camera.reach {
		return
	}
	foot, scale := s.camera.project(distance, 0, 0)
	wagon := sign{s, foot, scale, distance}
	wagon.rect(black, 1.1, 0.1, 1.1)
	wagon.rect(paint.RGB(0x6e3526), 1.45, 1, 3.7)
	wagon.rect(paint.RGB(0x5a2b1f), 0.06, 1, 3.7)
	wagon.rect(paint.RGB(0x4b5058), 1.52, 3.6, 3.9)
	for _, side := range []float64{-1, 1} {
		s.painter.Disc(wagon.seen(post), wagon.at(0.88*side, 0.95), 0.24*scale)
		s.painter.Disc(wagon.seen(paint.RGB(0xd8352b)), wagon.at(1.15*side, 1.6), 0.13*scale)
	}
}
