package audio

/*
#cgo pkg-config: alsa
#include <alsa/asoundlib.h>

static void ignore(const char *file, int line, const char *function, int err, const char *format, ...) {}
static void mute(void) { snd_lib_error_set_handler(ignore); }

static int default_opens(void) {
	snd_pcm_t *pcm;
	if (snd_pcm_open(&pcm, "default", SND_PCM_STREAM_PLAYBACK, SND_PCM_NONBLOCK) < 0) return 0;
	snd_pcm_close(pcm);
	return 1;
}
*/
import "C"

// muteDriverMessages keeps ALSA from filling the terminal when there is no
// sound card. The app says so in its own words.
func muteDriverMessages() { C.mute() }

func defaultOutputOpens() bool { return C.default_opens() != 0 }
