package host

import (
	"net"
	"strings"
	"testing"
)

func TestTheLikeliestAddressIsShownFirst(t *testing.T) {
	wifi, cable := MachineAddress{IP: net.IPv4(192, 0, 2, 7)}, MachineAddress{IP: net.IPv4(169, 254, 3, 4)}
	container := MachineAddress{IP: net.IPv4(198, 51, 100, 1), Virtual: true}
	for want, c := range map[string]struct {
		own       []MachineAddress
		noNetwork bool
	}{
		"127.0.0.1:4222":                                    {nil, true},
		"198.51.100.1:4222":                                 {[]MachineAddress{container}, true},
		"169.254.3.4:4222 198.51.100.1:4222":                {[]MachineAddress{container, cable}, false},
		"192.0.2.7:4222 169.254.3.4:4222 198.51.100.1:4222": {[]MachineAddress{container, cable, wifi}, false},
	} {
		if shown, noNetwork := shownAddresses(c.own, 4222); strings.Join(shown, " ") != want || noNetwork != c.noNetwork {
			t.Errorf("got %q and %v; want %s", shown, noNetwork, want)
		}
	}
}
