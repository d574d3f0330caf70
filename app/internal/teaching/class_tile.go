package teaching

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
)

// A tile is designed at this size, and grows with its room.
const tileWidth, tileHeight = 217, 122

var (
	tiltingLamps = []panel.Lamp{panel.LampUe, panel.LampG, panel.LampS, panel.LampPZB1000, panel.LampPZB500}
	otherLamps   = []panel.Lamp{panel.LampPZBB, panel.LampPZB85, panel.LampForeign, panel.LampPZB1000, panel.LampPZB500}
)

// tile is one seat, kept up to date without being built anew.
type tile struct {
	id                        string
	card                      *kit.Button
	name, speed, place, state *look.Label
	fault                     *look.Label
	lamps                     [5]*canvas.Rectangle
	lampNames                 [5]*look.Label
	progress                  *canvas.Rectangle
	board                     *look.Board
	share                     float32
}

func newTile(c *class, room *look.Board, box look.Box, seat *host.SeatState) *tile {
	id := seat.ID
	t := &tile{id: id, card: c.Card(room, box, seat.Name, func() { c.toggle(id) }), board: kit.Themed(look.NewBoard(tileWidth, tileHeight))}
	b := t.board
	t.card.Board.Put(b.Object, look.At(0, 0, box.W, box.H))
	t.name = b.Label(look.At(9, 4, 199, 22), "", look.Style{Size: 15, Bold: true})
	t.speed = b.Label(look.At(9, 25, 92, 28), "", look.Style{Size: 18, Bold: true, Ink: kit.Colours.Text})
	t.place = b.Label(look.At(100, 25, 108, 28), "", look.Style{Size: 12}.Right())
	for i := range t.lamps {
		lamp := look.At(9+40.5*float32(i), 55, 37, 19)
		t.lamps[i], t.lampNames[i] = b.Rect(lamp, color.Transparent, 4), b.Label(lamp, "", look.Style{})
	}
	t.fault = b.Label(look.At(9, 76, 199, 18), "", look.Style{Size: 12, Bold: true})
	t.state = b.Label(look.At(9, 94, 199, 18), "", look.Style{Size: 12})
	t.progress = canvas.NewRectangle(kit.Colours.Link)
	b.Float(t.progress)
	b.OnLayout = func() {
		t.placeProgress()
		for _, lamp := range t.lamps {
			lamp.StrokeWidth = 2 * b.Scale()
		}
	}
	t.show(c, seat)
	return t
}

func (t *tile) placeProgress() { t.board.Place(t.progress, look.At(9, 114, 199*t.share, 3)) }

func (t *tile) show(c *class, seat *host.SeatState) {
	s, selected := &seat.Status, slices.Contains(c.selected, seat.ID)
	words, fill := c.seatWords(seat)
	if selected {
		t.name.Set("✓ " + seat.Name)
		fill = fill.Mix(kit.Colours.Accent, 0.35)
	} else {
		t.name.Set(seat.Name)
	}
	t.card.Filled(fill)
	t.state.Set(words)
	t.fault.Set(c.seatFault(seat))
	speed, place, lamps := "", "", tiltingLamps
	if t.share = 0; seat.Scenario != nil {
		setup := &seat.Scenario.Setup
		speed, place = c.T.T("state.speed", text.Number("speed", math.Floor(float64(s.Speed)), 0)), report.Km(s.Km, c.T)
		if s.Paused { // the speed that it had would look like driving
			speed = c.T.T("pause.title")
		}
		if s.Mistakes > 0 {
			place = c.T.T("class.mistakes", text.Count("count", s.Mistakes)) + " · " + place
		}
		if t.share = min(1, max(0, float32((s.Position-setup.Start)/(setup.End-setup.Start)))); !setup.Vehicle.HasGNT() {
			lamps = otherLamps
		}
	} else if v, over := c.verdictOf(seat); over {
		speed, place = "Ø "+strconv.Itoa(v.Mean), c.T.T("class.passed", text.Count("passed", v.Passed), text.Count("runs", v.Runs))
	} else if last := c.lastResult(seat.ID); last != nil {
		speed, place = parts.ScoreMark(&last.Summary), report.Passed(last.Passed, c.T)
	}
	t.speed.Set(speed)
	t.place.Set(place)
	t.placeProgress()
	for i, lamp := range lamps {
		t.showLamp(c, i, lamp, seat)
	}
}

