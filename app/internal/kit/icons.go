package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/look"
)

// Icon is a small drawing for a dark ground: the strokes of an SVG picture of 24 by 24.
type Icon struct{ name, strokes string }

// The icons.
var (
	IconBook     = Icon{"book", `<path d="M12 6.5C10 4.8 6.5 4.5 3 5V19C6.5 18.5 10 18.8 12 20.5C14 18.8 17.5 18.5 21 19V5C17.5 4.5 14 4.8 12 6.5V20"/>`}
	IconExam     = Icon{"exam", `<path d="M8.5 5H5V21H19V5H15.5M8.5 3H15.5V7H8.5Z"/><path d="M8.5 14L11 16.5L15.5 11.5"/>`}
	IconRoute    = Icon{"route", `<circle cx="5.5" cy="18.5" r="2.5"/><circle cx="18.5" cy="5.5" r="2.5"/><path d="M8 18.5H15.5C20 18.5 20 12 15.5 12H8.5C4 12 4 5.5 8.5 5.5H16"/>`}
	IconBolt     = Icon{"bolt", `<path d="M13.5 2.5L5 13.5H11.5L10.5 21.5L19 10.5H12.5Z"/>`}
	IconTrain    = Icon{"train", `<rect x="5" y="3" width="14" height="14.5" rx="3.5" ry="3.5"/><path d="M5 10.5H19M8.5 14H9.5M14.5 14H15.5M8.5 17.5L6 21.5M15.5 17.5L18 21.5"/>`}
	IconBars     = Icon{"bars", `<path d="M3.5 3.5V20.5H21M8.5 16.5V13M13.5 16.5V9.5M18.5 16.5V5.5"/>`}
	IconLens     = Icon{"lens", `<circle cx="10.5" cy="10.5" r="6.8"/><path d="M15.5 15.5L21 21"/>`}
	IconEnter    = Icon{"enter", `<path d="M14 3.5H20V20.5H14M3.5 12H14.5M10 7.5L14.5 12L10 16.5"/>`}
	IconBoard    = Icon{"board", `<path d="M2.5 4H21.5M4 4V16H20V4M12 16V18M8 21.5L12 18L16 21.5M8 12L11 9L13 11L16 8"/>`}
	IconPeople   = Icon{"people", `<circle cx="9" cy="8" r="3.6"/><path d="M2.5 20.5C2.5 13 15.5 13 15.5 20.5M15.5 4.6C19.6 5.2 19.6 10.8 15.5 11.4M18 14.8C20.2 15.6 21.5 17.6 21.5 20.5"/>`}
	IconPencil   = Icon{"pencil", `<path d="M3.5 20.5L4.5 15.5L16.5 3.5L20.5 7.5L8.5 19.5ZM13.5 6.5L17.5 10.5"/>`}
	IconTrack    = Icon{"track", `<path d="M9.5 3L5.5 21M14.5 3L18.5 21M6.5 6.5H17.5M5 11.5H19M3.5 17H20.5"/>`}
	IconPerson   = Icon{"person", `<circle cx="12" cy="7.5" r="4"/><path d="M4.5 21C4.5 13 19.5 13 19.5 21"/>`}
	IconSettings = Icon{"settings", `<path d="M3 7H12.5M18.5 7H21M3 17H5.5M11.5 17H21"/><circle cx="15.5" cy="7" r="2.8"/><circle cx="8.5" cy="17" r="2.8"/>`}
)

// Put draws it in a box.
func (i Icon) Put(b *look.Board, box look.Box) {
	const frame = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">` +
		`<g fill="none" stroke="#e4e8ed" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round">`
	picture := canvas.NewImageFromResource(fyne.NewStaticResource("icon-"+i.name+".svg", []byte(frame+i.strokes+`</g></svg>`)))
	picture.FillMode = canvas.ImageFillContain
	b.Put(picture, box)
}
