package host

import (
	"maps"
	"net/netip"
	"time"

	"golang.org/x/time/rate"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
)

// The limits. A seat that is mirrored and hands in sends about 65 messages a second.
const (
	seatRate, seatBurst         = 100, 400
	strangerRate, strangerBurst = 2, 10
	connectionCost              = 20 // in a seat's messages
	// A whole room may share one address, and joining takes two connections.
	connectionRate, connectionBurst = 20, 1200
	freeGuesses                     = 5
	barTime                         = 5 * time.Second
)

// rateLimits counts what each connection and each address does. Time is its input.
type rateLimits struct {
	connections map[broker.Lane]*connectionLimit
	addresses   map[string]*addressLimit
}

// connectionLimit is the latest connection on a lane.
type connectionLimit struct {
	broker.Caller
	member      bool
	messages    *rate.Limiter
	seen        time.Time
	barredUntil time.Time
}

type addressLimit struct{ connections, guesses *rate.Limiter }

func newRateLimits() rateLimits {
	return rateLimits{map[broker.Lane]*connectionLimit{}, map[string]*addressLimit{}}
}

func (g rateLimits) ofConnection(c broker.Caller, member bool, now time.Time) *connectionLimit {
	known := g.connections[c.Lane]
	if known == nil {
		known = &connectionLimit{Caller: c, messages: rate.NewLimiter(strangerRate, strangerBurst)}
		g.connections[c.Lane] = known
	}
	if member && !known.member {
		known.member, known.messages = true, rate.NewLimiter(seatRate, seatBurst)
	}
	known.seen = now
	return known
}

// ofAddress takes an IPv6 network for one address, since a computer can pick any in it.
func (g rateLimits) ofAddress(address string) *addressLimit {
	if ip, err := netip.ParseAddr(address); err == nil && ip.Unmap().Is6() {
		address = netip.PrefixFrom(ip, 64).Masked().String()
	}
	if g.addresses[address] == nil {
		g.addresses[address] = &addressLimit{rate.NewLimiter(connectionRate, connectionBurst), rate.NewLimiter(rate.Every(wire.GuessInterval), freeGuesses)}
	}
	return g.addresses[address]
}

// connect gives a caller's rank, and the connection that it replaces.
func (g rateLimits) connect(c broker.Caller, member bool, now time.Time) (rank broker.Rank, before broker.Caller) {
	if !member && !g.ofAddress(c.Address).connections.AllowN(now, 1) {
		return broker.Barred, before
	}
	known := g.ofConnection(c, member, now)
	if now.Before(known.barredUntil) || member && !known.messages.AllowN(now, connectionCost) {
		return broker.Barred, before
	}
	if known.Caller != c {
		before, known.Caller = known.Caller, c
	}
	if member {
		return broker.Member, before
	}
	return broker.Stranger, before
}

// allowMessage tells whether a message is within the limits, and whether it is the one that gets its sender thrown out.
func (g *connectionLimit) allowMessage(topic broker.Topic, size int, now time.Time) (within, kick bool) {
	if now.Before(g.barredUntil) {
		return false, false
	}
	if size <= wire.MostBytes[topic] && g.messages.AllowN(now, 1) {
		return true, false
	}
	g.barredUntil = now.Add(barTime)
	return false, true
}

// wait is how long it takes until a code from this address is looked at again.
func (o *addressLimit) wait(now time.Time) time.Duration {
	return time.Duration(max(0, 1-o.guesses.TokensAt(now)) * float64(wire.GuessInterval))
}

// sweep forgets who has nothing left to be held against them.
func (g rateLimits) sweep(now time.Time) {
	maps.DeleteFunc(g.connections, func(_ broker.Lane, known *connectionLimit) bool { return now.Sub(known.seen) > 2*broker.StrangersStay })
	maps.DeleteFunc(g.addresses, func(_ string, o *addressLimit) bool {
		return o.connections.TokensAt(now) >= connectionBurst && o.guesses.TokensAt(now) >= freeGuesses
	})
}
