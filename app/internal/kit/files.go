package kit

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desktop"
)

// mostEntries keeps a huge folder quick. Any file can still be named in the field.
const mostEntries = 300

// filePicker is the file dialog where the system has none. Fyne's cannot be worked by keys,
// follows the system's language, and empties a file before it is written.
type filePicker struct {
	*fileChoice

	name    *Field
	listing *Slot
	note    *look.Label
}

func (c *fileChoice) openPicker() {
	f, folders := &filePicker{fileChoice: c}, desktop.UserFolders()
	d, places := f.NewDialog(f.title, 940, 650), f.places(folders)
	f.Grid(d.Board, look.At(24, 90, 190, 44*float32(len(places))-8), 1, places...)
	f.listing = NewSlot(d.Board, look.At(230, 58, 690, 470))
	f.name = f.Captioned(d.Board, look.At(24, 562, 520, 40), f.T.T("files.name"), f.saveAs, nil)
	f.note = d.Label(look.At(24, 610, 890, 24), "", Alert)
	verb := map[bool]string{false: "button.open", true: "button.save"}[f.saving()]
	f.Row(d.Board, look.At(556, 562, 360, 40), Choice{Label: f.T.T(verb), Do: f.confirm, Chosen: true}, Choice{Label: f.T.T("button.cancel"), Do: f.cancel})
	d.Keys[fyne.KeyReturn] = f.confirm
	d.Open(f.name)
	f.enter(cmp.Or(f.folder, folders.ForDocuments()))
	f.Focus(f.name)
}

func (f *filePicker) cancel() {
	f.Close()
	f.clicks.arm()
}

func (f *filePicker) places(folders desktop.Folders) (places []Choice) {
	add := func(label, path string) {
		if info, err := os.Stat(path); err == nil && info.IsDir() && len(places) < 10 {
			places = append(places, Choice{Label: label, Do: func() { f.enter(path) }})
		}
	}
	add(f.T.T("files.home"), folders.Home)
	add(f.T.T("files.desktop"), folders.Desktop)
	add(f.T.T("files.documents"), folders.Documents)
	add(f.T.T("files.downloads"), folders.Downloads)
	for letter := 'C'; letter <= 'Z' && runtime.GOOS == "windows"; letter++ {
		add(f.T.T("files.drive", text.String("letter", string(letter))), string(letter)+`:\`)
	}
	sticks, _ := filepath.Glob("/media/*/*")
	for _, path := range sticks {
		add(filepath.Base(path), path)
	}
	if runtime.GOOS != "windows" {
		add(f.T.T("files.computer"), "/")
	}
	return places
}

func (f *filePicker) enter(folder string) {
	defer f.clicks.arm()
	folder, _ = filepath.Abs(folder)
	entries, err := os.ReadDir(folder)
	if f.note.Set(""); err != nil {
		f.note.Set(f.T.T("files.unreadable", text.String("file", folder)))
		return
	}
	f.folder = folder
	var folders, files []Choice
	if parent := filepath.Dir(folder); parent != folder {
		folders = append(folders, Choice{Label: f.T.T("files.up"), Do: func() { f.enter(parent) }})
	}
	for _, e := range entries {
		path := filepath.Join(folder, e.Name())
		switch info, err := os.Stat(path); {
		case err != nil || strings.HasPrefix(e.Name(), "."):
		case info.IsDir():
			folders = append(folders, Choice{Label: e.Name() + string(filepath.Separator), Do: func() { f.enter(path) }, Chosen: true})
		case f.fits(path):
			files = append(files, Choice{Label: e.Name(), Do: func() { f.pick(path) }})
		}
	}
	f.list(append(folders, files...))
}

func (f *filePicker) list(entries []Choice) {
	var first fyne.Focusable = f.name
	f.listing.Fill(func(b *look.Board) {
		b.Label(look.At(2, 0, 680, 28), f.folder, look.Style{Size: 14, Ink: Colours.Link})
		List(b, look.At(0, 32, 690, 438), func(b *look.Board) (y float32) {
			for i, e := range entries[:min(len(entries), mostEntries)] {
				card := f.Card(b, look.At(0, y, 690-ScrollBar, 32), e.Label, e.Do)
				card.Board.Label(look.At(12, 0, 650, 32), e.Label, look.Style{Size: 15, Bold: e.Chosen})
				if y += 36; i == 0 {
					first = card
				}
			}
			return y
		})
	})
	f.Focus(first)
}

func (f *filePicker) confirm() {
	path := strings.Trim(strings.TrimSpace(f.name.Text), `"`) // as Windows copies a path
	if path == "" {
		f.note.Set(f.T.T("files.no-name"))
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(f.folder, path)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		f.enter(path)
		return
	}
	if f.saving() && !f.fits(path) {
		path += f.endings[0]
	}
	f.pick(path)
}

func (f *filePicker) pick(path string) {
	defer f.clicks.arm()
	done := func() {
		f.Close()
		f.take(path)
		f.clicks.arm()
	}
	switch _, err := os.Stat(path); {
	case f.saving():
		f.ifMayBeWritten(path, done)
	case err != nil:
		f.note.Set(f.T.T("store.missing", text.String("file", path)))
	default:
		done()
	}
}
