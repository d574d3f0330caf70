package broker

import (
	"crypto/tls"
	"net"
	"strconv"
	"strings"
	"time"

	"github.com/nats-io/nats.go"
)

// DefaultPort is that of NATS. An address may leave it out.
const DefaultPort = "4222"

// patience is for each step of connecting. It outlasts the server's wait for a host's verdict.
const patience = 8 * time.Second

// Addresses reads one address or several with commas between them, and gives each with its port.
func Addresses(typed string) (all []string, valid bool) {
	for address := range strings.SplitSeq(typed, ",") {
		address = strings.Trim(strings.Join(strings.Fields(address), ""), "/")
		address = strings.TrimPrefix(strings.TrimPrefix(address, "nats://"), "tls://")
		name, port, err := net.SplitHostPort(address)
		if err != nil {
			name, port = strings.Trim(address, "[]"), DefaultPort
		}
		number, err := strconv.ParseUint(port, 10, 16)
		if err != nil || number == 0 || name == "" || strings.ContainsAny(name, "/@?#[]") {
			return nil, false
		}
		all = append(all, net.JoinHostPort(name, port))
	}
	return all, true
}

func urls(addresses []string) string { return "tls://" + strings.Join(addresses, ",tls://") }

// steady has nats.go reconnect for ever. It buffers nothing meanwhile, since both sides send their state anew.
func steady() []nats.Option {
	return []nats.Option{
		nats.Timeout(patience), nats.FlusherTimeout(patience), nats.PingInterval(2 * time.Second), nats.MaxPingsOutstanding(3),
		nats.MaxReconnects(-1), nats.ReconnectWait(300 * time.Millisecond), nats.ReconnectJitter(0, 400*time.Millisecond),
		nats.ReconnectBufSize(-1), nats.IgnoreAuthErrorAbort(), nats.IgnoreDiscoveredServers(),
		nats.ErrorHandler(func(*nats.Conn, *nats.Subscription, error) {}), // the default writes to the terminal
	}
}

// Dial connects a seat or a stranger. The token is sent only after the TLS settings have accepted the server.
func Dial(addresses []string, class, token string, secure *tls.Config, more ...nats.Option) (*nats.Conn, error) {
	options := append(steady(), nats.Secure(secure), nats.UserInfo(class, token), nats.CustomInboxPrefix(LaneFor(class, token).inbox()))
	return nats.Connect(urls(addresses), append(options, more...)...)
}
