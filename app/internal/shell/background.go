package shell

import (
	"context"

	"fyne.io/fyne/v2"
)

// Listen has a function called on the window's goroutine whenever a channel fires, until it is stopped.
func (sh *Shell) Listen(changed <-chan struct{}, news func()) context.CancelFunc {
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-changed:
				sh.Post(func() {
					if ctx.Err() == nil {
						news()
					}
				})
			}
		}
	}()
	return stop
}

// Await shows a note while slow work is done in the background. Then the function that the work gives is called.
func (sh *Shell) Await(note string, work func() (then func())) {
	d := sh.NewDialog(note, 520, 64)
	delete(d.Keys, fyne.KeyEscape)
	d.Open(nil)
	go func() {
		then := work()
		sh.Post(func() {
			sh.Close()
			then()
		})
	}()
}
