// Package signs paints signals and boards as Ril 301 describes them, for the track view and for the help.
package signs

import (
	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

// Kind is what a sign looks like.
type Kind uint8

// The kinds. Lf 4 and Lf 5 exist in the signal books of both former railways, DS 301 and DV 301.
const (
	HpSignal Kind = iota
	VrSignal
	KsMain
	KsDistant
	Lf1
	Lf2
	Lf3
	Lf4
	Lf5Letter
	Lf5Corners
	Lf6
	Lf7
	Ne2
	Ne3
	Ne5
	Kilometre
	StationName
	RadioBegins
	Finish
)

// IsSignal tells a light signal from a board.
func (k Kind) IsSignal() bool { return k <= KsDistant }

// Sign is a signal or a board with its post.
type Sign struct {
	Kind    Kind
	Text    string // its figure or name
	Lower   string // the hectometre, under the kilometre
	Stripes int    // of a Ne 3

	// A signal's figures are a tenth of the speed, and 0 for an H/V signal without a Zs 3 or Zs 3v.
	Figure     int
	Repeater   bool
	Announces  bool // a main signal is the distant signal of the next one, too
	NextFigure int  // of that one
}

// Showing is what the lamps of a sign do. The zero Showing is dark.
type Showing struct {
	Aspect     line.Aspect // of a signal
	Next       line.Aspect // that a main signal announces; empty while it is at stop
	Blink      bool        // a flashing light is on
	NightSign  bool        // the lamps of an Lf 1 burn
	Dark, Mist float64     // from 0 to 1; either widens the glow
}

var (
	white  = raster.RGB(0xffffff)
	black  = raster.RGB(0x101112)
	yellow = raster.RGB(0xffc400)
	red    = raster.RGB(0xd8261c)
	blue   = raster.RGB(0x14286a)
	green  = raster.RGB(0x1d7a4c)
	steel  = raster.RGB(0x5d646a)
	lens   = raster.RGB(0x2f3338)
)

// Stand is a sign in its place. The origin of the sheet is its foot.
type Stand struct {
	Sheet
	Sign *Sign
	// Enlarged is how much larger than life the part is that must be read. The post grows less.
	Enlarged float64
}

// post is the sheet for the post and the plates on it.
func (s *Stand) post() Sheet { return s.Moved(0, 0, 1+(s.Enlarged-1)/3) }

// face is the sheet for what must be read, with its origin at the top of the post.
func (s *Stand) face() Sheet {
	post := s.post()
	face := post.Moved(0, s.Sign.postHeight(), 1)
	face.Scale = s.Scale * s.Enlarged
	return face
}

func (s *Sign) postHeight() float64 {
	switch s.Kind {
	case HpSignal, KsMain:
		return 3.4
	case VrSignal:
		if s.Figure > 0 {
			return 2.7
		}
		return 3.5
	case KsDistant:
		return 2.7
	case Ne2, Ne3:
		return 0.7
	case Lf1:
		return 1.2
	case StationName, Finish:
		return 2.5
	default:
		return 1.9
	}
}

// Height is that of a signal, in metres. It is 0 for a board.
func (s *Sign) Height() float64 {
	if !s.Kind.IsSignal() {
		return 0
	}
	return s.postHeight() + s.parts().top
}

// Middle is the middle of what must be read.
func (s *Stand) Middle() raster.Point {
	face := s.face()
	if s.Sign.Kind.IsSignal() {
		return face.At(0, s.Sign.parts().head+0.8)
	}
	return face.At(0, 0.9)
}

// Paint paints all but the lights.
func (s *Stand) Paint() {
	face, post := s.face(), s.post()
	if s.Sign.Kind.IsSignal() {
		paintHeads(&face, s.Sign)
		paintMast(&post, s.Sign)
		return
	}
	spread := paintBoard(&face, s.Sign) * face.Scale / post.Scale
	top := s.Sign.postHeight() + 0.3
	if post.Stroke(steel, 0.08, Spot{spread, 0}, Spot{spread, top}); spread > 0 {
		post.Stroke(steel, 0.08, Spot{-spread, 0}, Spot{-spread, top})
	}
}
