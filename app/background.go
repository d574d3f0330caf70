package app

import (
	"context"

	"fyne.io/fyne/v2"
)

// listen has a function called on the window's goroutine whenever a channel fires, until it is stopped.
func (u *ui) listen(changed <-chan struct{}, news func()) context.CancelFunc {
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-changed:
				u.post(func() {
					if ctx.Err() == nil {
						news()
					}
				})
			}
		}
	}()
	return stop
}

// await shows a note while slow work is done in the background. Then the function that the work gives is called.
func (u *ui) await(note string, work func() (then func())) {
	d := u.NewDialog(note, 520, 64)
	delete(d.Keys, fyne.KeyEscape)
	d.Open(nil)
	go func() {
		then := work()
		u.post(func() {
			u.Close()
			then()
		})
	}()
}
