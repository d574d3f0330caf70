package classroom

import (
	"maps"
	"net/netip"
	"time"

	"golang.org/x/time/rate"

	"bogenschnell/internal/classroom/broker"
)

// The limits. A seat that is mirrored and hands in sends about 65 messages a second.
const (
	seatRate, seatBurst         = 100, 400
	strangerRate, strangerBurst = 2, 10
	connectionCost              = 20 // in a seat's messages
	// A whole room may share one address, and joining takes two connections.
	visitRate, visitBurst = 20, 1200
	freeGuesses           = 5
	guessInterval         = 3 * time.Second
	barTime               = 5 * time.Second
)

var mostBytes = map[broker.Topic]int{
	broker.Door: 2 << 10, broker.Files: 1 << 10, broker.View: 8 << 10, broker.Status: 48 << 10, broker.HandIn: broker.MostPayload,
}

// gate counts what each connection and each address does. Time is its input.
type gate struct {
	guests  map[broker.Lane]*guest
	origins map[string]*origin
}

// guest is the latest connection on a lane.
type guest struct {
	broker.Caller
	member      bool
	messages    *rate.Limiter
	seen        time.Time
	barredUntil time.Time
}

type origin struct{ visits, guesses *rate.Limiter }

func newGate() gate { return gate{map[broker.Lane]*guest{}, map[string]*origin{}} }

func (g gate) guest(c broker.Caller, member bool, now time.Time) *guest {
	known := g.guests[c.Lane]
	if known == nil {
		known = &guest{Caller: c, messages: rate.NewLimiter(strangerRate, strangerBurst)}
		g.guests[c.Lane] = known
	}
	if member && !known.member {
		known.member, known.messages = true, rate.NewLimiter(seatRate, seatBurst)
	}
	known.seen = now
	return known
}

// origin takes an IPv6 network for one address, since a computer can pick any in it.
func (g gate) origin(address string) *origin {
	if ip, err := netip.ParseAddr(address); err == nil && ip.Unmap().Is6() {
		address = netip.PrefixFrom(ip, 64).Masked().String()
	}
	if g.origins[address] == nil {
		g.origins[address] = &origin{rate.NewLimiter(visitRate, visitBurst), rate.NewLimiter(rate.Every(guessInterval), freeGuesses)}
	}
	return g.origins[address]
}

// connect gives a caller's rank, and the connection that it replaces.
func (g gate) connect(c broker.Caller, member bool, now time.Time) (rank broker.Rank, before broker.Caller) {
	if !member && !g.origin(c.Address).visits.AllowN(now, 1) {
		return broker.Barred, before
	}
	known := g.guest(c, member, now)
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

// pass tells whether a message is within the limits, and whether it is the one that gets its sender thrown out.
func (g *guest) pass(topic broker.Topic, size int, now time.Time) (within, kick bool) {
	if now.Before(g.barredUntil) {
		return false, false
	}
	if size <= mostBytes[topic] && g.messages.AllowN(now, 1) {
		return true, false
	}
	g.barredUntil = now.Add(barTime)
	return false, true
}

// wait is how long it takes until a code from this address is looked at again.
func (o *origin) wait(now time.Time) time.Duration {
	return time.Duration(max(0, 1-o.guesses.TokensAt(now)) * float64(guessInterval))
}

// sweep forgets who has nothing left to be held against them.
func (g gate) sweep(now time.Time) {
	maps.DeleteFunc(g.guests, func(_ broker.Lane, known *guest) bool { return now.Sub(known.seen) > 2*broker.StrangersStay })
	maps.DeleteFunc(g.origins, func(_ string, o *origin) bool {
		return o.visits.TokensAt(now) >= visitBurst && o.guesses.TokensAt(now) >= freeGuesses
	})
}
