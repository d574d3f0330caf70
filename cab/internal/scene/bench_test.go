package scene

import (
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// BenchmarkPaint is one frame at the size that the view has in a window of 1366×768, while tilting through a station.
func BenchmarkPaint(b *testing.B) {
	for _, c := range []struct {
		name      string
		landscape line.Landscape
		light     engine.Light
		rain      bool
	}{
		{"farmland-day", line.Farmland, engine.Day, false},
		{"forest-night-rain", line.Forest, engine.Night, true},
	} {
		b.Run(c.name, func(b *testing.B) {
			s := sceneOf(busyLine(c.landscape))
			eye := Eye{Speed: 160, Tilt: engine.MostTilt, Weather: engine.Weather{Light: c.light}, Rain: c.rain, InCab: true, NameTags: true}
			b.ReportAllocs()
			for frame := 0; b.Loop(); frame++ {
				eye.Position, eye.Time = units.Length(1000+frame*371%1200), time.Duration(frame)*17*time.Millisecond
				s.Paint(sighting(s, eye, line.Stop), 1366, 344, 1)
			}
		})
	}
}
