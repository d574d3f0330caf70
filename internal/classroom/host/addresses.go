package host

import (
	"net"
	"slices"
	"strings"
)

// ownIPs lists the IPv4 addresses under which others may reach this computer, the likeliest first.
func ownIPs() []net.IP {
	var physical, virtual []net.IP
	interfaces, _ := net.Interfaces() // without them, loopback is left
	for _, in := range interfaces {
		addresses, _ := in.Addrs()
		for _, address := range addresses {
			switch network, ok := address.(*net.IPNet); {
			case !ok || network.IP.To4() == nil || network.IP.IsLoopback() || in.Flags&net.FlagRunning == 0:
			case isVirtual(in) || network.IP.IsLinkLocalUnicast():
				virtual = append(virtual, network.IP)
			default:
				physical = append(physical, network.IP)
			}
		}
	}
	if all := slices.Concat(physical, virtual); len(all) > 0 {
		return all
	}
	return []net.IP{net.IPv4(127, 0, 0, 1)}
}

// isVirtual knows a tunnel, and the networks of containers and virtual machines by their usual names.
func isVirtual(in net.Interface) bool {
	return in.Flags&net.FlagPointToPoint != 0 || slices.ContainsFunc([]string{"docker", "br-", "veth", "vir", "vm", "vbox", "tun", "utun"},
		func(prefix string) bool { return strings.HasPrefix(strings.ToLower(in.Name), prefix) })
}
