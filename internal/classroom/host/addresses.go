package host

import (
	"net"
	"slices"
	"strconv"
	"time"
)

// addressInterval is how often the machine's addresses are looked up.
const addressInterval = 2 * time.Second

// shownAddresses puts the likeliest address first, and never gives none. A link-local one
// counts as a network, since that is what a room with a switch and no router has.
func shownAddresses(own []MachineAddress, port int) (shown []string, noNetwork bool) {
	var assigned, linkLocal, virtual []string
	withPort := func(ip string) string { return net.JoinHostPort(ip, strconv.Itoa(port)) }
	for _, a := range own {
		switch address := withPort(a.IP.String()); {
		case a.Virtual:
			virtual = append(virtual, address)
		case a.IP.IsLinkLocalUnicast():
			linkLocal = append(linkLocal, address)
		default:
			assigned = append(assigned, address)
		}
	}
	if shown = slices.Concat(assigned, linkLocal, virtual); len(shown) == 0 {
		shown = []string{withPort("127.0.0.1")}
	}
	return shown, len(assigned)+len(linkLocal) == 0
}

// addressLoop follows a network that comes late, goes or changes. The server
// listens on all interfaces, so it needs no restart, and the code holds no address.
func (h *Host) addressLoop(machine Machine, port int) {
	ticker := time.NewTicker(addressInterval)
	defer ticker.Stop()
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-ticker.C:
			h.updateAddresses(machine, port)
		}
	}
}

func (h *Host) updateAddresses(machine Machine, port int) {
	shown, noNetwork := shownAddresses(machine.Addresses(), port)
	h.mu.Lock()
	defer h.mu.Unlock()
	if !slices.Equal(shown, h.addresses) || noNetwork != h.noNetwork {
		h.addresses, h.noNetwork = shown, noNetwork
		h.changed.Raise()
	}
}
