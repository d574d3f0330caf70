package desktop

import (
	"bufio"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/godbus/dbus/v5"
)

// startBus gives the test a session bus of its own, which can start no service, so that no real dialog can open.
func startBus(t *testing.T) (address string) {
	if _, err := exec.LookPath("dbus-daemon"); err != nil && os.Getenv("BOGENSCHNELL_E2E") != "required" {
		t.Skip("dbus-daemon is missing; `make test` installs it")
	}
	folder := t.TempDir()
	config := `<busconfig><listen>unix:path=` + folder + `/b</listen><policy context="default">
		<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`
	if err := os.WriteFile(filepath.Join(folder, "bus.conf"), []byte(config), 0o600); err != nil {
		t.Fatal(err)
	}
	daemon := exec.CommandContext(t.Context(), "dbus-daemon", "--nofork", "--print-address", "--config-file", filepath.Join(folder, "bus.conf"))
	out, err := daemon.StdoutPipe()
	if err == nil {
		err = daemon.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = daemon.Wait() })
	if address, err = bufio.NewReader(out).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	address = strings.TrimSpace(address)
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", address)
	return address
}

const fakeHandle = portalPath + "/request/fake"

// fakePortal notes what it is asked, and has its answer out before the call returns.
type fakePortal struct {
	bus    *dbus.Conn
	answer func(*fakePortal)
	asked  chan string
}

func startPortal(t *testing.T, answer func(*fakePortal)) *fakePortal {
	bus, err := dbus.Connect(startBus(t))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = bus.Close() })
	p := &fakePortal{bus, answer, make(chan string, 1)}
	_, err = bus.RequestName(portalName, 0)
	if err := errors.Join(err, bus.Export(p, portalPath, portalChooser)); err != nil {
		t.Fatal(err)
	}
	return p
}

func (p *fakePortal) OpenFile(parent, title string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	folder, _ := options["current_folder"].Value().([]byte)
	p.asked <- strings.Join([]string{parent, title, string(folder), options["filters"].String()}, "|")
	p.answer(p)
	return fakeHandle, nil
}

func (p *fakePortal) SaveFile(parent, _ string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	return p.OpenFile(parent, "save "+options["current_name"].String(), options)
}

func (p *fakePortal) respond(handle dbus.ObjectPath, status uint32, uris ...string) {
	results := map[string]dbus.Variant{}
	if uris != nil {
		results["uris"] = dbus.MakeVariant(uris)
	}
	_ = p.bus.Emit(handle, portalRequest+".Response", status, results)
}

var sheetRequest = FileRequest{Title: "Import", Folder: "/docs", Endings: []string{".csv"}, AllFiles: "All", X11Window: 0x2a}

func TestPortalChoice(t *testing.T) {
	p := startPortal(t, func(p *fakePortal) {
		p.respond(portalPath+"/request/another", 0, "file:///wrong")
		p.respond(fakeHandle, 0, "file:///docs/A+B%20100%25%20%C3%9C.csv")
	})
	saveRequest := sheetRequest
	saveRequest.SaveAs = "neu.csv"
	for want, request := range map[string]FileRequest{"x11:2a|Import|/docs\x00|": sheetRequest, `x11:2a|save "neu.csv"|`: saveRequest} {
		if path, err := (System{}).ChooseFile(t.Context(), request); path != "/docs/A+B 100% Ü.csv" || err != nil {
			t.Fatalf("got %q, %v", path, err)
		}
		if asked := <-p.asked; !strings.HasPrefix(asked, want) || !strings.Contains(asked, "*.[cC][sS][vV]") {
			t.Errorf("the portal was asked %q", asked)
		}
	}
}

func TestNoChoice(t *testing.T) {
	for name, c := range map[string]struct {
		answer func(*fakePortal)
		want   error
	}{
		"cancelled": {func(p *fakePortal) { p.respond(fakeHandle, 1) }, nil},
		"closed":    {func(p *fakePortal) { p.respond(fakeHandle, 2) }, nil},
		"remote":    {func(p *fakePortal) { p.respond(fakeHandle, 0, "smb://server/a.csv") }, ErrNoFileDialog},
		"gone":      {func(p *fakePortal) { _, _ = p.bus.ReleaseName(portalName) }, ErrNoFileDialog},
	} {
		t.Run(name, func(t *testing.T) {
			startPortal(t, c.answer)
			if path, err := (System{}).ChooseFile(t.Context(), sheetRequest); path != "" || !errors.Is(err, c.want) {
				t.Errorf("got %q, %v", path, err)
			}
		})
	}
}

func TestGivingUp(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	startPortal(t, func(*fakePortal) { cancel() })
	if path, _ := (System{}).ChooseFile(ctx, sheetRequest); path != "" {
		t.Errorf("got %q", path)
	}
}

func TestNoPortal(t *testing.T) {
	for _, address := range []string{startBus(t), "unix:path=" + filepath.Join(t.TempDir(), "none")} {
		t.Setenv("DBUS_SESSION_BUS_ADDRESS", address)
		if _, err := (System{}).ChooseFile(t.Context(), sheetRequest); !errors.Is(err, ErrNoFileDialog) {
			t.Errorf("%s: %v", address, err)
		}
	}
}
