package audio

/*
#cgo pkg-config: alsa
#include <alsa/asoundlib.h>

static void ignore(const char *file, int line, const char *function, int err, const char *format, ...) {}
static void mute(void) { snd_lib_error_set_handler(ignore); }
*/
import "C"

// muteDriverMessages keeps ALSA from filling the terminal when there is no
// sound card. The app says so in its own words.
func muteDriverMessages() { C.mute() }
