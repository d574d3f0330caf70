package host

import (
	"cmp"
	"crypto/x509"
	"encoding/json"
	"errors"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
)

// Server is a training centre's own NATS server or cluster.
type Server struct {
	Address     string // several with commas between them; empty for the embedded server
	Credentials string // the file that `class setup` wrote
	Roots       string // a PEM file with the authority of its certificate; empty for those of the system
}

func (h *Host) connect(config Config) (err error) {
	if config.Server.Address != "" || config.Listen != "" {
		h.class.Server = Server{config.Server.Address, absolute(config.Server.Credentials), absolute(config.Server.Roots)}
	}
	if h.class.Server.Address != "" {
		err = h.attachToOwnServer(h.class.Server)
	} else {
		err = h.startEmbeddedServer(config.Listen)
	}
	if err == nil {
		h.card, err = h.class.Identity.Vouch(h.hub.Anchor)
	}
	return err
}

// absolute lets a class be resumed from another working folder.
func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil && path != "" {
		return whole
	}
	return path
}

func (h *Host) startEmbeddedServer(wanted string) (err error) {
	listen := cmp.Or(wanted, h.class.Listen, ":"+broker.DefaultPort)
	name, port, err := net.SplitHostPort(listen)
	if err != nil {
		return &wire.Error{Trouble: wire.BadAddress, About: listen, Cause: err}
	}
	if _, before, err := net.SplitHostPort(h.class.Listen); err == nil && port == "0" {
		listen = net.JoinHostPort(name, before)
	}
	h.hub, err = broker.Embed(listen, h.class.Identity)
	if err != nil && wanted == "" && h.class.Listen == "" {
		h.hub, err = broker.Embed(":0", h.class.Identity)
	}
	if err != nil {
		return &wire.Error{Trouble: wire.CannotListen, About: listen, Cause: err}
	}
	got := h.hub.Listening()
	port = strconv.Itoa(got.Port)
	h.class.Listen, h.addresses = net.JoinHostPort(name, port), []string{got.String()}
	return nil
}

func (h *Host) attachToOwnServer(s Server) (err error) {
	addresses, valid := broker.Addresses(s.Address)
	if !valid {
		return &wire.Error{Trouble: wire.BadAddress, About: s.Address}
	}
	var credentials broker.Credentials
	data, err := os.ReadFile(s.Credentials)
	if err == nil && (json.Unmarshal(data, &credentials) != nil || !credentials.Valid()) {
		err = errors.New("user, password, issuer")
	}
	if err != nil {
		return &wire.Error{Trouble: wire.BadCredentials, About: s.Credentials, Cause: err}
	}
	var roots *x509.CertPool
	if s.Roots != "" {
		roots = x509.NewCertPool()
		if data, err = os.ReadFile(s.Roots); err != nil || !roots.AppendCertsFromPEM(data) {
			return &wire.Error{Trouble: wire.BadRoots, About: s.Roots, Cause: cmp.Or(err, errors.New("PEM"))}
		}
	}
	if h.hub, err = broker.Attach(addresses, credentials, roots); err != nil {
		return &wire.Error{Trouble: wire.CannotAttach, About: s.Address, Cause: err}
	}
	h.addresses = []string{strings.Join(addresses, ",")}
	return nil
}
