// Baseline is what the benchmarks compare the app with: a bare Fyne window with
// one square or with two pictures, and a bare oto player that beeps at a key.
package main

import (
	"flag"
	"image/color"
	"log"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"github.com/hajimehoshi/oto/v2"
)

const (
	sampleRate = 48000
	buffer     = 40 * time.Millisecond // twice, as in the app
)

// beeper is an endless stream of 16-bit samples, with a square wave for so many of them.
type beeper struct{ left atomic.Int64 }

func (b *beeper) Read(p []byte) (int, error) {
	clear(p)
	for i := 1; i < len(p) && b.left.Load() > 0; i += 2 {
		p[i] = 0x40 + 0x80*byte(b.left.Add(-1)/50%2)
	}
	return len(p) / 2 * 2, nil
}

func (b *beeper) play() oto.Player {
	context, ready, err := oto.NewContextWithOptions(&oto.NewContextOptions{SampleRate: sampleRate, ChannelCount: 1, Format: oto.FormatSignedInt16LE, BufferSize: buffer})
	if err != nil {
		log.Fatal(err)
	}
	<-ready
	player := context.NewPlayer(b)
	player.(oto.BufferSizeSetter).SetBufferSize(int(2 * buffer * sampleRate / time.Second))
	player.Play()
	return player
}

func main() {
	pictures, sound := flag.Bool("pictures", false, "show a moving windscreen and a still desk"), flag.Bool("sound", false, "beep at a key")
	flag.Parse()
	app.SetMetadata(fyne.AppMetadata{Release: true, Migrations: map[string]bool{"fyneDo": true}})
	w, object := app.New().NewWindow("Baseline"), canvas.NewRectangle(color.NRGBA{R: 0xff, A: 0xff})
	object.Resize(fyne.NewSize(100, 100))
	w.SetContent(container.NewWithoutLayout(object))
	if *pictures {
		w.SetContent(twoPictures())
	}
	w.SetPadded(false)
	w.Resize(fyne.NewSize(1216, 684))
	if *sound {
		b := &beeper{}
		defer b.play().Pause()
		w.Canvas().SetOnTypedKey(func(*fyne.KeyEvent) { b.left.Store(sampleRate / 2) })
	}
	w.ShowAndRun()
}
