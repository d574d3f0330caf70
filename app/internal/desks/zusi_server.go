package desks

import (
	"net"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/desk/zusi"
)

// Start serves Zusi's protocol if the settings say so.
func (a *Area) Start() {
	if a.restartServer(); a.serverError != nil {
		a.Notice(a.serverState())
	}
}

func (a *Area) restartServer() {
	if a.stopServer(); !a.Settings.Zusi.On {
		return
	}
	var listener net.Listener
	if listener, a.serverError = a.Listen("tcp", a.Settings.Zusi.Address()); a.serverError == nil {
		a.server = zusi.Serve(listener, a.Settings.Zusi.MappingInForce())
	}
}

func (a *Area) stopServer() {
	if a.server != nil {
		a.server.Close()
	}
	a.server, a.serverError = nil, nil
}

// serverState says where clients find it, or why they do not.
func (a *Area) serverState() string {
	switch settings := a.Settings.Zusi; {
	case a.serverError != nil:
		return a.T.T("zusi.cannot-listen", text.String("address", settings.Address()), text.String("detail", a.serverError.Error()))
	case a.server == nil:
		return a.T.T("zusi.state.off")
	case settings.Network:
		return a.T.T("zusi.state.network", text.String("addresses", strings.Join(ownAddresses(), ", ")))
	default:
		return a.T.T("zusi.state.local")
	}
}

// ownAddresses ends with loopback.
func ownAddresses() (all []string) {
	const most = 4
	addresses, _ := net.InterfaceAddrs() // without them, there is no network
	for _, address := range addresses {
		if network, is := address.(*net.IPNet); is && network.IP.To4() != nil && !network.IP.IsLoopback() && len(all) < most {
			all = append(all, network.IP.String())
		}
	}
	return append(all, "127.0.0.1")
}
