package host

import (
	"context"
	"net"
	"slices"
	"strings"

	"bogenschnell/internal/awake"
)

// Machine is the computer that a class is hosted on.
type Machine interface {
	// Addresses lists its IPv4 addresses as they are now, without loopback.
	Addresses() []MachineAddress
	// KeepAwake keeps it from falling asleep, and returns when the context ends.
	KeepAwake(ctx context.Context, reason string)
}

// MachineAddress is an address under which others may reach the computer.
type MachineAddress struct {
	IP      net.IP
	Virtual bool // it belongs to a tunnel, a container or a virtual machine
}

type thisMachine struct{}

func (thisMachine) KeepAwake(ctx context.Context, reason string) { awake.Keep(ctx, reason) }

func (thisMachine) Addresses() (all []MachineAddress) {
	interfaces, _ := net.Interfaces() // without them, there is no network
	for _, in := range interfaces {
		if in.Flags&net.FlagRunning == 0 {
			continue
		}
		addresses, _ := in.Addrs()
		for _, address := range addresses {
			if network, ok := address.(*net.IPNet); ok && network.IP.To4() != nil && !network.IP.IsLoopback() {
				all = append(all, MachineAddress{network.IP, isVirtual(in)})
			}
		}
	}
	return all
}

// isVirtual knows a tunnel, and the networks of containers and virtual machines by their usual names.
func isVirtual(in net.Interface) bool {
	return in.Flags&net.FlagPointToPoint != 0 || slices.ContainsFunc([]string{"docker", "br-", "veth", "vir", "vm", "vbox", "tun", "utun"},
		func(prefix string) bool { return strings.HasPrefix(strings.ToLower(in.Name), prefix) })
}
