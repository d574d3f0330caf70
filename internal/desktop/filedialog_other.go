//go:build !windows

package desktop

import (
	"context"
	"crypto/rand"
	"fmt"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/godbus/dbus/v5"
	"github.com/rymdport/portal"
	"github.com/rymdport/portal/filechooser"
)

const (
	portalName     = "org.freedesktop.portal.Desktop"
	portalPath     = "/org/freedesktop/portal/desktop"
	portalChooser  = "org.freedesktop.portal.FileChooser"
	portalRequest  = "org.freedesktop.portal.Request"
	portalPatience = 10 * time.Second // for the portal to start and take the request
)

// ChooseFile asks the desktop portal. It sends the request itself, since OpenFile and SaveFile of package
// filechooser turn a + in a name into a space, take any signal on the bus for the answer, and cannot be cancelled.
func (System) ChooseFile(ctx context.Context, request FileRequest) (string, error) {
	bus, err := dbus.SessionBusPrivateNoAutoStartup()
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrNoFileDialog, err)
	}
	defer func() { _ = bus.Close() }() // which has the portal close a dialog that is still open
	signals := make(chan *dbus.Signal, 8)
	bus.Signal(signals)
	handle, err := sendRequest(ctx, bus, request)
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrNoFileDialog, err)
	}
	for {
		select {
		case <-ctx.Done():
			return "", nil
		case signal, connected := <-signals:
			switch {
			case !connected || portalHasGone(signal):
				return "", ErrNoFileDialog
			case signal.Path == handle && signal.Name == portalRequest+".Response":
				return chosenPath(signal)
			}
		}
	}
}

// sendRequest gives the object that the answer will come from.
func sendRequest(ctx context.Context, bus *dbus.Conn, request FileRequest) (handle dbus.ObjectPath, err error) {
	ctx, cancel := context.WithTimeout(ctx, portalPatience)
	defer cancel()
	if err := bus.Auth(nil); err != nil {
		return "", err
	}
	if err := bus.Hello(); err != nil {
		return "", err
	}
	for _, match := range [][]dbus.MatchOption{
		{dbus.WithMatchInterface(portalRequest)},
		{dbus.WithMatchMember("NameOwnerChanged"), dbus.WithMatchArg(0, portalName)},
	} {
		if err := bus.AddMatchSignalContext(ctx, match...); err != nil {
			return "", err
		}
	}
	method, parent := ".OpenFile", ""
	if request.saving() {
		method = ".SaveFile"
	}
	if request.X11Window != 0 {
		parent = portal.FormatX11WindowHandle(request.X11Window)
	}
	err = bus.Object(portalName, portalPath).CallWithContext(ctx, portalChooser+method, 0, parent, request.Title, portalOptions(request)).Store(&handle)
	return handle, err
}

func portalOptions(request FileRequest) map[string]dbus.Variant {
	filters := []filechooser.Filter{{Name: strings.Join(request.patterns(), ", ")}}
	for _, pattern := range request.patterns() {
		filters[0].Rules = append(filters[0].Rules, filechooser.Rule{Type: filechooser.GlobPattern, Pattern: inEitherCase(pattern)})
	}
	options := map[string]dbus.Variant{
		"handle_token":   dbus.MakeVariant("bogenschnell" + rand.Text()),
		"current_folder": dbus.MakeVariant([]byte(request.Folder + "\x00")),
	}
	if request.saving() {
		options["current_name"] = dbus.MakeVariant(request.SaveAs)
	} else {
		filters = append(filters, filechooser.Filter{Name: request.AllFiles, Rules: []filechooser.Rule{{Type: filechooser.GlobPattern, Pattern: "*"}}})
	}
	options["filters"] = dbus.MakeVariant(filters)
	return options
}

// inEitherCase makes *.[cC][sS][vV] of *.csv.
func inEitherCase(pattern string) string {
	var either strings.Builder
	for _, r := range pattern {
		if unicode.IsLetter(r) {
			either.WriteString("[" + string(r) + string(unicode.ToUpper(r)) + "]")
		} else {
			either.WriteRune(r)
		}
	}
	return either.String()
}

func portalHasGone(signal *dbus.Signal) bool {
	var name, oldOwner, newOwner string
	return signal.Name == "org.freedesktop.DBus.NameOwnerChanged" && dbus.Store(signal.Body, &name, &oldOwner, &newOwner) == nil && newOwner == ""
}

// chosenPath reads the portal's answer. Any status but 0 means that the dialog was closed without a choice.
func chosenPath(response *dbus.Signal) (string, error) {
	var status uint32
	var results map[string]dbus.Variant
	if err := dbus.Store(response.Body, &status, &results); err != nil {
		return "", fmt.Errorf("%w: %w", ErrNoFileDialog, err)
	}
	uris, _ := results["uris"].Value().([]string)
	if status != 0 || len(uris) == 0 {
		return "", nil
	}
	uri, err := url.Parse(uris[0])
	if err != nil || uri.Scheme != "file" {
		return "", fmt.Errorf("%w: it chose %s, which is no local file", ErrNoFileDialog, uris[0])
	}
	return uri.Path, nil
}
