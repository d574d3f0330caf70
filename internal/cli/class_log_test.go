package cli

import (
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/host"
)

func TestTheClassLogFollowsTheAddress(t *testing.T) {
	var out strings.Builder
	log := newClassLog(&out, text.In(text.English), nil)
	none := host.State{Addresses: []string{"127.0.0.1:4222"}, Code: "C", NoNetwork: true}
	wifi := host.State{Addresses: []string{"192.0.2.7:4222"}, Code: "C"}
	log.printAddress(none)
	for _, state := range []host.State{none, none, wifi, wifi, none} {
		log.compareAddress(state)
	}
	noNetwork := `{"event":"no-network","text":"` + log.t.T("class.no-network") + `"}` + "\n"
	want := `{"address":"127.0.0.1:4222","code":"C"}` + "\n" + noNetwork +
		`{"address":"192.0.2.7:4222","code":"C","event":"address"}` + "\n" +
		`{"address":"127.0.0.1:4222","code":"C","event":"address"}` + "\n" + noNetwork
	if out.String() != want {
		t.Errorf("got\n%s", &out)
	}
}
