package cab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/internal/signs"
)

// Signs names each signal aspect and board that the track view can show.
func Signs() (names []string) {
	for _, example := range signs.Examples() {
		names = append(names, example.Name)
	}
	return names
}

// SignPicture shows one of the [Signs] as the track view draws it, best a little higher than wide. It is nil for another name.
func SignPicture(name string) fyne.CanvasObject {
	examples := signs.Examples()
	i := slices.IndexFunc(examples, func(e signs.Example) bool { return e.Name == name })
	if i < 0 {
		return nil
	}
	return canvas.NewRaster(examples[i].Picture)
}
