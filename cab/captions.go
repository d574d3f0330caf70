package cab

import (
	"image/color"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// captionLingers keeps the caption of a short sound up for long enough to be read.
const captionLingers = 1500 * time.Millisecond

var (
	bubbleDark = color.NRGBA{0x12, 0x17, 0x1d, 0xdc}
	bubbleRed  = color.NRGBA{0x7d, 0x17, 0x12, 0xf0}
	bubbleBlue = color.NRGBA{0x1b, 0x3f, 0x85, 0xee}
)

// captions are the texts at the edges of the windscreen.
type captions struct {
	translator                   *text.Translator
	hint, braking, sound, remark *notice

	sounds             panel.Set[panel.Sound]
	shown, soundsUntil time.Duration
}

func newCaptions(b *look.Board, t *text.Translator) *captions {
	c := &captions{
		translator: t,
		hint:       newNotice(fyne.TextAlignCenter, false),
		braking:    newNotice(fyne.TextAlignCenter, true),
		sound:      newNotice(fyne.TextAlignLeading, true),
		remark:     newNotice(fyne.TextAlignTrailing, true),
	}
	b.Put(c.remark.object, look.At(854, 310, 500, 58))
	b.Put(c.hint.object, look.At(90, 36, 1186, 120))
	b.Put(c.braking.object, look.At(286, 194, 794, 174))
	b.Put(c.sound.object, look.At(22, 310, 600, 58))
	return c
}

// show names what can be heard.
func (c *captions) show(v *engine.View) {
	if v.Time < c.shown {
		c.soundsUntil = 0 // a replay has jumped back
	}
	c.shown = v.Time
	sounds := v.Sounds
	if sounds != 0 {
		c.soundsUntil = v.Time + captionLingers
	} else if v.Time < c.soundsUntil {
		sounds = c.sounds
	}
	if sounds != c.sounds {
		c.sounds = sounds
		c.sound.show(bubbleDark, [3]string{c.soundText()})
	}
}

func (c *captions) soundText() string {
	var names []string
	for _, s := range c.sounds.Members() {
		names = append(names, c.translator.T("sound."+s.String()))
	}
	if names == nil {
		return ""
	}
	return c.translator.T("cab.sound", text.String("names", strings.Join(names, ", ")))
}
