package classroom

import (
	"testing"
	"time"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/version"
)

var noon = time.Date(2026, 1, 1, 12, 0, 0, 0, time.UTC)

func TestAnAddressGetsFiveGuessesAndThenOneInThreeSeconds(t *testing.T) {
	h := &Host{gate: newGate(), class: class{Identity: trust.Identity{Code: trust.Code{Class: "C", Secret: "S"}}, Locked: true}}
	knockFrom := func(address, secret string, after time.Duration) Trouble {
		return h.answerKnock(broker.Caller{Lane: broker.Lane{Class: "C"}, Address: address}, knock{Secret: secret, Version: version.Number}, noon.Add(after)).Refusal
	}
	looked := 0
	for after := time.Duration(0); after < 61*time.Second; after += 10 * time.Millisecond {
		h.gate.sweep(noon.Add(after))
		if knockFrom("2001:db8::"+string(rune('1'+looked%9)), "X", after) == WrongCode {
			looked++
		}
	}
	if looked != 5+60/3 {
		t.Errorf("%d guesses were looked at", looked)
	}
	// The room is locked, so that is the answer to a code that was accepted.
	same, other, later := knockFrom("2001:db8::1", "S", 61*time.Second), knockFrom("192.0.2.1", "S", 61*time.Second), knockFrom("2001:db8::1", "S", 64*time.Second)
	if same != Throttled || other != Locked || later != Locked {
		t.Errorf("the right code got %s, from elsewhere %s, and later %s", same, other, later)
	}
	if h.gate.sweep(noon.Add(time.Hour)); len(h.gate.origins) > 0 {
		t.Error("the addresses are never forgotten")
	}
}

func TestAFloodBarsItsSenderForAWhile(t *testing.T) {
	g, caller := newGate(), broker.Caller{Address: "192.0.2.1"}
	guest, passed, kicks := g.guest(caller, true, noon), 0, 0
	for range 1000 {
		within, kick := guest.pass(broker.Status, 100, noon)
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
