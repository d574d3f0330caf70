package broker

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/trust"
)

// Hub is the host's connection to a server.
type Hub struct {
	*nats.Conn
	Anchor      trust.Anchor
	credentials Credentials
	embedded    *server.Server // nil for a training centre's own
}

// Embed starts a server in this program. Port 0 takes a free one.
func Embed(listen string, id trust.Identity) (*Hub, error) {
	h := &Hub{}
	options, err := h.options(listen, id)
	if err != nil {
		return nil, err
	}
	if h.embedded, err = server.NewServer(options); err != nil {
		return nil, err
	}
	h.embedded.Start()
	if h.embedded.Addr() == nil && !h.embedded.ReadyForConnections(patience) {
		err = errors.New("the server did not start")
	} else {
		h.Conn, err = nats.Connect("", append(steady(), nats.InProcessServer(h.embedded), h.credentials.option())...)
	}
	if err != nil {
		h.embedded.Shutdown()
		return nil, err
	}
	return h, nil
}

func (h *Hub) options(listen string, id trust.Identity) (*server.Options, error) {
	// The server only logs why it cannot listen, so the address is tried first.
	trial, err := net.Listen("tcp", listen)
	if err != nil {
		return nil, err
	}
	address, err := net.ResolveTCPAddr("tcp", trial.Addr().String())
	if err := errors.Join(err, trial.Close()); err != nil {
		return nil, err
	}
	if h.credentials, err = NewCredentials(); err != nil {
		return nil, err
	}
	text, err := h.credentials.Configuration()
	if err != nil {
		return nil, err
	}
	o := &server.Options{}
	if err := o.ProcessConfigString(text); err != nil {
		return nil, err
	}
	if !address.IP.IsUnspecified() {
		o.Host = address.IP.String()
	}
	o.Port, o.NoLog, o.NoSigs, o.TLSTimeout = address.Port, true, true, patience.Seconds()
	o.DisableShortFirstPing = true // nats.go gives up if it comes ahead of a busy host's verdict
	o.TLSConfig, h.Anchor, err = id.Serve()
	return o, err
}

func (c Credentials) option() nats.Option { return nats.UserInfo(c.User, c.Password) }

// Attach connects to a training centre's server or cluster. Nil roots are those of the system.
func Attach(addresses []string, c Credentials, roots *x509.CertPool) (*Hub, error) {
	conn, err := nats.Connect(urls(addresses), append(steady(), c.option(), nats.Secure(&tls.Config{MinVersion: tls.VersionTLS12, RootCAs: roots}))...)
	if err != nil {
		return nil, err
	}
	state, err := conn.TLSConnectionState()
	if err != nil {
		conn.Close()
		return nil, err
	}
	chain := state.VerifiedChains[0]
	h := &Hub{Conn: conn, credentials: c, Anchor: trust.Anchor{Root: chain[len(chain)-1].Raw}}
	for _, address := range addresses {
		name, _, _ := net.SplitHostPort(address) // it has been dialled
		h.Anchor.Names = append(h.Anchor.Names, name)
	}
	return h, nil
}

// Listening is the address of the embedded server, or nil.
func (h *Hub) Listening() *net.TCPAddr {
	if h.embedded == nil {
		return nil
	}
	address, _ := h.embedded.Addr().(*net.TCPAddr)
	return address
}

// Close sends what is left, disconnects, and stops the embedded server.
func (h *Hub) Close() {
	_ = h.FlushTimeout(time.Second) // the seats ask again for what they miss
	h.Conn.Close()
	if h.embedded != nil {
		h.embedded.Shutdown()
		h.embedded.WaitForShutdown()
	}
}
