package driving

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// soundNews is what the pause says of the sound.
type soundNews struct {
	key  string    // empty if nothing has happened since time last went on
	slot *kit.Slot // of the last pause; may be nil
}

// FollowSound says that the sound is lost, or back. An exam pauses at a loss, so that no warning is missed unawares.
func (d *Drive) FollowSound(lost bool) {
	switch {
	case !lost:
		d.sound.key = "sound.back"
		d.Remark(d.T.T(d.sound.key))
	case d.request.Mode == cabrun.Exam:
		d.sound.key = soundLostInExam
		d.Pause()
	default:
		d.sound.key = "sound.lost"
		d.Remark(d.T.T(d.sound.key))
	}
	if d.Running() {
		d.sound.key = ""
	}
	d.showSoundNews()
}

const soundLostInExam = "sound.lost-in-exam"

// putSoundNews makes room for it below the panel of the pause.
func (d *Drive) putSoundNews(b *look.Board) {
	d.sound.slot = kit.NewSlot(b, look.At(206, 380, 954, 72))
	d.showSoundNews()
}

func (d *Drive) showSoundNews() {
	if d.sound.key != "" {
		d.showInPause(d.T.T(d.sound.key))
	}
}

func (d *Drive) showInPause(words string) {
	if d.sound.slot == nil {
		return
	}
	d.sound.slot.Fill(func(b *look.Board) {
		style := look.Style{Size: 17, Bold: true}
		height := kit.Height(words, 918, style)
		b.Panel(look.At(0, 0, 954, 72))
		kit.Lines(b, look.At(18, (72-height)/2, 918, height), words, style)
	})
}
