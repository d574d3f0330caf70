package cab

import (
	"cmp"
	"image/color"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

const (
	lampWidth, lampHeight = 58, 54
	lampPitch, lampRow    = 64, 62
)

var (
	lampWhite = paint.RGB(0xf2f2ec)
	lampDark  = paint.RGB(0x15181d)
)

// socket is the place and colour of a lamp in the block.
type socket struct {
	column, row float32
	colour      color.NRGBA
}

var sockets = map[panel.Lamp]socket{
	panel.LampPZB55:        {0, 0, look.Blue},
	panel.LampPZB70:        {1, 0, look.Blue},
	panel.LampPZB85:        {2, 0, look.Blue},
	panel.LampPZBBefehl:    {3, 0, lampWhite},
	panel.LampPZB500:       {4, 0, look.Red},
	panel.LampPZB1000:      {5, 0, look.Yellow},
	panel.LampSifa:         {6, 0, lampWhite},
	panel.LampBrakeFault:   {7, 0, look.Red},
	panel.LampGNT:          {0, 1, look.Blue},
	panel.LampUe:           {1, 1, look.Blue},
	panel.LampG:            {2, 1, look.Red},
	panel.LampS:            {3, 1, look.Red},
	panel.LampGStOn:        {4, 1, look.Blue},
	panel.LampGStFault:     {5, 1, lampWhite},
	panel.LampPZBB:         {0, 1, lampWhite},
	panel.LampForeign:      {1, 1, look.Blue},
	panel.LampForeignFault: {2, 1, look.Yellow},
	panel.LampTest:         {7, 1, lampWhite},
}

// lamp is one Leuchtmelder. A lit one differs from a dark one by its rim and
// its brightness, not by colour alone.
type lamp struct {
	which  panel.Lamp
	board  *look.Board
	halo   *canvas.Rectangle
	face   *canvas.Rectangle
	labels []*look.Label
	lit    bool
}

// LampLabel is the lettering of a lamp on a vehicle, with a line break between its rows.
func LampLabel(which panel.Lamp, vehicle *engine.Vehicle, t *text.Translator) string {
	return cmp.Or(vehicle.Labels[which], t.T("lamp."+which.String()))
}

// LampColour is the colour of a lit lamp.
func LampColour(which panel.Lamp) color.NRGBA { return sockets[which].colour }

func newLamp(which panel.Lamp, vehicle *engine.Vehicle, t *text.Translator) *lamp {
	l := &lamp{which: which, board: look.NewBoard(lampWidth, lampHeight)}
	l.halo = l.board.Rect(look.At(-3, -3, lampWidth+6, lampHeight+6), paint.Faded(sockets[which].colour, 0.35), 9)
	l.face = l.board.Rect(look.At(0, 0, lampWidth, lampHeight), lampDark, 6)
	l.face.StrokeColor = look.Screen
	lines := strings.Split(LampLabel(which, vehicle, t), "\n")
	const lineHeight = 18
	for i, words := range lines {
		style := look.Style{Size: 16, Bold: true}.Centred()
		if len([]rune(words)) > 4 {
			style.Size = 12
		}
		y := lampHeight/2 + lineHeight*(float32(i)-float32(len(lines))/2)
		l.labels = append(l.labels, l.board.Label(look.At(2, y, lampWidth-4, lineHeight), words, style))
	}
	l.draw()
	return l
}

// LampPicture shows a lamp lit, for the help.
func LampPicture(which panel.Lamp, vehicle *engine.Vehicle, t *text.Translator) fyne.CanvasObject {
	l := newLamp(which, vehicle, t)
	l.show(true)
	frame := look.NewRigidBoard(lampWidth+6, lampHeight+6)
	frame.Put(l.board.Object, look.At(3, 3, lampWidth, lampHeight))
	return frame.Object
}

func (l *lamp) show(lit bool) {
	if lit != l.lit {
		l.lit = lit
		l.draw()
	}
}

func (l *lamp) draw() {
	colour := sockets[l.which].colour
	ink := paint.RGB(0x838b96)
	l.face.FillColor, l.face.StrokeColor, l.halo.Hidden = paint.Mix(lampDark, colour, 0.15), look.Screen, !l.lit
	if l.lit {
		l.face.FillColor, l.face.StrokeColor, ink = colour, paint.Mix(colour, look.White, 0.5), look.White
		if colour == lampWhite || colour == look.Yellow {
			ink = look.Screen
		}
	}
	for _, label := range l.labels {
		label.SetColour(ink)
	}
	l.halo.Refresh()
	l.face.Refresh()
}

// testKey is the Prüftaste, which is the lamp "Störung/Prüfen" itself (3 (10)).
// One frame joins it with its caption.
type testKey struct {
	grip
	ring *canvas.Rectangle
}

// lampBlock is the lamps of the MFA, the modular cab display.
type lampBlock struct {
	lamps   []*lamp
	testKey *testKey
}

func newLampBlock(b *look.Board, vehicle *engine.Vehicle, h *hands, t *text.Translator) *lampBlock {
	block := &lampBlock{}
	for _, which := range vehicle.Lamps.Members() {
		l, s := newLamp(which, vehicle, t), sockets[which]
		if s.row == 1 && vehicle.HasGNT() && !vehicle.Lamps.Has(panel.LampGNT) {
			s.column-- // close the gap
		}
		box := look.At(444+s.column*lampPitch, 372+s.row*lampRow, lampWidth, lampHeight)
		block.lamps = append(block.lamps, l)
		b.Put(l.board.Object, box)
		if which == panel.LampTest {
			block.testKey = newTestKey(h)
			b.Put(block.testKey, look.At(box.X-lampPitch, box.Y, lampPitch+lampWidth, lampHeight))
			b.Label(look.At(box.X-lampPitch+2, box.Y+8, lampWidth+2, 16), t.T("key.test"), look.Style{Size: 11.5, Colour: look.Muted}.Centred())
			b.Keycap(box.X-lampPitch/2, box.Y+27, ActionOf(panel.KeyTest).keyName(t))
		}
	}
	return block
}

func newTestKey(h *hands) *testKey {
	k := &testKey{grip: grip{hands: h, action: ActionOf(panel.KeyTest)}}
	k.Board = look.NewBoard(lampPitch+lampWidth, lampHeight)
	k.ring = k.Board.Rect(look.At(0, 0, lampPitch+lampWidth, lampHeight), color.NRGBA{}, 6)
	k.ring.StrokeColor = look.Muted
	k.ExtendBaseWidget(k)
	return k
}

func (block *lampBlock) show(v *engine.View) {
	for _, l := range block.lamps {
		l.show(v.Lamps[l.which].LitAt(v.Time))
	}
	if block.testKey == nil {
		return
	}
	var shade color.NRGBA
	if v.Controls.Keys.Has(panel.KeyTest) {
		shade = paint.Faded(look.Yellow, 0.4)
	}
	setFill(block.testKey.ring, shade)
}
