package host

import (
	"testing"
	"time"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/version"
)

var noon = time.Date(2026, 1, 1, 12, 0, 0, 0, time.UTC)

func TestAnAddressGetsFiveGuessesAndThenOneInThreeSeconds(t *testing.T) {
	h := &Host{limits: newRateLimits(), class: classRecord{Identity: trust.Identity{Code: trust.Code{Class: "C", Secret: "S"}}, Locked: true}}
	knockFrom := func(address, secret string, after time.Duration) wire.Trouble {
		return h.answerKnock(broker.Caller{Lane: broker.Lane{Class: "C"}, Address: address}, wire.Knock{Secret: secret, Version: version.Number}, noon.Add(after)).Refusal
	}
	looked := 0
	for after := time.Duration(0); after < 61*time.Second; after += 10 * time.Millisecond {
		h.limits.sweep(noon.Add(after))
		if knockFrom("2001:db8::"+string(rune('1'+looked%9)), "X", after) == wire.WrongCode {
			looked++
		}
	}
	if looked != 5+60/3 {
		t.Errorf("%d guesses were looked at", looked)
	}
	// The room is locked, so that is the answer to a code that was accepted.
	same, other, later := knockFrom("2001:db8::1", "S", 61*time.Second), knockFrom("192.0.2.1", "S", 61*time.Second), knockFrom("2001:db8::1", "S", 64*time.Second)
	if same != wire.Throttled || other != wire.Locked || later != wire.Locked {
		t.Errorf("the right code got %s, from elsewhere %s, and later %s", same, other, later)
	}
	if h.limits.sweep(noon.Add(time.Hour)); len(h.limits.addresses) > 0 {
		t.Error("the addresses are never forgotten")
	}
}

func TestAFloodBarsItsSenderForAWhile(t *testing.T) {
	g, caller := newRateLimits(), broker.Caller{Address: "192.0.2.1"}
	limit, passed, kicks := g.ofConnection(caller, true, noon), 0, 0
	for range 1000 {
		within, kick := limit.allowMessage(broker.Status, 100, noon)
		if within {
			passed++
		} else if kick {
			kicks++
		}
	}
	soon, _ := g.connect(caller, true, noon.Add(4*time.Second))
	later, _ := g.connect(caller, true, noon.Add(6*time.Second))
	if passed != 400 || kicks != 1 || soon != broker.Barred || later != broker.Member {
		t.Errorf("%d passed, %d kicks, then %v and %v", passed, kicks, soon, later)
	}
}
