package kit_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desktop"
)

var fieldBox = look.At(0, 0, 200, 40)

// homeWith gives the test a home folder with these folders and files.
func homeWith(t *testing.T, files ...string) string {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	for _, file := range files {
		path := filepath.Join(home, file)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, nil, 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return home
}

func TestTheSystemsDialogChoosesTheFile(t *testing.T) {
	home := homeWith(t, "Documents/alt.pdf")
	u, chosen := uitest.NewUser(t, shell.Options{}), ""
	system := u.FakeDesktop()
	save := func(answer uitest.FileAnswer) desktop.FileRequest {
		chosen = ""
		u.AskSave("Titel", "Fahrt.pdf", func(path string) { chosen = path })
		u.Sees("im Dateidialog")
		system.Answers <- answer
		u.AwaitPosted()
		return <-system.Asked
	}
	if asked := save(uitest.FileAnswer{}); asked.Folder != filepath.Join(home, "Documents") || asked.SaveAs != "Fahrt.pdf" || chosen != "" || u.Covered() {
		t.Errorf("asked %+v, and took %q from a cancelled dialog", asked, chosen)
	}
	if save(uitest.FileAnswer{Path: filepath.Join(home, "neu")}); chosen != filepath.Join(home, "neu.pdf") {
		t.Errorf("took %q", chosen)
	}
	if asked := save(uitest.FileAnswer{Path: filepath.Join(home, "Documents", "alt")}); asked.Folder != home || chosen != "" {
		t.Errorf("started in %s, and took %q unasked", asked.Folder, chosen)
	}
	if u.Tap("Ersetzen"); filepath.Base(chosen) != "alt.pdf" {
		t.Errorf("took %q", chosen)
	}
	save(uitest.FileAnswer{Err: desktop.ErrNoFileDialog})
	if own := u.ChooseFile(filepath.Join(home, "eigen.pdf")); chosen != own {
		t.Errorf("took %q from our own dialog", chosen)
	}
}

func TestAnotherScreenClosesTheSystemsDialog(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	system := u.FakeDesktop()
	u.AskOpen("Titel", []string{".yaml"}, func(string) { t.Error("a file was taken") })
	u.Study.ShowHome()
	u.Tell("Titel", "Bleibt stehen")
	<-system.Closed
	u.AwaitPosted()
	u.Sees("Bleibt stehen")
}

func TestOurDialogSurvivesADoubleClick(t *testing.T) {
	homeWith(t, "Documents/a/b/keep", "Documents/a/x.yaml")
	u, chosen := uitest.NewUser(t, shell.Options{}), 0
	u.AskOpen("Titel", []string{".yaml"}, func(string) {
		chosen++
		u.Tell("Titel", "Geöffnet")
	})
	click := func(name string, y float32) {
		u.Button(name).Tapped(&fyne.PointEvent{AbsolutePosition: fyne.NewPos(500, y)})
	}
	click("a/", 200)
	click("b/", 201) // which has come to lie under the pointer
	u.Sees("x.yaml")
	click("x.yaml", 240)
	click("Schließen", 240)
	u.Sees("Geöffnet")
	if click("Schließen", 240); u.Covered() || chosen != 1 {
		t.Errorf("a third click did nothing, or the file was taken %d times", chosen)
	}
}

func TestASavedFileAndItsFolderCanBeOpened(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	system, path := u.FakeDesktop(), u.Write("Fahrt.pdf", "")
	for button, want := range map[string]string{"Datei öffnen": path, "Ordner öffnen": filepath.Dir(path)} {
		u.TellSaved(path, nil)
		if u.Tap(button); <-system.Opened != want {
			t.Errorf("%s opened something else", button)
		}
	}
	system = u.FakeDesktop()
	system.OpenErr = errors.New("no viewer")
	u.OpenOutside(path)
	u.AwaitPosted()
	u.Sees("Fahrt.pdf", "kein Programm")
}

func TestFieldsForNumbersAndCodesGoByTheKeysPlace(t *testing.T) {
	u, b := uitest.NewUser(t, shell.Options{}), kit.NewBoard()
	number, code, name := u.Field(b, fieldBox, "", "", nil), u.Field(b, fieldBox, "", "", nil), u.Field(b, fieldBox, "", "", nil)
	number.Numeric, code.Latin = true, true
	var typed []string
	for _, field := range []*kit.Field{number, code, name} {
		for _, key := range []struct {
			name   fyne.KeyName // as cab.KeyOf finds it
			letter rune
		}{{"1", '1'}, {",", 'б'}, {"W", 'ц'}} {
			field.KeyDown(&fyne.KeyEvent{Name: key.name})
			field.TypedRune(key.letter)
		}
		typed = append(typed, field.Text)
	}
	if got := strings.Join(typed, " "); got != "1, 1,W 1бц" {
		t.Errorf("got %q", got)
	}
}
