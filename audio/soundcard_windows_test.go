package audio

import (
	"errors"
	"testing"
	"time"
)

// It shows whichever half fits the computer that it runs on.
func TestTheCardPlaysIfWindowsHasADeviceAndIsLostIfNot(t *testing.T) {
	f, err := outputFormat()
	t.Logf("the device takes %+v, with the error %v", f, err)
	missing := errors.Is(err, errNoOutput)
	if !missing && (err != nil || f.rate < 8000 || f.channels < 1) {
		t.Fatal("Windows was not understood")
	}
	speaker, err := OpenWatched(&SoundCard{})
	if err != nil {
		t.Fatal(err)
	}
	defer speaker.StopWatching()
	speaker.OnChange(func(lost bool) { t.Errorf("lost became %v", lost) })
	time.Sleep(restAfter)
	if reads := speaker.mixer.reads.Load(); speaker.Lost() != missing || (reads > 10) == missing {
		t.Errorf("lost is %v, after %d reads", speaker.Lost(), reads)
	}
}
