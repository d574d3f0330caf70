package wiring

import "bogenschnell/audio"

// UseSpeaker gives the screens their sound, and has them say when it is lost and when it is back.
func (r *Rooms) UseSpeaker(speaker *audio.Speaker) {
	r.Speaker = speaker
	speaker.SetVolume(float64(r.Volume()) / 100)
	speaker.SetBackground(float64(r.RunningNoise()) / 100)
	speaker.OnChange(func(lost bool) { r.Post(func() { r.tellOfSound(lost) }) })
	if speaker.Lost() {
		r.NoticeSound("app.no-sound")
	}
}

func (r *Rooms) tellOfSound(lost bool) {
	switch d := r.Driving.Current(); {
	case d != nil:
		r.NoticeSound("")
		d.FollowSound(lost)
	case !lost:
		r.NoticeSound("sound.back")
	case r.Covered():
		r.NoticeSound("sound.lost")
	default: // it is only missed while something plays, so somebody is listening for it now
		r.NoticeSound("")
		r.Tell(r.T.T("sound.lost.title"), r.T.T("sound.lost"))
	}
}
