package scene

import (
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine/units"
)

// BenchmarkPaint is one frame of the track view at the design size.
func BenchmarkPaint(b *testing.B) {
	s := New(curvedRun(600), text.In(text.German))
	eye := Eye{Speed: 160, BodyTilts: true}
	b.ReportAllocs()
	for b.Loop() {
		if eye.Position += units.Length(0.74); eye.Position > 2500 {
			eye.Position = 0
		}
		s.Paint(eye, 950, 290)
	}
}
