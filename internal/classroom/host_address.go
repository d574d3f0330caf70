package classroom

import (
	"cmp"
	"crypto/x509"
	"encoding/json"
	"errors"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/internal/classroom/broker"
)

// Server is a training centre's own NATS server or cluster.
type Server struct {
	Address     string // several with commas between them; empty for the embedded server
	Credentials string // the file that `class setup` wrote
	Roots       string // a PEM file with the authority of its certificate; empty for those of the system
}

func (h *Host) connect(config HostConfig) (err error) {
	if config.Server.Address != "" || config.Listen != "" {
		h.class.Server = Server{config.Server.Address, absolute(config.Server.Credentials), absolute(config.Server.Roots)}
	}
	if h.class.Server.Address != "" {
		err = h.attach(h.class.Server)
	} else {
		err = h.embed(config.Listen)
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

func (h *Host) embed(wanted string) (err error) {
	listen := cmp.Or(wanted, h.class.Listen, ":"+broker.DefaultPort)
	name, port, err := net.SplitHostPort(listen)
	if err != nil {
		return &Error{BadAddress, listen, err}
	}
	if _, before, err := net.SplitHostPort(h.class.Listen); err == nil && port == "0" {
		listen = net.JoinHostPort(name, before)
	}
	h.hub, err = broker.Embed(listen, h.class.Identity)
	if err != nil && wanted == "" && h.class.Listen == "" {
		h.hub, err = broker.Embed(":0", h.class.Identity)
	}
	if err != nil {
		return &Error{CannotListen, listen, err}
	}
	got := h.hub.Listening()
	port = strconv.Itoa(got.Port)
	h.class.Listen, h.addresses = net.JoinHostPort(name, port), []string{got.String()}
	if got.IP.IsUnspecified() {
		h.addresses = nil
		for _, ip := range ownIPs() {
			h.addresses = append(h.addresses, net.JoinHostPort(ip.String(), port))
		}
	}
	return nil
}

// ownIPs lists the IPv4 addresses under which others may reach this computer, the likeliest first.
func ownIPs() []net.IP {
	var physical, virtual []net.IP
	interfaces, _ := net.Interfaces() // without them, loopback is left
	for _, in := range interfaces {
		addresses, _ := in.Addrs()
		for _, address := range addresses {
			switch network, ok := address.(*net.IPNet); {
			case !ok || network.IP.To4() == nil || network.IP.IsLoopback() || in.Flags&net.FlagRunning == 0:
			case isVirtual(in) || network.IP.IsLinkLocalUnicast():
				virtual = append(virtual, network.IP)
			default:
				physical = append(physical, network.IP)
			}
		}
	}
	if all := slices.Concat(physical, virtual); len(all) > 0 {
		return all
	}
	return []net.IP{net.IPv4(127, 0, 0, 1)}
}

// isVirtual knows a tunnel, and the networks of containers and virtual machines by their usual names.
func isVirtual(in net.Interface) bool {
	return in.Flags&net.FlagPointToPoint != 0 || slices.ContainsFunc([]string{"docker", "br-", "veth", "vir", "vm", "vbox", "tun", "utun"},
		func(prefix string) bool { return strings.HasPrefix(strings.ToLower(in.Name), prefix) })
}

func (h *Host) attach(s Server) (err error) {
	addresses, valid := broker.Addresses(s.Address)
	if !valid {
		return &Error{Trouble: BadAddress, About: s.Address}
	}
	var credentials broker.Credentials
	data, err := os.ReadFile(s.Credentials)
	if err == nil && (json.Unmarshal(data, &credentials) != nil || !credentials.Valid()) {
		err = errors.New("user, password, issuer")
	}
	if err != nil {
		return &Error{BadCredentials, s.Credentials, err}
	}
	var roots *x509.CertPool
	if s.Roots != "" {
		roots = x509.NewCertPool()
		if data, err = os.ReadFile(s.Roots); err != nil || !roots.AppendCertsFromPEM(data) {
			return &Error{BadRoots, s.Roots, cmp.Or(err, errors.New("PEM"))}
		}
	}
	if h.hub, err = broker.Attach(addresses, credentials, roots); err != nil {
		return &Error{CannotAttach, s.Address, err}
	}
	h.addresses = []string{strings.Join(addresses, ",")}
	return nil
}
