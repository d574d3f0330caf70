package panel

// Sound is an acoustic signal. A sound is reported for as long as it is called
// for; a voice that is reported for longer than its words take repeats them.
type Sound uint8

// The sounds. The buzzer is the Schnarre of the rulebook.
const (
	Buzzer Sound = iota
	BuzzerIntermittent
	BuzzerContinuous
	VoiceGNT
	VoiceAchtungGNT
	PZBHorn
	SifaTone
	RadioCall
	TransitionTone
	PZBHornIntermittent
	soundCount
)

var soundNames = [soundCount]string{
	"buzzer", "buzzer-intermittent", "buzzer-continuous", "voice-gnt", "voice-achtung-gnt",
	"pzb-horn", "sifa-tone", "radio-call", "transition-tone", "pzb-horn-intermittent",
}

func (s Sound) String() string { return soundNames[s] }

// AllSounds lists every sound.
func AllSounds() []Sound { return upTo(soundCount) }
