package broker

import (
	"strings"
	"testing"
)

func TestAddressesAreReadAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string]string{
		"192.0.2.1:5000": "192.0.2.1:5000", " 192.0.2.1 : 5000 ": "192.0.2.1:5000", "192.0.2.1": "192.0.2.1:4222",
		"nats://a.example/, tls://b.example:1": "a.example:4222 b.example:1", "::1": "[::1]:4222", "[::1]:9": "[::1]:9",
		"": "", ":4222": "", "a:0": "", "a:70000": "", "a:b": "", "a,": "", "user:secret@a:1": "", "http://a": "", "ws://a:1": "",
	} {
		if got, valid := Addresses(typed); strings.Join(got, " ") != want || valid != (want != "") {
			t.Errorf("%q gave %q", typed, got)
		}
	}
}
