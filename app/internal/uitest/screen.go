package uitest

import (
	"os"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/kit"
)

// objects lists what can be seen of something.
func objects(o fyne.CanvasObject) (all []fyne.CanvasObject) {
	if o == nil || !o.Visible() {
		return nil
	}
	var children []fyne.CanvasObject
	switch o := o.(type) {
	case *fyne.Container:
		children = o.Objects
	case *kit.Button:
		if !o.Contents().Visible() {
			o.Board.Reveal(true) // as if scrolled to
		}
		children = []fyne.CanvasObject{o.Contents()}
	case fyne.Widget:
		children = test.WidgetRenderer(o).Objects()
	}
	for _, child := range children {
		all = append(all, objects(child)...)
	}
	return append(all, o)
}

// Find lists the objects of a type that can be seen and that match.
func Find[T fyne.CanvasObject](u User, match func(T) bool) (found []T) {
	for _, o := range objects(u.pane.Top()) {
		if t, ok := o.(T); ok && match(t) {
			found = append(found, t)
		}
	}
	return found
}

// Button takes the last of its name, since the side bar comes first.
func (u User) Button(name string) *kit.Button {
	u.Helper()
	found := Find(u, func(b *kit.Button) bool { return b.Name == name })
	if found == nil {
		u.Fatalf("no button %q: %s", name, u.Shown())
	}
	return found[len(found)-1]
}

// lines lists the lines of text that can be seen, with those that the cab paints.
func (u User) lines() (lines []string) {
	for _, o := range objects(u.pane.Top()) {
		switch o := o.(type) {
		case *canvas.Text:
			lines = append(lines, o.Text)
		case interface{ Words() []string }:
			lines = append(lines, o.Words()...)
		}
	}
	return lines
}

// Shown is all the text that can be seen.
func (u User) Shown() string { return strings.Join(strings.Fields(strings.Join(u.lines(), " ")), " ") }

// Sees also fails on a text that lacks a translation or a value, or has been cut short.
func (u User) Sees(phrases ...string) {
	u.Helper()
	shown := u.Shown()
	for _, phrase := range phrases {
		if !strings.Contains(shown, phrase) {
			u.Fatalf("%q is not on the screen: %s", phrase, shown)
		}
	}
	if strings.ContainsAny(shown, "⟦{<") {
		u.Fatalf("a text is incomplete: %s", shown)
	}
	for _, line := range u.lines() {
		if strings.HasSuffix(line, "…") && !strings.HasSuffix(line, " …") && !strings.Contains(line, os.TempDir()) {
			u.Errorf("a text is cut short: %s", line)
		}
	}
}

// Missing fails on a phrase that is on the screen.
func (u User) Missing(phrases ...string) {
	u.Helper()
	for _, phrase := range phrases {
		if shown := u.Shown(); strings.Contains(shown, phrase) {
			u.Fatalf("%q is on the screen: %s", phrase, shown)
		}
	}
}
