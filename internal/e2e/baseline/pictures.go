package main

import (
	"image"
	"image/color"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// windscreenShare is the upper picture's part of the height.
const windscreenShare = 0.45

// twoPictures is the least that a cab can cost: a windscreen that is uploaded
// for each frame, and a still desk. Both have the window's own resolution, and
// neither is painted again.
func twoPictures() fyne.CanvasObject {
	windscreen, desk := picture(), picture()
	upload := fyne.NewAnimation(time.Second, func(float32) { windscreen.Refresh() })
	upload.RepeatCount = fyne.AnimationRepeatForever
	upload.Start()
	return container.New(aboveEachOther{}, windscreen, desk)
}

func picture() *canvas.Raster {
	kept := &image.RGBA{}
	return canvas.NewRaster(func(width, height int) image.Image {
		if bounds := image.Rect(0, 0, width, height); bounds != kept.Rect {
			kept = image.NewRGBA(bounds)
			for y := range height {
				for x := range width {
					kept.SetRGBA(x, y, color.RGBA{uint8(x), uint8(y), 0x80, 0xff})
				}
			}
		}
		return kept
	})
}

type aboveEachOther struct{}

func (aboveEachOther) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (aboveEachOther) Layout(pictures []fyne.CanvasObject, size fyne.Size) {
	edge := float32(int(size.Height * windscreenShare))
	pictures[0].Resize(fyne.NewSize(size.Width, edge))
	pictures[1].Move(fyne.NewPos(0, edge))
	pictures[1].Resize(fyne.NewSize(size.Width, size.Height-edge))
}
