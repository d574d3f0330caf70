package frame

import (
	"image"
	"testing"

	"fyne.io/fyne/v2"
)

func TestAWindowShrinksInItsShapeAndNeverGrows(t *testing.T) {
	wanted := fyne.NewSize(1600, 900)
	for room, want := range map[fyne.Size]fyne.Size{
		{Width: 1920, Height: 1000}: wanted,
		{Width: 1920, Height: 450}:  {Width: 800, Height: 450},
		{Width: 800, Height: 1000}:  {Width: 800, Height: 450},
	} {
		if got := Shrunk(wanted, room); got != want {
			t.Errorf("in %v: got %v", room, got)
		}
	}
}

func TestAWindowBelongsToTheMonitorThatShowsMostOfIt(t *testing.T) {
	laptop, projector := rectangle(0, 0, 1920, 1008), rectangle(-1280, 0, 1280, 720)
	for window, want := range map[image.Rectangle]image.Rectangle{
		rectangle(-100, 0, 1000, 600): laptop, rectangle(-900, 0, 1000, 600): projector, rectangle(5000, 0, 1000, 600): laptop,
	} {
		if got := mostCovered([]image.Rectangle{laptop, projector}, window); got != want {
			t.Errorf("%v: got %v", window, got)
		}
	}
}
