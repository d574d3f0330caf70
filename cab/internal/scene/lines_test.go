package scene

import (
	"image"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// plainLine is 4 km of one track through one landscape, with nothing that is left to chance but the plants.
func plainLine(landscape line.Landscape, change func(*line.Line, *line.SceneryPlan)) *line.Line {
	l := &line.Line{From: 0, To: 4, RS: line.Profile{{Value: 120}}, ES: line.Profile{{Value: 120}}}
	plan := &line.SceneryPlan{
		Seed: 7, DoubleTrack: new(false), Electrified: new(false), Jointed: new(false),
		Regions: []line.Region{{Landscape: landscape}}, Structures: []line.Structure{}, Crossings: []units.Length{},
	}
	change(l, plan)
	l.Complete(line.Layout{Scenery: plan})
	return l
}

// busyLine has all there is to paint. It curves to the right from 1000 m to 2000 m, through a station.
func busyLine(landscape line.Landscape) *line.Line {
	return plainLine(landscape, func(l *line.Line, plan *line.SceneryPlan) {
		l.RS = append(l.RS, line.Step[units.Speed]{At: 2300, Value: 80})
		l.Curves = []line.Curve{{At: 1000, Radius: 700}, {At: 2000}}
		l.Gradients = line.Gradients{{At: 2200, Value: 20}, {At: 3000, Value: -25}}
		l.Stations = []line.Station{{At: 1800, Name: "Bf Talheim"}, {At: 3800, Name: "Hp Au", Halt: true}}
		l.Signals = []line.Signal{{Name: "A", DistantAt: 500, At: 1500}}
		l.DataPoints = []line.DataPoint{{At: 1250, Kind: line.Group}}
		plan.DoubleTrack, plan.Electrified, plan.Crossings = new(true), new(true), []units.Length{1150}
		plan.Structures = []line.Structure{
			{Span: line.Span{From: 2300, To: 2400}, Kind: line.Embankment, Height: 6}, {Span: line.Span{From: 2400, To: 2500}, Kind: line.Bridge, Height: 9},
			{Span: line.Span{From: 2600, To: 2900}, Kind: line.Cutting, Height: 9}, {Span: line.Span{From: 2900, To: 3400}, Kind: line.Tunnel, Height: 11},
		}
	})
}

func sceneOf(l *line.Line) *Scene {
	return New(&engine.Setup{Line: l, End: l.Length()}, text.In(text.German))
}

// sighting gives the eye the signals that the engine would let it see, all with one aspect.
func sighting(s *Scene, eye Eye, aspect line.Aspect) Eye {
	var seen [4]engine.SeenSignal
	count := 0
	for _, post := range s.line.Posts {
		if post.At >= eye.Position && post.At <= eye.Position+eye.Weather.Sight(eye.Speed).Lights {
			seen[count], count = engine.SeenSignal{Post: post, Aspect: aspect}, count+1
		}
	}
	eye.Signals = engine.SightingOf(seen[:count]...)
	return eye
}

// The size of the view in a window of 1280×720, and the least that it may drop to there.
var (
	smallWindow = image.Pt(1280, 322)
	lowestSize  = image.Pt(smallWindow.X*lowestHeight/smallWindow.Y, lowestHeight)
)

func copyOf(picture *image.RGBA) *image.RGBA {
	return &image.RGBA{Pix: slices.Clone(picture.Pix), Stride: picture.Stride, Rect: picture.Rect}
}