// showLamp draws a flashing lamp as a ring, since the tile is not drawn often enough to flash it.
func (t *tile) showLamp(c *class, i int, lamp panel.Lamp, seat *host.SeatState) {
	var fill, ring color.NRGBA
	name, ink := "", look.Muted
	if seat.Scenario != nil {
		name, fill = firstLine(c.T.T("lamp."+lamp.String())), look.Screen
		switch seat.Status.Lamps[lamp] {
		case panel.Off:
		case panel.On:
			if fill, ink = cab.LampColour(lamp), look.White; fill.G > 0xc0 {
				ink = look.Screen
			}
		default:
			ring, ink = cab.LampColour(lamp), look.White
		}
	}
	if r := t.lamps[i]; r.FillColor != fill || r.StrokeColor != ring {
		r.FillColor, r.StrokeColor = fill, ring
		r.Refresh()
	}
	t.lampNames[i].SetStyled(name, look.Style{Size: 11, Bold: true, Colour: ink}.Centred())
}

func firstLine(words string) string {
	first, _, _ := strings.Cut(words, "\n")
	return first
}

// seatWords says what a seat is doing. One in trouble stands out by its colour and by a sign.
func (c *class) seatWords(seat *host.SeatState) (string, look.Shade) {
	trouble, slip := kit.Shade(0xfbb9b3, 0x8c2a24), kit.Colours.WarningFill
	s, last := &seat.Status, c.lastResult(seat.ID)
	if v, over := c.verdictOf(seat); over {
		return parts.VerdictMark(v, c.T), map[bool]look.Shade{true: parts.PassedFill, false: slip}[v.Outcome == group.Shown]
	}
	switch driving := seat.Scenario != nil; {
	case !seat.Connected:
		return "× " + c.T.T("class.seat.offline"), kit.Colours.Well
	case driving && s.Paused:
		return c.T.T(map[bool]string{true: "room.paused.all", false: "room.paused.own"}[c.state.Paused]), kit.Colours.Well
	case waitsForAnswer(*seat):
		return "? " + c.T.T("class.seat.calls"), slip
	case driving && s.ForcedBraking:
		return "! " + c.T.T("class.seat.braking"), trouble
	case driving && len(s.Findings) > 0:
		return "! " + s.Findings[len(s.Findings)-1].What.In(c.T.Language()), map[bool]look.Shade{true: trouble, false: slip}[s.Critical]
	case driving:
		return c.activity(seat), kit.Colours.Raised
	case last != nil && len(last.Marks) > 0:
		return "! " + last.Remarks(c.T), slip
	case seat.Activity == host.Finished && last != nil && !last.Passed && len(last.Findings) > 0:
		return "! " + last.FirstCause(c.T), slip
	case seat.Activity == host.Finished && last != nil:
		return strings.TrimSuffix(c.T.T("class.seat.finished")+" · "+last.Remarks(c.T), " · "), map[bool]look.Shade{true: parts.PassedFill, false: slip}[last.Passed]
	default:
		return c.activity(seat), kit.Colours.Panel
	}
}

func (c *class) activity(seat *host.SeatState) string {
	words := c.T.T("class.seat." + string(seat.Activity))
	if seat.Tasks > 1 {
		words += " · " + c.T.T("seat.task", text.Count("number", min(seat.Done+1, seat.Tasks)), text.Count("tasks", seat.Tasks))
	}
	return words
}

// lastResult is that of the seat's present assignment, or nil.
func (c *class) lastResult(id string) *grade.Result {
	for i, r := range slices.Backward(c.state.Results) {
		if r.Seat == id && r.Assignment == c.seatWith(id).Assignment {
			return &c.state.Results[i]
		}
	}
	return nil
}
