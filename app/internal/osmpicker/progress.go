package osmpicker

import (
	"context"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

// inBackground shows how far some work has got, and offers to cancel it. Unless that happens, the function that the work gives is then called.
func inBackground(sh *shell.Shell, title, subject string, work func(ctx context.Context, progress func(done float64)) (then func())) {
	const width, barWidth = 640, 520
	ctx, cancel := context.WithCancel(context.Background())
	d := sh.NewDialog(title, width, 196)
	d.OnClose = cancel
	d.Label(look.At(24, 52, width-48, 24), subject, kit.Body)
	bar := kit.NewSlot(d.Board, look.At(24, 88, width-48, 24))
	sh.Row(d.Board, look.At(width-204, 134, 180, 42), sh.Choice("button.cancel", sh.Close))
	d.Open(nil)

	told := -1 // per cent
	progress := func(done float64) {
		percent := int(100 * done)
		if percent == told {
			return
		}
		told = percent
		sh.Post(func() {
			bar.Fill(func(b *look.Board) {
				b.Rect(look.At(0, 6, barWidth, 12), kit.Colours.Well, 6)
				b.Rect(look.At(0, 6, max(12, barWidth*float32(done)), 12), kit.Colours.Accent, 6)
				b.Label(look.At(barWidth, 0, width-48-barWidth, 24), sh.T.T("osm.percent", text.Count("percent", percent)), kit.Bold.Right())
			})
		})
	}
	go func() {
		then := work(ctx, progress)
		sh.Post(func() {
			if ctx.Err() == nil {
				sh.Close()
				then()
			}
		})
	}()
}
