package zusi

import (
	"cmp"
	"errors"
	"net"
	"net/netip"
	"strconv"
	"strings"
)

// UsualPort is where clients look for Zusi.
const UsualPort = 1436

const loopback = "127.0.0.1"

// Settings is what the user has chosen. The zero value is off, and for this computer alone.
type Settings struct {
	On      bool     `json:"on,omitempty"`
	Network bool     `json:"network,omitempty"` // other computers may connect
	Port    int      `json:"port,omitempty"`
	Mapping *Mapping `json:"mapping,omitempty"`
}

// Address is where the window listens.
func (s Settings) Address() string {
	host := loopback
	if s.Network {
		host = "0.0.0.0"
	}
	return net.JoinHostPort(host, strconv.Itoa(cmp.Or(s.Port, UsualPort)))
}

// MappingInForce is the user's, or else the usual one.
func (s Settings) MappingInForce() Mapping {
	if s.Mapping == nil {
		return UsualMapping()
	}
	return *s.Mapping
}

// ParseAddress reads an IP address, a port or both. Without an IP address it is loopback, so that nobody opens the port unawares.
func ParseAddress(typed string) (netip.AddrPort, error) {
	host, port, err := net.SplitHostPort(typed)
	if err != nil {
		if host, port = strings.Trim(typed, "[]"), strconv.Itoa(UsualPort); typed != "" && strings.Trim(typed, "0123456789") == "" {
			host, port = "", typed
		}
	}
	if host == "" || strings.EqualFold(host, "localhost") {
		host = loopback
	}
	ip, badHost := netip.ParseAddr(host)
	number, badPort := strconv.ParseUint(port, 10, 16)
	return netip.AddrPortFrom(ip, uint16(number)), errors.Join(badHost, badPort)
}
